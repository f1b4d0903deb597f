"""Compiles Hamiltonians into circuits, and says which circuit is best on your machine.

An operator is Qiskit's, OpenFermion's, PennyLane's or Cirq's, a list of pairs, a path or a suite's
name. Other keyword arguments are the config keys, in the singular or the plural, and `config` is a
file of them. Bad input raises a ValueError with the command line's message.
"""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any, Literal, overload

from . import _question
from ._advice import Advice

if TYPE_CHECKING:
    from pandas import DataFrame  # type: ignore[import]
    from qiskit import QuantumCircuit  # type: ignore[import]

__all__ = ["Advice", "advise", "compile", "read", "run", "simulate"]

_Format = Literal["qasm2", "qasm3", "braket"]


def advise(operator: object, *, native: bool | None = None, **settings: object) -> Advice:
    """Searches for the best circuit for one operator, one device and one time.

    A method's key that is given, such as `steps`, limits the search. `native` is as in `compile`.
    """
    question = _question.Question("advise", operator, settings, needs_operator=True)
    in_java, target = question.gates(native)
    return Advice(question.ask(gives_rows=True, native=in_java), target)


@overload
def compile(operator: object, *, format: _Format, native: bool | None = None,
            **settings: object) -> str: ...


@overload
def compile(operator: object, *, format: None = None, native: bool | None = None,
            **settings: object) -> QuantumCircuit: ...


def compile(operator: object, *, format: _Format | None = None, native: bool | None = None,
            **settings: object) -> Any:
    """One circuit for exp(-i operator time), with its layout set; or its text, given a `format`.

    `native` asks for the machine's own gates, which equal the product up to a global phase. It is
    the default for a Qiskit backend or Target.
    """
    question = _question.Question("compile", operator, settings, needs_operator=True)
    is_native = False if native is None and format == "braket" else native
    in_java, target = question.gates(is_native, as_text=format is not None)
    if format is not None:
        return question.ask(format=format, native=in_java)["qasm"]
    from . import _circuits
    return _circuits.laid_out(question.ask(format="qasm2", native=in_java), target)


def simulate(operators: object, **settings: object) -> DataFrame:
    """The rows of a grid, computed without Spark. A cell that fails gives a warning and no row."""
    return _question.Question("simulate", operators, settings, needs_operator=True).ask_for_rows()


def run(operators: object = None, *, out: str | os.PathLike[str] = "results",
        master: str = "local[*]", report: bool = True, **settings: object) -> DataFrame:
    """The rows of a grid, by default the paper's. Spark computes and stores those `out` lacks."""
    return _question.Question("run", operators, settings).ask_for_rows(
        out=os.fspath(out), master=master, report=report)


def read(results: str | os.PathLike[str] = "results") -> DataFrame:
    """The view `latest` of a results folder, read without Spark."""
    return _question.Question("read", None, {}).ask_for_rows(results=os.fspath(results))

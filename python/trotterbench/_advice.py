"""The answer of `advise`, and how a notebook shows it."""

from __future__ import annotations

import base64
import html
import io
from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pandas import DataFrame  # type: ignore[import]
    from qiskit import QuantumCircuit  # type: ignore[import]

SHOWN_COLUMNS = """
    compiler ordering synthesis steps trotter_order gates cnots two_qubit_depth initial_state
    state_fidelity local_fidelity observable expectation expectation_error noiseless_expectation
    exact_expectation unconverged""".split()
SHOWN_ROWS = 10


class Advice:
    """The best circuit and how it was chosen. Printed, it gives the verdict in words."""

    table: DataFrame
    """The rows of the circuits that were scored, the best first, each with its `command`."""

    qasm: str
    """The best circuit in OpenQASM 3, with its layouts in two comments."""

    is_worth_running: bool
    """Whether the circuit is known to be clearly better than doing nothing."""

    def __init__(self, answer: dict[str, Any], target: Any) -> None:
        from . import _frames
        self.table = _frames.frame(answer["columns"])
        self.qasm = answer["version_3"]["qasm"]
        self.is_worth_running = answer["is_worth_running"]
        self._text: str = answer["text"].rstrip()
        self._circuit = answer["circuit"]
        self._target = target

    @cached_property
    def circuit(self) -> QuantumCircuit:
        """The best circuit, with its layout set, and without the state's preparation."""
        from . import _circuits
        return _circuits.laid_out(self._circuit, self._target)

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        shown = self.table[SHOWN_COLUMNS].head(SHOWN_ROWS).dropna(axis="columns", how="all")
        table = shown.astype(object).where(shown.notna(), "").to_html(
            index=False, float_format="{:.4g}".format)
        picture = base64.b64encode(_plot(self.table)).decode()
        return (f"<pre>{html.escape(self._text)}</pre>{table}"
                f'<img alt="Scores against gates" src="data:image/png;base64,{picture}">')


def _plot(table: Any) -> bytes:
    """Each circuit's score against its gates. It leaves pyplot's state alone."""
    from matplotlib.figure import Figure  # type: ignore[import]
    figure = Figure(figsize=(6.4, 3.6), layout="constrained")
    axes = figure.subplots()
    if table.exact_expectation.notna().any():
        label = "error of the steps plus error of the noise"
        scores = ((table.noiseless_expectation - table.exact_expectation).abs()
                  + (table.expectation - table.noiseless_expectation).abs())
    else:
        label = next((name for name in ("state_fidelity", "local_fidelity")
                      if table[name].notna().any()), "two_qubit_depth")
        scores = table[label]
    # Each circuit has one row for each initial state and observable.
    circuits = table.groupby(["initial_state", "observable"], dropna=False).cumcount()
    x, y = (values.astype(float).groupby(circuits).mean() for values in (table.cnots, scores))
    axes.plot(x, y, "o", alpha=0.6, label="scored")
    axes.plot(x[0], y[0], "k*", markersize=14, fillstyle="none", label="best")
    axes.set(xlabel="two-qubit gates", ylabel=label.replace("_", " "))
    axes.legend()
    png = io.BytesIO()
    figure.savefig(png, format="png")
    return png.getvalue()

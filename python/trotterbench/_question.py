"""Turns a call's arguments into the message that Java takes."""

import os
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any

from . import _call, _compilers, _devices, _jvm, _operators


def _is_word(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def _word(value: Any) -> str:
    if isinstance(value, Real) and not isinstance(value, Integral):
        return repr(float(value))
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


def _items(value: Any) -> list[Any]:
    is_array_of_one = getattr(value, "ndim", 1) == 0
    is_one = _is_word(value) or is_array_of_one or not isinstance(value, Iterable)
    return [value] if is_one else list(value)


def _named(value: Any) -> list[tuple[str | None, Any]]:
    """One thing, several, or a dict that names them."""
    if _operators.library(value) or _operators.is_terms(value):
        return [(None, value)]
    if isinstance(value, Mapping):
        return [(str(name), item) for name, item in value.items()]
    items = _items(value)
    return [(None, items)] if _operators.is_terms(items) else [(None, item) for item in items]


class Question:
    """Each object goes under a name, which stands among the keyword's words as a file's would."""

    def __init__(self, call: str, operators: Any, keywords: Mapping[str, Any],
                 needs_operator: bool = False) -> None:
        if needs_operator and operators is None and keywords.get("config") is None:
            raise ValueError(f"{call} needs an operator, or a config that names one")
        if call != "run":
            _jvm.current()  # It starts while the arguments are converted.
        given = {key: value for key, value in keywords.items() if value is not None}
        if operators is not None:
            given["hamiltonian" if "hamiltonians" in given else "hamiltonians"] = operators
        self._machines: list[_devices.Machine] = []
        self._functions: dict[str, _compilers.Function] = {}
        self._names: set[str] = set()
        self._message: dict[str, Any] = {
            "call": call, "keywords": {}, "operators": [], "machines": [],
            "config": _word(given.pop("config")) if "config" in given else None,
            "allow_commands": given.pop("allow_commands", False) is True}
        for key, value in given.items():
            self._message["keywords"][key] = self._words(key.removesuffix("s"), value)
        self._enter_functions()

    def ask(self, gives_rows: bool = False, **arguments: Any) -> Any:
        return _call.ask({**self._message, **arguments}, self._functions, gives_rows)

    def ask_for_rows(self, **arguments: Any) -> Any:
        columns = self.ask(gives_rows=True, **arguments)
        from . import _frames
        return _frames.frame(columns)

    def gates(self, native: bool | None, as_text: bool = False) -> tuple[bool, Any]:
        """Whether Java writes the machine's own gates, or else the Target for which Qiskit does."""
        if not self._machines or native is False or (as_text and native is not None):
            return bool(native), None
        machine = self._machines[0]
        return machine.is_ibm_like, None if machine.is_ibm_like else machine.target

    def _words(self, key: str, value: Any) -> list[str]:
        if key not in ("hamiltonian", "observable", "device", "compiler"):
            return [_word(item) for item in _items(value)]
        words = []
        for name, item in _named(value):
            if _is_word(item):
                if name and key != "compiler":
                    raise ValueError(f"{name}: a dict names objects, and {item!r} has its own name")
                words.append(f"{name}={_word(item)}" if name else _word(item))
            elif key == "device":
                words.append(self._enter_machine(name, _devices.machine(item)))
            elif key != "compiler":
                words.append(self._enter_operator(name, item, key == "observable"))
            elif callable(item):
                self._functions[self._unique(name or _compilers.label(item))] = item
            else:
                raise ValueError(f"a {type(item).__name__} is no function or name of a compiler")
        return words

    def _unique(self, name: str) -> str:
        unique, copy = name, 1
        while unique in self._names:
            copy += 1
            unique = f"{name}-{copy}"
        self._names.add(unique)
        return unique

    def _listed(self, name: str) -> str:
        """For a name in a list that Java splits at commas."""
        if not name or name != name.strip() or {*",;"} & {*name}:
            raise ValueError(f"{name!r}: a name has no comma, semicolon or space at its ends")
        return self._unique(name)

    def _enter_operator(self, name: str | None, operator: Any, is_observable: bool) -> str:
        name = (self._listed(name or "observable") if is_observable
                else self._unique(name or "operator"))
        self._message["operators"].append({
            "name": name, **_operators.message(operator), "is_observable": is_observable,
            "has_own_order": not _operators.is_terms(operator)})
        return name

    def _enter_machine(self, name: str | None, machine: _devices.Machine) -> str:
        self._machines.append(machine)
        if machine.text is None:
            return "all-to-all"
        file = self._listed(name or machine.name) + ".json"
        self._message["machines"].append({"name": file, "text": machine.text})
        return file

    def _enter_functions(self) -> None:
        """Java applies compiler_version to programs, and gets a function's version whole."""
        keywords = self._message["keywords"]
        versions = keywords.get("compiler_version", [])
        self._message["functions"] = [
            {"name": label, "version": " ".join([_compilers.version(function), *(
                text for text in versions if text.startswith(f"{label}=") or "=" not in text)])}
            for label, function in self._functions.items()]
        if self._functions and versions:
            keywords["compiler_version"] = [
                text for text in versions if text.partition("=")[0] not in self._functions]
        if keywords.get("compiler") == []:
            del keywords["compiler"]

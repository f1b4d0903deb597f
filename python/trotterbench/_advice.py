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
    state_fidelity local_fidelity observable expectation expectation_error exact_expectation
    unconverged""".split()
SHOWN_ROWS = 10
PLOTTED_OBSERVABLES = 5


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
    score = next((name for name in ("expectation", "state_fidelity", "local_fidelity")
                  if table[name].notna().any()), "two_qubit_depth")
    observables = table.groupby(table.observable.fillna(""), sort=False)
    for observable, rows in list(observables)[:PLOTTED_OBSERVABLES]:
        # A point is a circuit's mean over the initial states.
        points = rows.astype({score: float}).groupby(
            rows.groupby("initial_state", dropna=False).cumcount(), sort=False)
        gates, scores = points.cnots.mean().astype(float), points[score].mean()
        dots, = axes.plot(gates, scores, "o", alpha=0.6,
                          label=observable.replace("$", r"\$") or "scored")
        best, = axes.plot(gates.iloc[0], scores.iloc[0], "k*", markersize=14, fillstyle="none")
        if observable:
            exact = axes.axhline(rows.exact_expectation.mean(), ls="--", color=dots.get_color())
    best.set_label("best")
    if observable:
        exact.set_label("exact")
    axes.set(xlabel="two-qubit gates", ylabel=score.replace("_", " "))
    axes.legend()
    png = io.BytesIO()
    figure.savefig(png, format="png")
    return png.getvalue()

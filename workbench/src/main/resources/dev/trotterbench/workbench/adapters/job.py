"""What trotterbench asks of a compiler, and what all the built-in adapters need to answer it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Optional

Pair = tuple[int, int]

SUZUKI_SHARE = 1 / (4 - 4 ** (1 / 3))


@dataclass(frozen=True)
class Calibration:
    """The lists follow the job's edges, its rzz_edges or the qubits. Times are in seconds."""

    two_qubit_error: list[float]
    two_qubit_time: list[float]
    rzz_error: list[float]
    rzz_time: list[float]
    one_qubit_error: list[float]
    one_qubit_time: list[float]
    readout_error: list[float]
    t1: list[Optional[float]]
    t2: list[Optional[float]]


@dataclass(frozen=True)
class Job:
    name: str
    qubits: int
    paulis: list[str]
    coeffs: list[float]
    time: float
    steps: int
    trotter_order: int
    seed: int
    edges: Optional[list[list[int]]]
    gates: list[str]
    rzz_edges: Optional[list[list[int]]]
    device_qubits: int
    calibration: Optional[Calibration]

    @property
    def small_seed(self) -> int:
        """The tools take no negative or 64-bit seeds."""
        return self.seed % 2**31

    @property
    def offers_rzz(self) -> bool:
        return "rzz" in self.gates and self.rzz_edges != []

    def sweeps(self) -> list[tuple[float, bool]]:
        """The product formula as passes over the terms: each one's time, and if it is reversed."""
        step = self.time / self.steps
        if self.trotter_order == 1:
            return [(step, False)] * self.steps
        outer = [SUZUKI_SHARE] * 2
        shares = [1.0] if self.trotter_order == 2 else outer + [1 - 4 * SUZUKI_SHARE] + outer
        return [(share * step / 2, back) for share in shares for back in (False, True)] * self.steps

    def rotations(self) -> int:
        return len(self.paulis) * len(self.sweeps())

    def loss(self, pairs: Iterable[Pair]) -> tuple[float, float]:
        """Ranks a tool's circuits by their two-qubit gates: by expected errors, or else by count.

        The depth breaks ties.
        """
        measured = self.calibration
        figures: dict[frozenset[int], tuple[float, float]] = {}
        if measured and self.edges:
            figures = {frozenset(edge): (error, length) for edge, error, length
                       in zip(self.edges, measured.two_qubit_error, measured.two_qubit_time)}
        errors = 0.0
        busy_until: dict[int, float] = {}
        for pair in pairs:
            error, length = figures.get(frozenset(pair), (1.0, 1.0))
            errors += error
            end = max(busy_until.get(qubit, 0.0) for qubit in pair) + length
            busy_until.update(dict.fromkeys(pair, end))
        duration = max(busy_until.values(), default=0.0)
        if measured:
            errors += duration * sum(
                weight / lifetime for qubit in busy_until
                for weight, lifetime in ((0.25, measured.t1[qubit]), (0.5, measured.t2[qubit]))
                if lifetime)
        return errors, duration


def with_layouts(qasm: str, initial: Sequence[int], final: Sequence[int]) -> str:
    return (f"{qasm.rstrip()}\n// initial-layout: {' '.join(map(str, initial))}\n"
            f"// final-layout: {' '.join(map(str, final))}\n")

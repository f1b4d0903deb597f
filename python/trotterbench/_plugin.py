"""Qiskit's plugin, chosen by HLSConfig(PauliEvolution=["trotterbench"])."""

from typing import Any

from qiskit.circuit.library import PauliEvolutionGate  # type: ignore[import]
from qiskit.synthesis import ProductFormula  # type: ignore[import]
from qiskit.transpiler.passes.synthesis.plugin import (  # type: ignore[import]
    HighLevelSynthesisPlugin)

OPTIONS = ("effort", "objective", "seed")


class Synthesis(HighLevelSynthesisPlugin):  # type: ignore[misc]
    """Gives the rotations of the gate's own product formula to the synthesis `network`.

    It leaves to Qiskit a gate with unbound parameters, projectors, barriers or its own circuit for
    a term.
    """

    def run(self, high_level_object: Any, coupling_map: Any = None, target: Any = None,
            qubits: Any = None, **options: Any) -> Any:
        # Qiskit loads every plugin for every transpilation, so the rest is loaded late.
        from . import _circuits, _question
        gate = high_level_object
        if not isinstance(gate, PauliEvolutionGate) or gate.is_parameterized():
            return None
        formula = gate.synthesis
        if (not isinstance(formula, ProductFormula) or formula.insert_barriers
                or formula.atomic_evolution is not None):
            return None
        rotations = [(letters, [int(qubit) for qubit in at], float(angle))
                     for letters, at, angle in formula.expand(gate)]
        if any(letters.strip("XYZ") for letters, _, _ in rotations):
            return None
        keywords = {key: options.get(key) for key in OPTIONS}
        question = _question.Question("synthesize", None, keywords)
        return _circuits.plain(question.ask(qubits=gate.num_qubits, rotations=rotations))

package dev.trotterbench.synthesis;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.pauli.PauliRotation;
import java.util.ArrayList;
import java.util.List;

/** The paper's baseline: a whole star + ancilla circuit for each rotation, two CNOTs a letter. */
final class UncancelledSynthesis implements Synthesis {
  private final Synthesis starAncilla = new StarAncillaSynthesis();

  @Override
  public String name() {
    return "star-ancilla-uncancelled";
  }

  @Override
  public String description() {
    return "the paper's baseline: star-ancilla with no gate cancelled";
  }

  @Override
  public Circuit synthesize(int qubits, List<PauliRotation> rotations, int effort, long seed) {
    List<Gate> gates = new ArrayList<>();
    for (PauliRotation rotation : rotations) {
      gates.addAll(starAncilla.synthesize(qubits, List.of(rotation), effort, seed).gates());
    }
    return new Circuit(qubits, 1, gates);
  }
}

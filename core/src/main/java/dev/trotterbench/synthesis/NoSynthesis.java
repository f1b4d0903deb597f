package dev.trotterbench.synthesis;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.pauli.PauliRotation;
import java.util.List;

/** The control: it shows what a metric gives a circuit that does not evolve the state at all. */
final class NoSynthesis implements Synthesis {
  @Override
  public String name() {
    return Syntheses.NONE;
  }

  @Override
  public String description() {
    return "the control: prepares the state and does nothing";
  }

  @Override
  public Circuit synthesize(int qubits, List<PauliRotation> rotations, int effort, long seed) {
    return new Circuit(qubits, 0, List.of());
  }
}

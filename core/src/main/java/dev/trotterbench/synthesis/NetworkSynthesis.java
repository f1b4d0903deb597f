package dev.trotterbench.synthesis;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.formula.Merging;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.synthesis.network.FreeStep;
import dev.trotterbench.synthesis.network.PauliNetwork;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The synthesis that runs {@link PauliNetwork}. */
public final class NetworkSynthesis implements Synthesis {
  private final Objective objective;
  private final @Nullable FreeStep known;

  NetworkSynthesis(Objective objective, @Nullable FreeStep known) {
    this.objective = objective;
    this.known = known;
  }

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String description() {
    return "no ancilla: searches for a short or shallow Pauli network, the longer the more effort";
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public boolean usesEffort() {
    return true;
  }

  @Override
  public Optional<Objective> objective() {
    return Optional.of(objective);
  }

  @Override
  public Synthesis withObjective(Objective other) {
    return new NetworkSynthesis(other, known);
  }

  /** The rotations in the form that it does best with. A known network needs them step by step. */
  public List<PauliRotation> preferred(List<PauliRotation> rotations) {
    return known == null ? Merging.of(rotations) : rotations;
  }

  /** This synthesis, with a step's network at hand for the products that are made of that step. */
  public Synthesis knowing(FreeStep step) {
    return new NetworkSynthesis(objective, step);
  }

  @Override
  public Circuit synthesize(int qubits, List<PauliRotation> product, int effort, long seed) {
    return PauliNetwork.circuit(qubits, product, objective, effort, seed, known);
  }
}

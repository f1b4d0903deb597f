package dev.trotterbench.simulation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.circuit.QuarterTurns;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.statevector.CosetState;
import dev.trotterbench.simulation.statevector.FinalFrame;
import dev.trotterbench.simulation.statevector.RealPauli;
import dev.trotterbench.simulation.statevector.Subspace;
import dev.trotterbench.state.StateVector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Two state fidelities that explain a noisy circuit's: that of the circuit with no noise, and that
 * of the noisy preparation with no circuit. Neither needs an engine.
 */
public final class StateFidelities {
  /** The state must fit in a Java array. */
  private static final int RANK_LIMIT = 30;

  private StateFidelities() {}

  /**
   * The fidelity with no noise, which shows the circuit's own error. It takes O(rotations · 2^n)
   * time, and ancillas add to n only if they leave |0⟩.
   *
   * @throws BadInputException if the state does not fit the resources
   */
  public static double noiseless(
      Circuit preparation, Circuit evolution, StateVector target, Resources resources) {
    checkWidth(preparation, target);
    checkWidth(evolution, target);
    CosetState state = noiselessState(preparation, evolution, resources);
    Map<Long, double[]> overlapByAncillas = new HashMap<>();
    Workers.ALONE.forRanges(
        state.size(),
        (first, end) -> {
          for (int index = first; index < end; index++) {
            long slot = state.slot(index);
            int outcome = (int) (slot >> 1) & ((1 << target.qubits()) - 1);
            int part = (int) slot & 1;
            double[] overlap =
                overlapByAncillas.computeIfAbsent(
                    slot >> 1 >> target.qubits(), key -> new double[2]);
            overlap[part] += state.value(index) * target.real(outcome);
            overlap[1 - part] += (2 * part - 1) * state.value(index) * target.imaginary(outcome);
          }
        });
    double fidelity = 0;
    for (double[] overlap : overlapByAncillas.values()) {
      fidelity += overlap[0] * overlap[0] + overlap[1] * overlap[1];
    }
    return StateFidelity.exact(fidelity).value();
  }

  /** The state of all the qubits, ancillas included, after the two circuits with no noise. */
  public static CosetState noiselessState(
      Circuit preparation, Circuit evolution, Resources resources) {
    int qubits = Math.max(preparation.qubits(), evolution.qubits());
    if (qubits > RealPauli.QUBIT_LIMIT) {
      throw tooLarge(qubits);
    }
    List<Instruction> gates = new ArrayList<>(preparation.gates());
    gates.addAll(evolution.gates());
    FinalFrame frame = new FinalFrame(qubits, QuarterTurns.asCliffords(gates));
    Subspace support = frame.support(Subspace.ZERO, frame.rotations().size());
    if (support.rank() > RANK_LIMIT || (long) Double.BYTES << support.rank() > resources.bytes()) {
      throw tooLarge(qubits);
    }
    return frame.state(support, frame.rotations().size());
  }

  /**
   * The fidelity of the noisy preparation with no evolution: what doing nothing would score. The
   * built-in states take O(n · 2^n) time and the memory of eight state vectors.
   *
   * @throws BadInputException if the preparation entangles too much for the resources
   */
  public static double control(
      Circuit preparation, NoiseModel noise, StateVector target, Resources resources) {
    checkWidth(preparation, target);
    Circuit nothing = new Circuit(preparation.dataQubits(), 0, List.of());
    double fidelity = ShallowCircuit.fidelity(noise.apply(preparation, nothing), target, resources);
    return StateFidelity.exact(fidelity).value();
  }

  private static void checkWidth(Circuit circuit, StateVector target) {
    if (circuit.dataQubits() != target.qubits()) {
      throw new IllegalArgumentException("the target and a circuit differ in data qubits");
    }
  }

  private static BadInputException tooLarge(int qubits) {
    return new BadInputException(
        "the noiseless state of " + qubits + " qubits, ancillas included, does not fit in memory");
  }
}

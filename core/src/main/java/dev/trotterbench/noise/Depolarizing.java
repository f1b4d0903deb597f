package dev.trotterbench.noise;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The paper's noise: {@link TwoQubitDepolarizing} after every CNOT, the preparation's too. */
public record Depolarizing(double rate) implements NoiseModel {
  /** Here each of the 15 errors has the probability 1/15, and the identity has none. */
  public static final double MAX_RATE = 16.0 / 15;

  /** Refuses a rate outside [0, 16/15] with a {@link BadInputException}. */
  public Depolarizing {
    if (!isRate(rate)) {
      throw new BadInputException("the error rate " + rate + " is not between 0 and 16/15");
    }
  }

  public static boolean isRate(double rate) {
    return rate >= 0 && rate <= MAX_RATE;
  }

  @Override
  public NoisyCircuit apply(Circuit preparation, Circuit evolution) {
    if (preparation.dataQubits() != evolution.dataQubits()) {
      throw new IllegalArgumentException("a preparation and the evolution differ in data qubits");
    }
    return new NoisyCircuit(
        evolution.dataQubits(),
        Math.max(preparation.qubits(), evolution.qubits()),
        withChannels(preparation),
        withChannels(evolution),
        List.of());
  }

  private List<Instruction> withChannels(Circuit circuit) {
    List<Gate> gates = circuit.gates();
    List<Instruction> instructions = new ArrayList<>(gates.size() + gates.size() / 2);
    // CNOTs repeat, and a long circuit should not need a new object for each.
    TwoQubitDepolarizing[] lastByControl = new TwoQubitDepolarizing[circuit.qubits()];
    for (Gate gate : gates) {
      instructions.add(gate);
      if (gate.isOnTwoQubits()) {
        Cancellation.check();
        TwoQubitDepolarizing last = lastByControl[gate.qubit()];
        if (last == null || last.target() != gate.target()) {
          lastByControl[gate.qubit()] = new TwoQubitDepolarizing(gate.qubit(), gate.target(), rate);
        }
        instructions.add(lastByControl[gate.qubit()]);
      }
    }
    return instructions;
  }

  @Override
  public double successProbability(Circuit preparation, Circuit evolution) {
    double[] errors = new double[preparation.cnots() + evolution.cnots()];
    Arrays.fill(errors, errorsPerCnot());
    return NoisyCircuit.successAfter(errors);
  }

  @Override
  public double errorsPerCnot() {
    return TwoQubitDepolarizing.errorProbability(rate);
  }
}

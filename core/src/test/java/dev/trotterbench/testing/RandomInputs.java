package dev.trotterbench.testing;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.state.StateVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Inputs for property tests. */
public final class RandomInputs {
  private RandomInputs() {}

  public static PauliString pauli(Random random, int qubits) {
    StringBuilder label = new StringBuilder();
    for (int qubit = 0; qubit < qubits; qubit++) {
      // Random.ints would take the generator's low bits, which repeat after 2^18 letters.
      label.append("IXYZ".charAt(random.nextInt(4)));
    }
    return PauliString.parse(label.toString());
  }

  /** At most the given number of terms, since some coincide or are the identity. */
  public static Hamiltonian hamiltonian(Random random, int qubits, int terms) {
    List<PauliTerm> drawn = new ArrayList<>();
    for (int i = 0; i < terms; i++) {
      drawn.add(new PauliTerm(random.nextDouble(-1, 1), pauli(random, qubits)));
    }
    return Hamiltonian.of(qubits, drawn);
  }

  public static StateVector state(Random random, int qubits) {
    double[] parts = DoubleStream.generate(random::nextGaussian).limit(2L << qubits).toArray();
    double norm = Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum());
    return new StateVector(Arrays.stream(parts).map(part -> part / norm).toArray());
  }

  /** Gates of every kind but rzz, anywhere; the ancillas do not return to |0⟩. */
  public static Circuit circuit(Random random, int dataQubits, int ancillas, int length) {
    int qubits = dataQubits + ancillas;
    List<Gate> gates = new ArrayList<>();
    List<GateKind> kinds = List.copyOf(EnumSet.range(GateKind.H, GateKind.RZ));
    while (gates.size() < length) {
      GateKind kind = kinds.get(random.nextInt(kinds.size()));
      int qubit = random.nextInt(qubits);
      int target = random.nextInt(qubits);
      if (qubit != target && random.nextInt(3) == 0) {
        gates.add(Gate.cx(qubit, target));
      } else if (kind.row().qubits() == 1) {
        gates.add(new Gate(kind, qubit, qubit, kind.isRotation() ? random.nextDouble(-4, 4) : 0));
      }
    }
    return new Circuit(dataQubits, ancillas, gates);
  }
}

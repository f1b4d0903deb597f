package dev.trotterbench.state;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Supported;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Initial states by name. Each is made from |0…0⟩ by one-qubit gates and then Clifford gates. */
@Supported
public final class InitialStates {
  private InitialStates() {}

  /** The named states in display order. Any bit string, such as 0011, is a state too. */
  public static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    descriptions.put("entangled", "(|0011> + |1100>)/sqrt(2) on four qubits, by a chain of CNOTs");
    descriptions.put("superposition", "the equal superposition of all bit strings");
    descriptions.put("complex", "unequal complex amplitudes: Ry and T on each qubit, then CNOTs");
    descriptions.put("hartree-fock", "the lowest orbitals filled; needs the electron count");
    descriptions.put("neel", "the alternating bit string ...0101");
    descriptions.put("zeros", "every qubit in |0>");
    return Collections.unmodifiableMap(descriptions);
  }

  /** Refuses a name that is a state of no Hamiltonian. */
  public static void check(String name) {
    if (!descriptions().containsKey(name) && !name.matches("[01]+")) {
      throw new BadInputException(
          "unknown initial state '%s'; choose from %s, or a bit string such as 0011"
              .formatted(name, String.join(", ", descriptions().keySet())));
    }
  }

  /** The circuit that prepares a state on the Hamiltonian's qubits. */
  public static Circuit prepare(String name, NamedHamiltonian hamiltonian) {
    check(name);
    int qubits = hamiltonian.hamiltonian().qubits();
    List<Gate> gates =
        switch (name) {
          case "entangled" -> entangled(qubits);
          case "superposition" -> gatesOn(GateKind.H, qubits, qubit -> true);
          case "complex" -> complex(qubits);
          case "neel" -> gatesOn(GateKind.X, qubits, qubit -> qubit % 2 == 0);
          case "zeros" -> List.of();
          case "hartree-fock" -> bitString(hartreeFock(hamiltonian), hamiltonian);
          default -> bitString(name, hamiltonian);
        };
    return new Circuit(qubits, 0, gates);
  }

  private static List<Gate> entangled(int qubits) {
    List<Gate> gates = new ArrayList<>(gatesOn(GateKind.H, qubits, qubit -> qubit == 0));
    gates.addAll(cnotChain(qubits));
    gates.addAll(gatesOn(GateKind.X, qubits, qubit -> qubit < qubits / 2));
    return gates;
  }

  private static List<Gate> complex(int qubits) {
    List<Gate> gates = new ArrayList<>();
    for (int qubit = 0; qubit < qubits; qubit++) {
      gates.add(Gate.rotation(Pauli.Y, qubit, Math.PI * (qubit + 1) / (qubits + 2)));
      // The T gate, up to a global phase.
      gates.add(Gate.rotation(Pauli.Z, qubit, Math.PI / 4));
    }
    gates.addAll(cnotChain(qubits));
    return gates;
  }

  private static String hartreeFock(NamedHamiltonian hamiltonian) {
    String bits = hamiltonian.hartreeFock();
    if (bits == null) {
      throw new BadInputException(
          hamiltonian.name()
              + ": the state hartree-fock needs the electron count and the mapping;"
              + " give --electrons and --mapping, or the state as a bit string");
    }
    return bits;
  }

  private static List<Gate> bitString(String bits, NamedHamiltonian hamiltonian) {
    int qubits = hamiltonian.hamiltonian().qubits();
    if (bits.length() != qubits) {
      throw new BadInputException(
          "%s: the state %s has %s bits, but the Hamiltonian has %s qubits"
              .formatted(hamiltonian.name(), bits, bits.length(), qubits));
    }
    return gatesOn(GateKind.X, qubits, qubit -> bits.charAt(qubits - 1 - qubit) == '1');
  }

  private static List<Gate> gatesOn(GateKind kind, int qubits, IntPredicate chosen) {
    return IntStream.range(0, qubits).filter(chosen).mapToObj(q -> Gate.of(kind, q)).toList();
  }

  private static List<Gate> cnotChain(int qubits) {
    return IntStream.range(1, qubits).mapToObj(qubit -> Gate.cx(qubit - 1, qubit)).toList();
  }
}

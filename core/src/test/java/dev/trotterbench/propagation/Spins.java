package dev.trotterbench.propagation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lattices, strings and plain Trotter circuits for the tests of propagation. */
final class Spins {
  private Spins() {}

  /** Such as "X3,4 Z7". */
  static PauliString string(int qubits, String text) {
    PauliString string = PauliString.identity(qubits);
    for (Matcher part = Pattern.compile("([XYZ])([0-9,]+)").matcher(text); part.find(); ) {
      for (String qubit : part.group(2).split(",", -1)) {
        string = string.with(Integer.parseInt(qubit), Pauli.valueOf(part.group(1)));
      }
    }
    return string;
  }

  static PauliTerm term(int qubits, double coefficient, String text) {
    return new PauliTerm(coefficient, string(qubits, text));
  }

  static Hamiltonian observable(int qubits, String text) {
    return Hamiltonian.of(term(qubits, 1, text));
  }

  /** Each as its two qubits with a comma between. */
  static List<String> gridEdges(int rows, int columns) {
    List<String> edges = new ArrayList<>();
    for (int parity = 0; parity < 2; parity++) {
      for (int qubit = 0; qubit < rows * columns; qubit++) {
        if (qubit % columns % 2 == parity && qubit % columns < columns - 1) {
          edges.add(qubit + "," + (qubit + 1));
        }
        if (qubit / columns % 2 == parity && qubit / columns < rows - 1) {
          edges.add(qubit + "," + (qubit + columns));
        }
      }
    }
    return edges;
  }

  static List<String> eagleEdges() {
    List<String> edges = new ArrayList<>();
    int[] chains = {0, 13, 18, 32, 37, 51, 56, 70, 75, 89, 94, 108, 113, 126};
    for (int i = 0; i < chains.length; i += 2) {
      for (int qubit = chains[i]; qubit < chains[i + 1]; qubit++) {
        edges.add(qubit + "," + (qubit + 1));
      }
    }
    int[] onChains = {0, 18, 20, 39, 37, 56, 58, 77, 75, 94, 96, 114};
    for (int i = 0; i < onChains.length; i++) {
      for (int k = 0; k < 4; k++) {
        edges.add((onChains[i] + 4 * k) + "," + (14 + 19 * (i / 2) + k));
      }
    }
    return edges;
  }

  /** One step of the kicked Ising model, for the time 1. */
  static List<PauliTerm> kick(int qubits, List<String> edges, double field, double coupling) {
    List<PauliTerm> step = new ArrayList<>();
    for (int qubit = 0; qubit < qubits; qubit++) {
      step.add(term(qubits, field / 2, "X" + qubit));
    }
    edges.forEach(edge -> step.add(term(qubits, coupling / 2, "Z" + edge)));
    return step;
  }

  /** Each term acts for the time 1 in each step, by a ladder of CNOTs. */
  static Circuit steps(List<PauliTerm> step, int steps) {
    List<Gate> gates = new ArrayList<>();
    for (PauliTerm term : step) {
      int[] support = term.pauli().support();
      List<Gate> before = new ArrayList<>();
      for (int qubit : support) {
        if (term.pauli().at(qubit) == Pauli.X) {
          before.add(Gate.of(GateKind.H, qubit));
        } else if (term.pauli().at(qubit) == Pauli.Y) {
          before.add(Gate.rotation(Pauli.X, qubit, Math.PI / 2));
        }
      }
      for (int i = 1; i < support.length; i++) {
        before.add(Gate.cx(support[i - 1], support[i]));
      }
      gates.addAll(before);
      gates.add(Gate.rotation(Pauli.Z, support[support.length - 1], 2 * term.coefficient()));
      for (int i = before.size() - 1; i >= 0; i--) {
        gates.add(before.get(i).inverse());
      }
    }
    List<Gate> all = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      all.addAll(gates);
    }
    return new Circuit(step.get(0).pauli().qubits(), 0, all);
  }

  static Circuit nothing(int qubits) {
    return new Circuit(qubits, 0, List.of());
  }

  static NoisyCircuit noiseless(Circuit evolution) {
    return new Depolarizing(0).apply(nothing(evolution.dataQubits()), evolution);
  }
}

package dev.trotterbench.qasm.outside;

import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds how a tool has renumbered a Hamiltonian's qubits, as PennyLane does by their first use. In
 * any product formula, the angles about the string of a term c·P add up to 2ct. So the qubits are
 * given places one by one, going back whenever a term has no such string in the circuit.
 */
final class Renumbering {
  /** In terms that are looked up. */
  private static final long WORK_BOUND = 1_000_000;

  /** Files round their angles. */
  private static final double ANGLE_TOLERANCE = 1e-4;

  private final Map<PauliString, Double> angles = new HashMap<>();
  private final Map<Integer, List<PauliTerm>> byLastQubit;
  private final int qubits;
  private final double time;
  private final List<Integer> places = new ArrayList<>();
  private final WorkBudget budget = new WorkBudget(WORK_BOUND);

  private Renumbering(Hamiltonian hamiltonian, List<PauliRotation> rotations, double time) {
    this.time = time;
    qubits = hamiltonian.qubits();
    rotations.forEach(rotation -> angles.merge(rotation.axis(), rotation.angle(), Double::sum));
    byLastQubit =
        hamiltonian.terms().stream()
            .collect(
                Collectors.groupingBy(term -> term.pauli().support()[term.pauli().weight() - 1]));
  }

  /** What the rotations call qubit 0, 1, 2… of the Hamiltonian. */
  static Optional<List<Integer>> find(
      Hamiltonian hamiltonian, List<PauliRotation> rotations, double time) {
    Renumbering search = new Renumbering(hamiltonian, rotations, time);
    return search.placeTheRest() ? Optional.of(search.places) : Optional.empty();
  }

  private boolean placeTheRest() {
    int qubit = places.size();
    List<PauliTerm> completed = byLastQubit.getOrDefault(qubit, List.of());
    for (int place = 0; place < qubits && !budget.isSpent(); place++) {
      if (!places.contains(place)) {
        budget.spend(1L + completed.size());
        places.add(place);
        if (completed.stream().allMatch(this::isInCircuit) && placeTheRest()) {
          return true;
        }
        places.remove(qubit);
      }
    }
    return qubit == qubits;
  }

  private boolean isInCircuit(PauliTerm term) {
    PauliString moved = PauliString.identity(qubits);
    for (int qubit : term.pauli().support()) {
      moved = moved.with(places.get(qubit), term.pauli().at(qubit));
    }
    double missing = 2 * term.coefficient() * time - angles.getOrDefault(moved, 0.0);
    return Math.abs(Math.IEEEremainder(missing, 2 * Math.PI)) < ANGLE_TOLERANCE;
  }
}

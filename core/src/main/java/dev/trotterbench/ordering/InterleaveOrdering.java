package dev.trotterbench.ordering;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of Hastings et al. (arXiv:1403.1539): H_pp and H_pqqp, then for each pair of modes H_pq
 * and every H_prrq, then H_pqrs. A term is classed by the modes whose occupation it changes, under
 * the first mapping that makes every term a product of two or four Majorana operators. Ties keep
 * the given order. O(n · qubits + n log n).
 */
final class InterleaveOrdering {
  private InterleaveOrdering() {}

  /** A term with the modes that it changes, ascending, and its number of Majorana factors. */
  private static final class ClassedTerm {
    static final Comparator<ClassedTerm> ORDER =
        Comparator.<ClassedTerm>comparingInt(classed -> classed.changed.length)
            .thenComparing(classed -> classed.changed, Arrays::compare)
            .thenComparingInt(classed -> classed.majoranas);

    final PauliTerm term;
    final int[] changed;
    final int majoranas;

    ClassedTerm(PauliTerm term, Mapping mapping) {
      Cancellation.check();
      PauliString pauli = term.pauli();
      int modes = pauli.qubits();
      // Both arrays are running parities: of the changes below a mode, and of the sign factors.
      boolean[] oddBelow = new boolean[modes + 1];
      boolean[] signToggles = new boolean[modes + 1];
      for (int qubit = 0; qubit < modes; qubit++) {
        Pauli letter = pauli.at(qubit);
        int first = mapping.firstMode(qubit);
        oddBelow[qubit + 1] = oddBelow[first] ^ (letter == Pauli.X || letter == Pauli.Y);
        if (letter == Pauli.Z || letter == Pauli.Y) {
          signToggles[first] ^= true;
          signToggles[qubit + 1] ^= true;
        }
      }
      changed = IntStream.range(0, modes).filter(m -> oddBelow[m] != oddBelow[m + 1]).toArray();
      int numberOperators = 0;
      boolean signed = false;
      for (int mode = 0; mode < modes; mode++) {
        signed ^= signToggles[mode];
        // A change above a mode brings a sign factor of its own: the Jordan–Wigner string.
        boolean onString = oddBelow[modes] != oddBelow[mode + 1];
        if (oddBelow[mode] == oddBelow[mode + 1] && signed != onString) {
          numberOperators++;
        }
      }
      this.term = term;
      majoranas = changed.length + 2 * numberOperators;
    }
  }

  static List<PauliTerm> order(Hamiltonian hamiltonian) {
    for (Mapping mapping : Mapping.values()) {
      List<ClassedTerm> classed =
          hamiltonian.terms().stream()
              .map(term -> new ClassedTerm(term, mapping))
              .takeWhile(each -> each.majoranas == 2 || each.majoranas == 4)
              .toList();
      if (classed.size() == hamiltonian.terms().size()) {
        return classed.stream().sorted(ClassedTerm.ORDER).map(each -> each.term).toList();
      }
    }
    throw new BadInputException(
        "interleave needs a Hamiltonian of one- and two-body fermion terms, and this is none under"
            + " the jw, bk or parity mapping; choose another ordering");
  }
}

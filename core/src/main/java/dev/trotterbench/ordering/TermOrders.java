package dev.trotterbench.ordering;

import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The orders that are a plain sort. */
final class TermOrders {
  /** All terms tie, so a stable sort leaves them as they are. */
  static final Comparator<PauliTerm> GIVEN = Comparator.comparingInt(unused -> 0);

  /** Ascending labels with I &lt; X &lt; Y &lt; Z. */
  static final Comparator<PauliTerm> LEX = Comparator.comparing(PauliTerm::pauli);

  /** Ascending labels with X &lt; Y &lt; Z &lt; I. */
  static final Comparator<PauliTerm> LEX_XYZI = (a, b) -> compareXyzi(a.pauli(), b.pauli());

  /** Descending |c|. */
  static final Comparator<PauliTerm> MAGNITUDE =
      (a, b) -> Double.compare(b.magnitude(), a.magnitude());

  private TermOrders() {}

  /** A sorted copy in which equals keep their order. */
  static List<PauliTerm> sorted(List<PauliTerm> terms, Comparator<PauliTerm> order) {
    List<PauliTerm> copy = new ArrayList<>(terms);
    copy.sort(order);
    return copy;
  }

  /** The sorted terms, cut into pieces of the given size and a last one that may be smaller. */
  static List<List<PauliTerm>> pieces(
      List<PauliTerm> terms, Comparator<PauliTerm> order, int size) {
    List<PauliTerm> sorted = sorted(terms, order);
    List<List<PauliTerm>> pieces = new ArrayList<>();
    for (int from = 0; from < sorted.size(); from += size) {
      pieces.add(sorted.subList(from, Math.min(sorted.size(), from + size)));
    }
    return pieces;
  }

  private static int compareXyzi(PauliString a, PauliString b) {
    for (int word = a.words() - 1; word >= 0; word--) {
      long differing = (a.xWord(word) ^ b.xWord(word)) | (a.zWord(word) ^ b.zWord(word));
      if (differing != 0) {
        int qubit = 64 * word + 63 - Long.numberOfLeadingZeros(differing);
        int order = a.at(qubit).compareTo(b.at(qubit));
        return a.at(qubit) == Pauli.I || b.at(qubit) == Pauli.I ? -order : order;
      }
    }
    return 0;
  }
}

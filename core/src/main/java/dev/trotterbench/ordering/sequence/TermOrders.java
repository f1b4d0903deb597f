package dev.trotterbench.ordering.sequence;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.Comparator;
import java.util.List;

/** The orders that are a plain sort. */
public final class TermOrders {
  /** Ascending labels with I &lt; X &lt; Y &lt; Z. */
  public static final Comparator<PauliTerm> LEX = Comparator.comparing(PauliTerm::pauli);

  /** Ascending labels with X &lt; Y &lt; Z &lt; I. */
  public static final Comparator<PauliTerm> LEX_XYZI = (a, b) -> compareXyzi(a.pauli(), b.pauli());

  /** Descending |c|. */
  public static final Comparator<PauliTerm> MAGNITUDE =
      (a, b) -> Double.compare(b.magnitude(), a.magnitude());

  private TermOrders() {}

  /** A sorted copy in which equals keep their order. */
  public static List<PauliTerm> sorted(List<PauliTerm> terms, Comparator<PauliTerm> order) {
    return terms.stream()
        .sorted(
            (a, b) -> {
              Cancellation.check();
              return order.compare(a, b);
            })
        .toList();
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

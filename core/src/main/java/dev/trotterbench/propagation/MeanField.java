package dev.trotterbench.propagation;

import dev.trotterbench.common.Cancellation;
import java.util.Arrays;
import java.util.List;

/**
 * A cheap guess at the state all through a circuit. It follows each qubit's Bloch vector forwards
 * from |0⟩, as if the two qubits of every pair met for the first time.
 */
final class MeanField {
  private MeanField() {}

  /** The outlook of pair p's first qubit just after that pair is at 2p, and its second's next. */
  static Outlook[] outlooks(int qubits, List<FusedPair> pairs) {
    int[] lastPairs = new int[qubits + 1];
    for (int index = 0; index < pairs.size(); index++) {
      lastPairs[pairs.get(index).first()] = index;
      lastPairs[pairs.get(index).second()] = index;
    }
    Outlook[] outlooks = new Outlook[2 * pairs.size()];
    double[][] blochs = new double[qubits + 1][];
    Arrays.setAll(blochs, qubit -> new double[] {1, 0, 1, 0});
    double[][] both = new double[FusedPair.STRINGS][1];
    for (int index = 0; index < pairs.size(); index++) {
      Cancellation.check();
      FusedPair pair = pairs.get(index);
      double[] first = blochs[pair.first()];
      double[] second = blochs[pair.second()];
      for (int string = 0; string < FusedPair.STRINGS; string++) {
        both[string][0] = first[string & 3] * second[string >> 2];
      }
      pair.apply(both);
      for (int letter = 1; letter < 4; letter++) {
        first[letter] = both[letter][0];
        second[letter] = both[letter << 2][0];
      }
      // An observable comes in plain letters.
      outlooks[2 * index] = Outlook.of(first, index < lastPairs[pair.first()]);
      outlooks[2 * index + 1] = Outlook.of(second, index < lastPairs[pair.second()]);
    }
    return outlooks;
  }
}

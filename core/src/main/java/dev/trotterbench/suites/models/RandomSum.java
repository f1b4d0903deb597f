package dev.trotterbench.suites.models;

import dev.trotterbench.common.Digest;
import dev.trotterbench.formats.Limits;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A random Hamiltonian. Its Pauli strings are distinct, and drawn uniformly from all but the
 * identity or from those of one weight. Its coefficients are uniform in [−1, 1).
 */
final class RandomSum {
  private static final Pauli[] LETTERS = Pauli.values();
  private static final int ANY_WEIGHT = 0;
  private static final int DEFAULT_TERMS_PER_QUBIT = 4;

  private RandomSum() {}

  static NamedHamiltonian generate(Parameters parameters) {
    int qubits = (int) parameters.whole("qubits", 6, 1, Integer.MAX_VALUE);
    Limits.check(parameters.model(), 0, qubits);
    int weight = (int) parameters.whole("weight", ANY_WEIGHT, 0, qubits);
    long strings = countStrings(qubits, weight);
    long defaultTerms = Math.min(strings, (long) DEFAULT_TERMS_PER_QUBIT * qubits);
    long count = parameters.whole("terms", defaultTerms, 1, strings);
    long seed = parameters.whole("seed", 0, 0, Long.MAX_VALUE);
    String name = parameters.finish();
    Limits.check(name, count, qubits);

    // java.util.Random is specified to the bit, so a seed means the same on every JVM.
    Random random = new Random(new Digest().add("random sum").add(seed).seed());
    int[] order = IntStream.range(0, qubits).toArray();
    Set<PauliString> drawn = new HashSet<>();
    List<PauliTerm> terms = new ArrayList<>();
    while (terms.size() < count) {
      PauliString pauli = weight == ANY_WEIGHT ? any(random, order) : of(weight, random, order);
      if (!pauli.isIdentity() && drawn.add(pauli)) {
        terms.add(new PauliTerm(2 * random.nextDouble() - 1, pauli));
      }
    }
    return new NamedHamiltonian(
        name, parameters.model(), null, null, Hamiltonian.of(qubits, terms));
  }

  private static PauliString any(Random random, int[] qubits) {
    Pauli[] letters = new Pauli[qubits.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = LETTERS[random.nextInt(4)];
    }
    return PauliString.sparse(qubits.length, qubits, letters);
  }

  /** Takes the support from the front of a partial shuffle. */
  private static PauliString of(int weight, Random random, int[] order) {
    int[] support = new int[weight];
    Pauli[] letters = new Pauli[weight];
    for (int i = 0; i < weight; i++) {
      int chosen = i + random.nextInt(order.length - i);
      support[i] = order[chosen];
      order[chosen] = order[i];
      order[i] = support[i];
      letters[i] = LETTERS[1 + random.nextInt(3)];
    }
    return PauliString.sparse(order.length, support, letters);
  }

  /** Saturates at the largest int. */
  private static long countStrings(int qubits, int weight) {
    double count = weight == ANY_WEIGHT ? Math.scalb(1.0, 2 * qubits) - 1 : 1;
    for (int i = 0; i < weight; i++) {
      count = count * 3 * (qubits - i) / (i + 1);
    }
    return (long) Math.min(count, Integer.MAX_VALUE);
  }
}

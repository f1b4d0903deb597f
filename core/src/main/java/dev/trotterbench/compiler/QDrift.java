package dev.trotterbench.compiler;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Method;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Campbell's random product formula (arXiv:1811.08017). With λ the sum of all |c|, each of N
 * samples is a term drawn with probability |c|/λ and given the coefficient ±λ/N, with its own sign.
 * Users choose it as an ordering, but it is no permutation and so no {@code Ordering}.
 */
final class QDrift implements Method {
  static final String NAME = "qdrift";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "qDRIFT: steps × terms random samples, weighted by |c|, in place of a Trotter formula";
  }

  /** As many samples as a first-order formula of that many steps has rotations. */
  static List<PauliTerm> sample(List<PauliTerm> terms, int steps, long seed) {
    double[] cumulative = new double[terms.size()];
    double total = 0;
    for (int i = 0; i < cumulative.length; i++) {
      total += terms.get(i).magnitude();
      cumulative[i] = total;
    }
    int count = Math.multiplyExact(steps, terms.size());
    SplittableRandom random = new SplittableRandom(seed);
    List<PauliTerm> samples = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Cancellation.check();
      int found = Arrays.binarySearch(cumulative, random.nextDouble() * total);
      PauliTerm term = terms.get(found >= 0 ? found : -found - 1);
      samples.add(new PauliTerm(Math.copySign(total / count, term.coefficient()), term.pauli()));
    }
    return samples;
  }
}

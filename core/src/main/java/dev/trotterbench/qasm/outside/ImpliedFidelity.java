package dev.trotterbench.qasm.outside;

import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.OrderingContext;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.synthesis.Syntheses;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether another compiler's circuit is an honest product formula. A low process fidelity
 * does not show that it is not, since few steps over a long time give our own products one too. So
 * the circuit is set against plain products with the job's time, steps and Trotter order.
 */
public final class ImpliedFidelity {
  /** A circuit this near to the evolution is sound whatever the job, so nothing is worked out. */
  private static final double SOUND = 0.95;

  /** An unlucky order of the terms may lose so many times what the worst plain one loses. */
  private static final double LOSS_FACTOR = 3;

  /** Where even the plain products are poor, a circuit must still reach this share of them. */
  private static final double LEAST_SHARE = 0.1;

  private ImpliedFidelity() {}

  /**
   * The least process fidelity among the orders given, lex, mag and random. Empty if the circuit's
   * own fidelity is unknown, or too high to fall short of any.
   */
  public static Optional<Double> toJudge(
      @Nullable Double fidelity,
      Hamiltonian hamiltonian,
      ExactEvolution evolution,
      ProductFormula formula,
      long seed) {
    if (fidelity == null || fidelity >= SOUND) {
      return Optional.empty();
    }
    ProductFormula step = new ProductFormula(formula.time() / formula.steps(), 1, formula.order());
    OrderingContext context =
        new OrderingContext(formula, Syntheses.named("ladder"), null, null, 1, seed);
    return Stream.of("given", "lex", "mag", "random")
        .map(name -> Orderings.named(name).order(hamiltonian, context).terms())
        .distinct()
        .map(
            terms ->
                evolution.trotterError(
                    step.rotations(terms), formula.steps(), formula.time(), seed))
        .flatMap(error -> Stream.ofNullable(error.processFidelity()))
        .min(Comparator.naturalOrder());
  }

  /**
   * Whether a process fidelity is too low for the Trotter error to explain.
   *
   * @param standardError of the fidelity; 0 or NaN if it is exact
   */
  public static boolean fallsShort(double fidelity, double standardError, double implied) {
    double atMost = fidelity + (standardError > 0 ? 2 * standardError : 0);
    return atMost < Math.max(SOUND * StrictMath.pow(implied, LOSS_FACTOR), LEAST_SHARE * implied);
  }
}

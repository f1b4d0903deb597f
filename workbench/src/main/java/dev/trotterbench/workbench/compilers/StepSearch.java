package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.workbench.engines.ExactReference;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest Trotter steps that bring a product within a diamond distance of the truth. The
 * distance does not fall steadily as steps are added, so bisection could miss the first success.
 * The counts are tried in rising order instead.
 */
final class StepSearch {
  /** A part of the ids where the order depends on the steps, and is made anew for each count. */
  static final String REVISION = "step-search@2";

  /** A part of the ids where the terms that are dropped depend on the device. */
  static final Revision ON_DEVICE = new Revision("device-step-search", 2);

  private static final int MAX_STEPS = 20_000;

  /** Every count up to this one is tried; later ones grow by its reciprocal, 0.4%. */
  private static final int DENSE_STEPS = 256;

  /** A new order is costly, so counts grow by an eighth while the distance is this far off. */
  private static final double FAR_FROM_TARGET = 4;

  /** A forecast may spend this long on the real order; past it, mag stands in. */
  private static final double CHEAP_ORDER_SECONDS = 0.05;

  /** Where dropping works against the steps, the search ends at so many times the best count. */
  private static final int PATIENCE = 16;

  private final Hamiltonian hamiltonian;
  private final CompileOptions options;
  private final Problem problem;
  private final ExactEvolution evolution;
  private final double target;
  private @Nullable List<PauliTerm> lastOrder;

  StepSearch(Problem problem, CompileOptions options, double target) {
    this.problem = problem;
    this.options = options;
    hamiltonian = problem.hamiltonian();
    evolution = ExactReference.evolutionOf(hamiltonian);
    this.target = target;
  }

  static boolean dropsForDevice(CompileOptions options, Target machine) {
    return machine.needsPlacing() && options.autoDrop() != null;
  }

  /** The options with the steps found. */
  CompileOptions find() {
    if (hamiltonian.qubits() > ExactEvolution.DIAMOND_QUBIT_LIMIT) {
      throw new BadInputException(
          "the diamond distance is known only up to "
              + ExactEvolution.DIAMOND_QUBIT_LIMIT
              + " qubits");
    }
    int steps = 1;
    int nearestSteps = 1;
    double nearest = Double.POSITIVE_INFINITY;
    while (steps <= MAX_STEPS) {
      double distance = distance(steps);
      if (distance <= target && (drawsEveryStep() || distanceOfWholeProduct(steps) <= target)) {
        return withSteps(steps);
      }
      if (distance < nearest) {
        nearest = distance;
        nearestSteps = steps;
      }
      if (dropsForDevice(options, problem.target())
          && nearest < 1
          && steps > PATIENCE * nearestSteps) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "no number of steps up to %d reaches a diamond distance of %s, since --drop-budget auto drops more terms as steps are added; the nearest is %.3f, with %d",
                steps,
                target,
                nearest,
                nearestSteps));
      }
      steps = next(steps, distance);
    }
    throw new BadInputException(MAX_STEPS + " steps do not reach a diamond distance of " + target);
  }

  /** About the steps that {@link #find} will give, from a few distances and their rate of fall. */
  int expectedSteps() {
    boolean costly =
        options.dependsOnSteps()
            || TrotterCompiler.estimate(hamiltonian, options).seconds() > CHEAP_ORDER_SECONDS;
    CompileOptions standIn =
        CompileOptions.builder()
            .ordering("mag")
            .formula(options.formula())
            .dropBudget(options.dropBudget())
            .build();
    try {
      return new StepSearch(problem, costly && !drawsEveryStep() ? standIn : options, target)
          .extrapolatedSteps();
    } catch (BadInputException refusedAgainByTheSearch) {
      return 1;
    }
  }

  /** What trying the counts up to this one takes. */
  double seconds(int lastSteps) {
    double ordering =
        options.dependsOnSteps() ? TrotterCompiler.estimate(hamiltonian, options).seconds() : 0;
    double seconds = 0;
    for (int steps = 1; steps <= lastSteps; ) {
      long sweeps = withSteps(drawsEveryStep() ? steps : 1).formula().sweeps();
      seconds +=
          ordering + ExactEvolution.estimateTrotterError(hamiltonian, sweeps, time()).seconds();
      steps = next(steps, target * Math.pow((double) lastSteps / steps, rateOfFall()));
    }
    return seconds;
  }

  private int extrapolatedSteps() {
    if (hamiltonian.qubits() > ExactEvolution.DIAMOND_QUBIT_LIMIT) {
      return 1;
    }
    int steps = 1;
    double distance = distance(steps);
    // Near its ceiling of 2, the distance says nothing of how far the target is.
    while (distance > Math.max(1, target) && steps < (drawsEveryStep() ? DENSE_STEPS : MAX_STEPS)) {
      steps *= 4;
      distance = distance(steps);
    }
    steps = scaled(steps, distance);
    return drawsEveryStep() ? steps : scaled(steps, distance(steps));
  }

  private int scaled(int steps, double distance) {
    double needed = Math.ceil(steps * Math.pow(distance / target, 1 / rateOfFall()));
    return (int) Math.max(1, Math.min(MAX_STEPS, needed));
  }

  /** The distance falls as the steps to the minus this. */
  private double rateOfFall() {
    return drawsEveryStep() ? 0.5 : options.formula().order();
  }

  private int next(int steps, double distance) {
    boolean leaps = options.dependsOnSteps() && distance > FAR_FROM_TARGET * target;
    return steps + 1 + steps / (leaps ? 8 : DENSE_STEPS);
  }

  /** r equal steps are the r-th power of one, which is cheap to work out. */
  private double distance(int steps) {
    if (drawsEveryStep()) {
      return distanceOfWholeProduct(steps);
    }
    ProductFormula one = new ProductFormula(time() / steps, 1, options.formula().order());
    return distance(one.rotations(order(steps)), steps);
  }

  private List<PauliTerm> order(int steps) {
    if (lastOrder == null || options.dependsOnSteps()) {
      lastOrder = product(steps).stepTerms();
    }
    return lastOrder;
  }

  private Product product(int steps) {
    return DeviceCompiler.product(hamiltonian, withSteps(steps), problem.target());
  }

  private double distanceOfWholeProduct(int steps) {
    return distance(product(steps).rotations(), 1);
  }

  private double distance(List<PauliRotation> rotations, int repeats) {
    Double distance = evolution.trotterError(rotations, repeats, time(), 0).diamondDistance();
    if (distance == null) {
      throw new BadInputException(
          "the diamond distance cannot be worked out at the time " + time());
    }
    return distance;
  }

  private boolean drawsEveryStep() {
    return !options.repeatsOneStep();
  }

  private double time() {
    return options.formula().time();
  }

  private CompileOptions withSteps(int steps) {
    return options.toBuilder().steps(steps).build();
  }
}

package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Method;
import dev.trotterbench.compiler.effect.CoefficientFit;
import dev.trotterbench.compiler.effect.TermEffects;
import dev.trotterbench.formula.Magnitudes;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.TunedOrdering;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.Syntheses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the terms to leave out of a circuit that will meet noise. A term makes the product more
 * faithful, but its CNOTs make errors. The search minimizes the sum of the two losses, −ln(process
 * fidelity) and −ln(the chance that no CNOT fails), and so never needs the initial state.
 *
 * <p>A term is kept if the loss without it reaches a threshold times the loss through its CNOTs.
 * Since those are shared with other terms, no threshold is right for all Hamiltonians, and a few
 * are tried, ascending. Each trial is ordered and synthesized at the least effort, which gives its
 * true CNOT count. Small Hamiltonians also get a {@link CoefficientFit}, which gives the true
 * fidelity; for the others, {@link TermEffects} estimates it. The best trial is repeated at the
 * full effort.
 */
final class AutoDrop {
  private record Identity(String name, int revision) implements Method {}

  /** The revision is part of the cell id. Raise it when the choice or the fit changes. */
  static final Method METHOD = new Identity("auto-drop", 1);

  /**
   * Chosen on every seventh file of the suite {@code paper}, where the result hardly depends on
   * them.
   */
  private static final double[] THRESHOLDS = {0.1, 0.3, 0.6, 1, 1.6, 2.5, 4};

  /** The search ends after so many trials in a row that do not improve on the best. */
  private static final int PATIENCE = 2;

  /**
   * As a share of the loss before noise. Chosen on the suite {@code lattice}, where one file falls
   * 0.036 behind {@code mctsp} without it. Nothing was chosen on {@code valence}.
   */
  private static final double CLEAR_GAIN = 0.1;

  /** About how many trials a search makes, for estimates of its cost. */
  private static final int USUAL_TRIALS = 5;

  private static final double BYTES_PER_TERM = 200;
  private static final double SECONDS_PER_TERM = 1e-5;

  /** A CNOT that always fails would have an infinite loss. */
  private static final double LARGEST_ERROR_PROBABILITY = 0.99;

  /** Some terms, their product and its circuit, with the loss before noise and after it. */
  private record Trial(
      Hamiltonian kept, Product product, Circuit circuit, double noiselessLoss, double loss) {}

  private final Hamiltonian hamiltonian;
  private final CompileOptions options;
  private final CompileSteps steps;
  private final double lossPerCnot;
  private final Map<PauliString, Double> estimatedLosses = new HashMap<>();

  /**
   * Whether the synthesis spends CNOTs even on a term of one qubit, as one with an ancilla does.
   */
  private final boolean singleQubitsCost;

  /** The terms that reach the lowest threshold. */
  private final Hamiltonian candidates;

  /** Null past its work bound, and for qDRIFT, whose samples must keep their equal weights. */
  private final @Nullable CoefficientFit fit;

  /** The options are normalized. */
  AutoDrop(Hamiltonian hamiltonian, CompileOptions options) {
    Magnitudes.checkAngles(hamiltonian, options.formula().time());
    this.hamiltonian = hamiltonian;
    this.options = options;
    steps = new CompileSteps(hamiltonian, options);
    lossPerCnot = lossPerCnot(options);
    TermEffects effects = new TermEffects(hamiltonian, options.formula().time());
    for (PauliTerm term : hamiltonian.terms()) {
      estimatedLosses.put(term.pauli(), effects.lossWithout(term));
    }
    PauliString single = PauliString.identity(hamiltonian.qubits()).with(0, Pauli.Z);
    singleQubitsCost = steps.circuit(List.of(new PauliRotation(single, 1)), 1).cnots() > 0;
    // No circuit is known yet, so a term on two qubits is taken to need one CNOT in each sweep.
    double lossPerShare = lossPerCnot * (double) options.formula().sweeps();
    candidates = worthKeeping(hamiltonian, estimatedLosses, THRESHOLDS[0] * lossPerShare);
    fit =
        options.orderingMethod() instanceof Ordering
            ? CoefficientFit.of(hamiltonian, options.formula(), candidates.terms().size())
                .orElse(null)
            : null;
  }

  /** Without noise, or without gates, nothing is gained by dropping a term. */
  static boolean applies(Hamiltonian hamiltonian, CompileOptions options) {
    Double rate = options.autoDrop();
    return rate != null
        && rate != 0
        && !options.synthesis().equals(Syntheses.NONE)
        && !hamiltonian.terms().isEmpty();
  }

  private static double lossPerCnot(CompileOptions options) {
    double errors = new Depolarizing(Objects.requireNonNull(options.autoDrop())).errorsPerCnot();
    return -StrictMath.log1p(-Math.min(errors, LARGEST_ERROR_PROBABILITY));
  }

  /** The cost if only the terms go that are too small to be tried. The options are normalized. */
  static Cost estimate(Hamiltonian hamiltonian, CompileOptions options) {
    ProductFormula formula = options.formula();
    double leastAngle = Math.sqrt(THRESHOLDS[0] * lossPerCnot(options) * (double) formula.sweeps());
    Hamiltonian tried =
        Hamiltonian.of(
            hamiltonian.qubits(),
            hamiltonian.terms().stream()
                .filter(
                    term ->
                        term.pauli().weight() == 1
                            || term.magnitude() * Math.abs(formula.time()) >= leastAngle)
                .toList());
    Cost trial = CompileCost.of(tried, options.toBuilder().effort(1).build());
    Cost full = CompileCost.of(tried, options);
    double fitting = CoefficientFit.seconds(tried, formula);
    int terms = hamiltonian.terms().size();
    // The best trial and the last stay in memory while the next is made.
    return new Cost(
        SECONDS_PER_TERM * terms
            + USUAL_TRIALS * (trial.seconds() + fitting)
            + (options.effort() == null ? 0 : 2 * full.seconds()),
        BYTES_PER_TERM * terms + 3 * full.bytes());
  }

  Compilation best() {
    Trial best = bestAtLeastEffort();
    int effort = options.effortOrDefault();
    List<Trial> finalists = new ArrayList<>(List.of(best));
    if (effort > 1 && Syntheses.named(options.synthesis()).usesEffort()) {
      finalists.add(synthesized(best.kept(), best.product(), best.noiselessLoss(), effort));
    }
    if (effort > 1 && options.orderingMethod().usesEffort()) {
      finalists.add(trial(best.kept(), effort));
    }
    Trial winner = Collections.min(finalists, Comparator.comparingDouble(Trial::loss));
    if (fit != null && options.orderingMethod() instanceof TunedOrdering) {
      winner = orPapersOrder(winner, fit, effort);
    }
    return new Compilation(winner.product(), winner.circuit());
  }

  /**
   * The loss is a mean over all states, and two orders with nearly the same mean can differ widely
   * on one state. So {@code tuned} departs from the paper's order only for a clear gain, and rarely
   * does worse than that on a user's state.
   */
  private Trial orPapersOrder(Trial tuned, CoefficientFit fitter, int effort) {
    CompileOptions papers = options.toBuilder().ordering("mctsp").build().normalized();
    List<PauliTerm> order =
        new CompileSteps(hamiltonian, papers).product(tuned.kept(), effort).stepTerms();
    Trial plain = refitted(tuned.kept(), tuned.product(), fitter.fit(order), effort);
    return plain.loss() - tuned.loss() < CLEAR_GAIN * tuned.noiselessLoss() ? plain : tuned;
  }

  private Trial bestAtLeastEffort() {
    Trial last = trial(candidates, 1);
    Trial best = last;
    int failures = 0;
    for (int i = 0; i < THRESHOLDS.length && failures < PATIENCE; i++) {
      double shares = last.kept().terms().stream().mapToDouble(this::shareOfCnots).sum();
      double lossPerShare = lossPerCnot * last.circuit().cnots() / Math.max(1, shares);
      Hamiltonian kept =
          worthKeeping(last.kept(), lossesWithout(last), THRESHOLDS[i] * lossPerShare);
      if (kept.terms().size() < last.kept().terms().size()) {
        last = trial(kept, 1);
        failures = last.loss() < best.loss() ? 0 : failures + 1;
        best = failures == 0 ? last : best;
      }
    }
    return best;
  }

  /** Where each term is one fitted rotation, its angle says what it really does in this order. */
  private Map<PauliString, Double> lossesWithout(Trial trial) {
    if (fit == null || options.formula().sweeps() > 1) {
      return estimatedLosses;
    }
    Map<PauliString, Double> losses = new HashMap<>();
    for (PauliRotation rotation : trial.product().rotations()) {
      double cos = StrictMath.cos(rotation.angle() / 2);
      losses.put(rotation.axis(), -StrictMath.log(cos * cos));
    }
    return losses;
  }

  /** Heavier terms need more CNOTs, but less than in proportion, since they share more. */
  private double shareOfCnots(PauliTerm term) {
    return Math.sqrt(term.pauli().weight() - (singleQubitsCost ? 0 : 1));
  }

  private Hamiltonian worthKeeping(
      Hamiltonian among, Map<PauliString, Double> losses, double leastPerShare) {
    List<PauliTerm> kept = new ArrayList<>(among.terms());
    kept.removeIf(
        term ->
            Objects.requireNonNull(losses.get(term.pauli())) < leastPerShare * shareOfCnots(term));
    return Hamiltonian.of(among.qubits(), kept);
  }

  private Trial trial(Hamiltonian kept, int effort) {
    Product product = steps.product(kept, effort);
    if (fit == null) {
      Set<PauliTerm> present = new HashSet<>(kept.terms());
      double loss =
          hamiltonian.terms().stream()
              .filter(term -> !present.contains(term))
              .map(PauliTerm::pauli)
              .mapToDouble(estimatedLosses::get)
              .sum();
      return synthesized(kept, product, loss, effort);
    }
    return refitted(kept, product, fit.fit(product.stepTerms()), effort);
  }

  /** A trial of the fitted terms, with the notes and counts of another product of the same. */
  private Trial refitted(
      Hamiltonian kept, Product product, CoefficientFit.Fitted fitted, int effort) {
    Product refitted =
        new Product(
            fitted.terms(),
            options.formula().rotations(fitted.terms()),
            product.cliques(),
            product.droppedTerms(),
            product.notes(),
            !Set.copyOf(fitted.terms()).equals(Set.copyOf(kept.terms())));
    return synthesized(kept, refitted, fitted.loss(), effort);
  }

  private Trial synthesized(Hamiltonian kept, Product product, double noiselessLoss, int effort) {
    Circuit circuit = steps.circuit(product.rotations(), effort);
    return new Trial(
        kept, product, circuit, noiselessLoss, noiselessLoss + lossPerCnot * circuit.cnots());
  }
}

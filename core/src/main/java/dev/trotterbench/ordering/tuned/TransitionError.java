package dev.trotterbench.ordering.tuned;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.cover.CommutationGraph;
import dev.trotterbench.pauli.CommonEigenstates;
import dev.trotterbench.pauli.CommonEigenstates.Action;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Trotter error between the heaviest clique and the other terms: to first order in those, and
 * to all orders in the clique, whose angles may be many turns.
 *
 * <p>An outside term c·P leads from one eigenstate of the clique to another. Over a step τ the
 * clique's terms that conflict with P open a gap of 2θ = 2τ Σ ±c_d between the two. The exact step
 * gives the transition the amplitude cτ · sin θ / θ. A first-order step gives it cτ · exp(i(θ_after
 * − θ_before)), where θ is split by the place of P; a symmetric step gives it cτ · cos θ_after.
 * Terms that make the same transition form a family and interfere. The error is the mean squared
 * difference over the eigenstates, summed over the families.
 */
final class TransitionError {
  /** Terms with this in common make the same transition. See {@link #phaseClass}. */
  private record FamilyKey(PauliString rest, int phaseClass) {}

  /** The difference from the exact amplitudes, now and on trial. */
  private final class Family {
    final double[] weights = new double[states];
    final double[] exactFactors = new double[states];
    final Phasors miss = new Phasors(states);
    final Phasors trialMiss = new Phasors(states);
    double error;
    double trialError;

    double errorOf(Phasors difference) {
      return difference.weightedSquares(weights, symmetric ? 0 : 1);
    }
  }

  /**
   * A commutator of outside terms that makes a family's transition, and so interferes with it. A
   * gap blurs its phase, so only the share sin θ / θ of its amplitude takes part.
   */
  final class Coupling {
    private final int family;
    private final Action action;

    private Coupling(int family, Action action) {
      this.family = family;
      this.action = action;
    }

    /** The share of the commutator's own square that the family's error includes. */
    double absorbedShare() {
      double share = 0;
      for (int state = 0; state < states; state++) {
        double factor = families.get(family).exactFactors[state] / steps;
        share += families.get(family).weights[state] * factor * factor;
      }
      return share;
    }

    /** Adds to the trial a multiple of the commutator's string, spread over all the steps. */
    void shift(double amount, WorkBudget budget) {
      Family target = onTrial(family);
      boolean imaginary = action.phase() % 2 == 1;
      for (int state = 0; state < states; state++) {
        double size = amount / steps * action.sign(state) * target.exactFactors[state];
        target.trialMiss.add(state, imaginary ? 0 : size, imaginary ? size : 0);
      }
      budget.spend(2L * states);
    }
  }

  private final CommutationGraph graph;
  private final int[] clique;
  private final boolean symmetric;
  private final int steps;
  private final CommonEigenstates eigenstates;
  private final int states;
  private final Map<FamilyKey, Integer> numbers = new HashMap<>();
  private final List<Family> families = new ArrayList<>();

  /** For terms of the clique: their eigenvalues, and the turn that passing them gives. */
  private final double[][] eigenvalues;

  private final double[] cosine;
  private final double[] sine;

  /** For the other terms. */
  private final int[] familyOf;

  private final Phasors[] amplitude;
  private final Phasors[] trialAmplitude;
  private final ChangedIndices changedTerms;
  private final ChangedIndices changedFamilies;
  private double error;
  private double trialError;

  /** The formula is of order 1 or 2. */
  TransitionError(
      CommutationGraph graph, int[] clique, int[] outside, ProductFormula formula, long seed) {
    this.graph = graph;
    this.clique = clique;
    symmetric = formula.order() > 1;
    List<PauliString> strings = graph.terms(clique).stream().map(PauliTerm::pauli).toList();
    steps = formula.steps();
    eigenstates = new CommonEigenstates(strings, seed);
    states = eigenstates.count();
    int size = graph.size();
    eigenvalues = new double[size][states];
    cosine = new double[size];
    sine = new double[size];
    familyOf = new int[size];
    amplitude = new Phasors[size];
    trialAmplitude = new Phasors[size];
    changedTerms = new ChangedIndices(size);
    changedFamilies = new ChangedIndices(size);
    double step = formula.time() / formula.steps();
    for (int term : clique) {
      Action action = eigenstates.actionOf(graph.term(term).pauli());
      for (int state = 0; state < states; state++) {
        eigenvalues[term][state] = action.sign(state);
      }
      double turn = (symmetric ? 1 : 2) * step * graph.term(term).coefficient();
      cosine[term] = StrictMath.cos(turn);
      sine[term] = StrictMath.sin(turn);
    }
    for (int term : outside) {
      Action action = eigenstates.actionOf(graph.term(term).pauli());
      FamilyKey key = new FamilyKey(action.rest(), phaseClass(action));
      familyOf[term] = numbers.computeIfAbsent(key, unused -> families.size());
      if (familyOf[term] == families.size()) {
        families.add(newFamily(term, step));
      }
      addAmplitude(term, action, step);
    }
    for (Family family : families) {
      family.error = family.errorOf(family.miss);
      error += family.error;
    }
  }

  /** A symmetric step keeps real amplitudes real, so they never meet the imaginary ones. */
  private int phaseClass(Action action) {
    return symmetric ? action.phase() % 2 : 0;
  }

  /** For each state, τ Σ ±c_d over the clique's terms from {@code first} on that conflict. */
  private double[] halfGaps(int term, int first, double step) {
    Cancellation.check();
    double[] angles = new double[states];
    for (int other : clique) {
      if (other >= first && !graph.commute(term, other)) {
        for (int state = 0; state < states; state++) {
          angles[state] += step * graph.term(other).coefficient() * eigenvalues[other][state];
        }
      }
    }
    return angles;
  }

  private Family newFamily(int term, double step) {
    Family family = new Family();
    double[] angles = halfGaps(term, 0, step);
    for (int state = 0; state < states; state++) {
      double angle = angles[state];
      double sin = StrictMath.sin(angle);
      family.exactFactors[state] = angle == 0 ? 1 : sin / angle;
      // The misses of successive steps add up with a phase of 2θ between them.
      double buildUp = Math.abs(sin) < 1e-9 ? steps : StrictMath.sin(steps * angle) / sin;
      family.weights[state] = buildUp * buildUp / states;
    }
    return family;
  }

  private void addAmplitude(int term, Action action, double step) {
    Family family = families.get(familyOf[term]);
    double[] whole = halfGaps(term, 0, step);
    double[] after = halfGaps(term, term, step);
    boolean imaginary = !symmetric && action.phase() % 2 == 1;
    amplitude[term] = new Phasors(states);
    trialAmplitude[term] = new Phasors(states);
    for (int state = 0; state < states; state++) {
      double size = step * graph.term(term).coefficient() * action.sign(state);
      double angle = symmetric ? after[state] : 2 * after[state] - whole[state];
      angle += imaginary ? Math.PI / 2 : 0;
      amplitude[term].add(state, size * StrictMath.cos(angle), size * StrictMath.sin(angle));
      double exact = size * family.exactFactors[state];
      family.miss.add(state, imaginary ? 0 : -exact, imaginary ? -exact : 0);
    }
    family.miss.add(1, amplitude[term]);
  }

  /** Null if no family makes the product's transition, or if the step is symmetric. */
  @Nullable Coupling couplingOf(PauliString product) {
    Action action = eigenstates.actionOf(product);
    Integer family = numbers.get(new FamilyKey(action.rest(), phaseClass(action)));
    return symmetric || family == null ? null : new Coupling(family, action);
  }

  private Family onTrial(int number) {
    Family family = families.get(number);
    if (changedFamilies.add(number)) {
      family.trialMiss.copyFrom(family.miss);
    }
    return family;
  }

  /**
   * Moves a term of the clique past one that conflicts: to a later place (1) or an earlier (−1).
   */
  void pass(int inside, int outside, int direction, WorkBudget budget) {
    if (changedTerms.add(outside)) {
      trialAmplitude[outside].copyFrom(amplitude[outside]);
    }
    trialAmplitude[outside].turn(cosine[inside], direction * sine[inside], eigenvalues[inside]);
    budget.spend(states);
  }

  double trialError(WorkBudget budget) {
    for (int i = 0; i < changedTerms.size(); i++) {
      int term = changedTerms.get(i);
      Family family = onTrial(familyOf[term]);
      family.trialMiss.add(-1, amplitude[term]);
      family.trialMiss.add(1, trialAmplitude[term]);
    }
    trialError = error;
    for (int i = 0; i < changedFamilies.size(); i++) {
      Family family = families.get(changedFamilies.get(i));
      family.trialError = family.errorOf(family.trialMiss);
      trialError += family.trialError - family.error;
    }
    budget.spend((long) states * (changedTerms.size() + changedFamilies.size()));
    return trialError;
  }

  void accept() {
    for (int i = 0; i < changedTerms.size(); i++) {
      amplitude[changedTerms.get(i)].copyFrom(trialAmplitude[changedTerms.get(i)]);
    }
    for (int i = 0; i < changedFamilies.size(); i++) {
      Family family = families.get(changedFamilies.get(i));
      family.miss.copyFrom(family.trialMiss);
      family.error = family.trialError;
    }
    error = trialError;
    reject();
  }

  void reject() {
    changedTerms.clear();
    changedFamilies.clear();
  }
}

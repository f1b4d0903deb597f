package dev.trotterbench.workbench.advice;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Topology;
import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.StateFidelities;
import dev.trotterbench.simulation.statevector.CosetState;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.engines.ExactReference;
import dev.trotterbench.workbench.engines.Spreading;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.grid.Point;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compiling a circuit is slow, so a search needs to know beforehand what it might lose. This
 * estimates both parts of the loss from the order of the terms alone, on {@link
 * Yardstick#additive}'s scale. For one thread.
 */
final class Sketch {
  /** In amplitudes times terms. Up to here the product is applied to the states. */
  private static final double MOST_APPLIED_SIZE = 1 << 18;

  /** These orders are slow to find, so the better of two others stands for them. */
  private static final List<String> SLOW_ORDERINGS = List.of("tuned", "free", "qdrift");

  /**
   * The sweeps of a second-order step share gates, so it costs well under two of the first order.
   */
  private static final double SECOND_ORDER_GATES = 1.3;

  private static final double GATES_PER_TERM = 1.3;

  /** Keeps ratios finite, and lets fewer gates win where there is no noise. */
  private static final double LEAST_LOSS = 1e-7;

  private record Order(String ordering, int trotterOrder) {}

  private record Formula(Order order, int steps) {}

  private final Question question;
  private final Yardstick yardstick;
  private final Hamiltonian hamiltonian;
  private final boolean applies;
  private final double strength;
  private final double noisePerSweep;
  private final Map<Order, List<PauliTerm>> orders = new HashMap<>();
  private final Map<Order, Double> commutators = new HashMap<>();
  private final Map<Formula, Double> losses = new HashMap<>();
  private final Map<Circuit, StateVector> targets = new LinkedHashMap<>();

  Sketch(Scorer scorer) {
    question = scorer.question;
    yardstick = scorer.yardstick;
    hamiltonian = question.hamiltonian();
    applies =
        scorer.holdsState()
            && Math.scalb((double) hamiltonian.terms().size(), hamiltonian.qubits())
                <= MOST_APPLIED_SIZE;
    strength = Spreading.of(hamiltonian).strength();
    double gates =
        GATES_PER_TERM
            * hamiltonian.terms().stream().filter(term -> term.pauli().weight() > 1).count();
    noisePerSweep =
        yardstick.scale(question) * (LEAST_LOSS + question.errorRate() * gates * reach());
  }

  /** Whether {@link #ofSteps} is the very loss that the circuit will have. */
  boolean isExact(Point place) {
    return applies
        && !place.has(Axes.COMPILER)
        && place.find(Axes.DROP_BUDGET).equals(Optional.of(0.0))
        && !SLOW_ORDERINGS.contains(place.get(Axes.ORDERING));
  }

  double ofNoise(Point place) {
    int order = place.get(Axes.TROTTER_ORDER);
    double sweeps = order == 1 ? 1 : SECOND_ORDER_GATES * (order == 2 ? 1 : 5);
    return noisePerSweep * sweeps * place.get(Axes.STEPS);
  }

  /** With no term dropped. It is the same for every synthesis. */
  double ofSteps(Point place) {
    String ordering = place.get(Axes.ORDERING);
    if (SLOW_ORDERINGS.contains(ordering)) {
      return Math.min(
          ofSteps(place.with(Axes.ORDERING, "mctsp")),
          ofSteps(place.with(Axes.ORDERING, "layers")));
    }
    Order order = new Order(ordering, place.get(Axes.TROTTER_ORDER));
    ProductFormula formula = question.formula(place);
    return losses.computeIfAbsent(
        new Formula(order, formula.steps()),
        unseen ->
            LEAST_LOSS + (applies ? applied(order, formula) : fromCommutators(order, formula)));
  }

  /** The share of all errors that the yardstick sees. A local one sees those near its qubits. */
  private double reach() {
    return yardstick == Yardstick.STATE_FIDELITY ? 1 : Math.min(1, 2.0 / hamiltonian.qubits());
  }

  private List<PauliTerm> terms(Order order) {
    return orders.computeIfAbsent(
        order,
        unseen ->
            TrotterCompiler.product(
                    hamiltonian,
                    CompileOptions.builder()
                        .ordering(order.ordering)
                        .synthesis("network")
                        .formula(new ProductFormula(question.time(), 2, order.trotterOrder))
                        .seed(question.seed())
                        .build())
                .stepTerms());
  }

  private double applied(Order order, ProductFormula formula) {
    Cancellation.check();
    if (targets.isEmpty()) {
      ExactReference exact =
          new ExactReference(
              new Problem(
                  question.named(), Target.of(Topology.ALL_TO_ALL), formula, question.seed()));
      question.preparations().forEach(state -> targets.put(state, exact.target(state)));
    }
    Circuit circuit =
        Syntheses.named("ladder")
            .synthesize(hamiltonian.qubits(), formula.rotations(terms(order)), 1, 0);
    double sum = 0;
    for (Map.Entry<Circuit, StateVector> start : targets.entrySet()) {
      sum += loss(start.getKey(), circuit, start.getValue());
    }
    return Math.max(0, yardstick.additive(sum / targets.size()));
  }

  private double loss(Circuit preparation, Circuit circuit, StateVector target) {
    if (yardstick != Yardstick.OBSERVABLES) {
      return 1 - StateFidelities.noiseless(preparation, circuit, target, Resources.oneThread());
    }
    CosetState state = StateFidelities.noiselessState(preparation, circuit, Resources.oneThread());
    return question.observables().stream()
        .map(Observable::operator)
        .mapToDouble(
            operator -> Math.abs(state.expectation(operator) - target.expectation(operator)))
        .average()
        .orElseThrow();
  }

  /**
   * A first-order step errs by half the commutators times its length squared. These errors add up
   * only until the terms have turned them, and each higher order gains a power of a step's angle.
   */
  private double fromCommutators(Order order, ProductFormula formula) {
    double norm =
        commutators.computeIfAbsent(
            order, unseen -> CommutatorNorm.of(terms(order)).orElse(strength * strength));
    double time = Math.abs(question.time());
    double step = time / formula.steps();
    double amplitude =
        norm
            * step
            / 2
            * Math.min(time, 2 / strength)
            * StrictMath.pow(strength * step / 4, formula.order() - 1);
    double loss = StrictMath.log1p(amplitude * amplitude * reach());
    return yardstick == Yardstick.OBSERVABLES
        ? yardstick.scale(question) * Math.sqrt(loss) / 4
        : loss;
  }
}

package dev.trotterbench.workbench.advice;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.schedule.Objective;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The circuits that a search may try. A family is a place that lacks only its steps. */
final class Candidates {
  /** Prepares the state and does nothing. */
  static final Point IDLE =
      Point.ORIGIN
          .with(Axes.ORDERING, "given")
          .with(Axes.SYNTHESIS, Syntheses.NONE)
          .with(Axes.DROP_BUDGET, 0.0)
          .with(Axes.TROTTER_ORDER, 1)
          .with(Axes.STEPS, 1);

  private static final String NETWORK = "network";

  /** Of two that promise the same, the earlier is tried first. */
  private static final List<@Nullable String> ORDERINGS =
      Arrays.asList("tuned", "layers", "mctsp", "mag", "free", "given", "lex");

  /**
   * On a wide lattice no other order comes near that of layers, and the searching ones are slow.
   */
  private static final List<@Nullable String> LATTICE_ORDERINGS = Arrays.asList("layers");

  private static final int MANY_TERMS = 1000;

  /** With many terms, even the estimates for an ordering take seconds. */
  private static final List<@Nullable String> QUICK_ORDERINGS = Arrays.asList("mctsp", "mag");

  /** Where angles are not refitted, dropping pays only for terms this much lighter than others. */
  private static final double LIGHT = 0.3;

  private static final int MOST_STEPS = 1000;
  private static final int MOST_ROTATIONS_PER_EFFORT = 10_000;

  private Candidates() {}

  /** They have the least effort, and the synthesis that nearly always needs the fewest gates. */
  static List<Point> ownFamilies(Scorer scorer) {
    Question question = scorer.question;
    boolean isWideLattice =
        !scorer.holdsState()
            && question.hamiltonian().terms().stream().allMatch(term -> term.pauli().weight() <= 2);
    boolean hasManyTerms = question.hamiltonian().terms().size() > MANY_TERMS;
    List<Point> families = List.of(Point.ORIGIN.with(Axes.EFFORT, 1));
    families =
        along(
            families,
            question,
            Axes.ORDERING,
            isWideLattice ? LATTICE_ORDERINGS : hasManyTerms ? QUICK_ORDERINGS : ORDERINGS);
    families = along(families, question, Axes.SYNTHESIS, Arrays.asList(NETWORK));
    families =
        along(
            families,
            question,
            Axes.DROP_BUDGET,
            isWideLattice && !hasLightBond(question.hamiltonian())
                ? Arrays.asList(0.0)
                : Arrays.asList(0.0, null));
    families = along(families, question, Axes.TROTTER_ORDER, Arrays.asList(1, 2, 4));
    return withGates(families, question);
  }

  private static boolean hasLightBond(Hamiltonian hamiltonian) {
    double heaviest =
        hamiltonian.terms().stream().mapToDouble(PauliTerm::magnitude).max().orElse(0);
    return hamiltonian.terms().stream()
        .anyMatch(term -> term.pauli().weight() > 1 && term.magnitude() < LIGHT * heaviest);
  }

  /** The same methods with the next fewer and the next more steps. */
  static List<Point> neighbours(Question question, Point place) {
    List<Integer> all = steps(question, place);
    int index = all.indexOf(place.get(Axes.STEPS));
    return Stream.of(index - 1, index + 1)
        .filter(next -> next >= 0 && next < all.size())
        .map(next -> place.with(Axes.STEPS, all.get(next)))
        .toList();
  }

  /** Another compiler is taken to keep the order of the file. */
  static List<Point> rivalFamilies(Question question, String label) {
    Point rival = IDLE.with(Axes.STEPS, null).with(Axes.COMPILER, label);
    return withGates(
        along(List.of(rival), question, Axes.TROTTER_ORDER, Arrays.asList(1, 2)), question);
  }

  /** Ascending. Past a dozen, neighbouring counts hardly differ, and some are left out. */
  static List<Integer> steps(Question question, Point family) {
    long ofStep =
        question.formula(family.with(Axes.STEPS, 1)).sweeps()
            * question.hamiltonian().terms().size();
    long most =
        Math.min(
            MOST_STEPS, (long) MOST_ROTATIONS_PER_EFFORT * question.effort() / Math.max(1, ofStep));
    List<@Nullable Integer> usual = new ArrayList<>();
    for (int steps = 1; steps <= Math.max(1, most); steps += Math.max(1, steps / 6)) {
      usual.add(steps);
    }
    return question.choices(Axes.STEPS, usual).stream()
        .map(Objects::requireNonNull)
        .sorted()
        .toList();
  }

  /** The same product with other syntheses and gates, which win too seldom to search among. */
  static List<Point> variants(Question question, Point place) {
    List<Point> one = List.of(place);
    List<Point> variants = new ArrayList<>();
    if (question.device().calibration().isPresent() && place.get(Axes.SYNTHESIS).equals(NETWORK)) {
      // Idle qubits decay.
      variants.addAll(along(one, question, Axes.OBJECTIVE, Arrays.asList(Objective.DEPTH.label())));
    }
    variants.addAll(along(one, question, Axes.GATES, Collections.singletonList(null)));
    variants.addAll(along(one, question, Axes.SYNTHESIS, Arrays.asList("ladder")));
    return variants;
  }

  private static List<Point> withGates(List<Point> families, Question question) {
    return along(
        families,
        question,
        Axes.GATES,
        Collections.singletonList(question.offersRzz() ? "rzz" : null));
  }

  private static <T> List<Point> along(
      List<Point> places, Question question, Axis<T> axis, List<@Nullable T> usual) {
    List<Point> product = new ArrayList<>();
    for (Point place : places) {
      question.choices(axis, usual).forEach(value -> product.add(place.with(axis, value)));
    }
    return product;
  }
}

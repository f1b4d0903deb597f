package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.schedule.Objective;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.rows.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Every axis of a grid, each declared once. The defaults are the paper's benchmark. */
public final class Axes {
  private static final List<Axis<?>> ALL = new ArrayList<>();

  public static final Axis<String> ORDERING =
      text(
              Key.list("orderings", "NAME", "The order of the terms; see 'list'")
                  .or("ordering")
                  .orElse("lex,mag,mctsp"),
              Column.ORDERING,
              // Only the compiler knows every name, since qdrift is not an ordering of terms.
              typed ->
                  typed.names(name -> CompileOptions.builder().ordering(name).build().normalized()))
          .compiled(CompileOptions.Builder::ordering, CompileOptions::ordering);

  public static final Axis<String> COVER =
      text(
              Key.list("covers", "NAME", "The clique cover, for the orderings that use one")
                  .or("cover"),
              Column.COVER,
              typed -> typed.names(Orderings::cover))
          .compiled(CompileOptions.Builder::cover, CompileOptions::cover);

  public static final Axis<String> PATH =
      text(
              Key.list("paths", "NAME", "The path solver, for the orderings that use one")
                  .or("path"),
              Column.PATH,
              typed -> typed.names(Orderings::path))
          .compiled(CompileOptions.Builder::path, CompileOptions::path);

  public static final Axis<String> SYNTHESIS =
      text(
              Key.list("syntheses", "NAME", "How the terms become gates")
                  .or("synthesis")
                  .orElse("star-ancilla"),
              Column.SYNTHESIS,
              typed -> typed.names(Syntheses::named))
          .compiled(CompileOptions.Builder::synthesis, CompileOptions::synthesis);

  public static final Axis<Integer> EFFORT =
      whole(
              Key.list("effort", "N", "How hard 'tuned', 'free' and 'network' search, 1 to 1000")
                  .orElse(Integer.toString(CompileOptions.DEFAULT_EFFORT)),
              Column.EFFORT,
              typed -> typed.wholeNumbers(1, 1_000))
          .compiled(CompileOptions.Builder::effort, CompileOptions::effort)
          .labelled("effort ");

  public static final Axis<String> OBJECTIVE =
      text(
              Key.list("objective", "NAME", "What 'network' makes small: count or depth of CNOTs")
                  .orElse(Objective.COUNT.label()),
              Column.OBJECTIVE,
              typed -> typed.names(Objective::named))
          .compiled(CompileOptions.Builder::objective, CompileOptions::objective)
          .labelled("least ");

  public static final Axis<Double> DROP_BUDGET =
      real(
              Key.list(
                      "drop_budget",
                      "E",
                      "Leave out terms while the sum of their |c t| is under E; auto suits each error rate")
                  .orElse("0"),
              Column.DROP_BUDGET,
              typed -> typed.numbers("a budget of 0 or more", budget -> budget >= 0))
          // The error rate, or the device, later gives the noise to suit.
          .withNullAs("auto", builder -> builder.autoDrop(0))
          .compiled(
              CompileOptions.Builder::dropBudget,
              options -> options.autoDrop() == null ? options.dropBudget() : null)
          .alwaysLabelled("drop ");

  public static final Axis<Double> TIME =
      real(
              Key.list("time", "T", "The evolution time").orElse("1"),
              Column.TIME,
              typed -> typed.numbers("a finite time", anyTime -> true))
          .compiled(CompileOptions.Builder::time, options -> options.formula().time())
          .as(Axis.Role.CONDITION);

  public static final Axis<Integer> STEPS =
      whole(
              Key.list("steps", "R", "Trotter steps").orElse("1"),
              Column.STEPS,
              typed -> typed.wholeNumbers(1, 1_000_000))
          .compiled(CompileOptions.Builder::steps, options -> options.formula().steps())
          .labelled("r = ");

  public static final Axis<Integer> TROTTER_ORDER =
      whole(
              Key.list("trotter_order", "K", "The order of the product formula: 1, 2 or 4")
                  .orElse("1"),
              Column.TROTTER_ORDER,
              typed ->
                  typed
                      .numbers("1, 2 or 4", order -> order == 1 || order == 2 || order == 4)
                      .stream()
                      .map(Double::intValue)
                      .toList())
          .compiled(CompileOptions.Builder::trotterOrder, options -> options.formula().order())
          .labelled("order ");

  public static final Axis<Double> DIAMOND_TARGET =
      real(
              new Key(
                  "diamond_target",
                  null,
                  Key.Kind.OPTIONAL_VALUE,
                  "D",
                  "Search for the steps that reach this diamond distance; with no D, 0.1",
                  null),
              Column.DIAMOND_TARGET,
              typed ->
                  typed.numbers("a distance in (0, 2)", distance -> distance > 0 && distance < 2))
          .labelled("distance ");

  public static final Axis<String> DEVICE =
      text(
              Key.list(
                      "devices",
                      "NAME|FILE",
                      "all-to-all, line, ring, square, heavy-hex, or a machine's file")
                  .or("device")
                  .orElse(Devices.ALL_TO_ALL),
              Column.DEVICE,
              Devices::labels)
          .withNullAs(Devices.ALL_TO_ALL)
          .labelled("on ")
          .as(Axis.Role.CONDITION);

  /** Null for CNOTs alone. */
  public static final Axis<String> GATES =
      text(
              Key.list(
                      "gates",
                      "NAME",
                      "The two-qubit gates: cx, or rzz beside it where a coupler has it")
                  .orElse("cx"),
              Column.GATES,
              typed -> typed.names(Axes::checkGate))
          .withNullAs("cx")
          .labelled("with ");

  /** Null for our own circuits. {@link Grid} takes the labels from the commands and the files. */
  public static final Axis<String> COMPILER =
      text(
          new Key(
              "compiler",
              null,
              Key.Kind.REPEATED,
              "NAME|LABEL=COMMAND",
              "qiskit, qiskit-mcts, tket, phoenix, or a program that reads a Hamiltonian as JSON and prints OpenQASM",
              null),
          Column.COMPILER,
          Setting::values);

  public static final Axis<String> STATE =
      text(
              Key.list("states", "NAME", "The initial state, by name or as bits")
                  .or("state")
                  .orElse("entangled,superposition,complex"),
              Column.INITIAL_STATE,
              typed -> typed.names(InitialStates::check))
          .perCell();

  public static final Axis<Double> ERROR_RATE =
      real(
              Key.list("error_rates", "P", "The two-qubit depolarizing rate, 0 to 16/15")
                  .or("error-rate")
                  .orElse("0.001,0.005,0.01,0.02"),
              Column.ERROR_RATE,
              typed ->
                  typed.numbers(
                      "a rate from 0 to 16/15", rate -> rate >= 0 && rate <= Depolarizing.MAX_RATE))
          .perCell()
          // A circuit has a rate only if its drop budget is auto.
          .compiled(CompileOptions.Builder::autoDrop, CompileOptions::autoDrop);

  /** Null for a cell with none. {@link Grid} spells out each:Z for every Hamiltonian. */
  public static final Axis<String> OBSERVABLE =
      text(
              Key.list(
                      "observables",
                      "NAME|FILE",
                      "What to measure: Z5, X3Y4, mean:Z, each:Z, energy or a file")
                  .or("observable"),
              Column.OBSERVABLE,
              typed -> typed.split().values().stream().distinct().toList())
          .perCell();

  public static final Axis<Integer> SHOTS =
      whole(
              Key.value("shots", "N", "Shots in each cell").orElse("8192"),
              Column.SHOTS,
              typed -> typed.wholeNumbers(1, 1_000_000_000))
          .as(Axis.Role.SAMPLING);

  public static final Axis<Long> SEED =
      declare(
              Key.value("seed", "N", "The seed of everything random").orElse("1"),
              Column.SEED,
              Long.class,
              typed -> List.of(typed.longValue()))
          .compiled(CompileOptions.Builder::seed, CompileOptions::seed)
          .as(Axis.Role.SAMPLING);

  public static final Axis<String> ENGINE =
      text(
              Key.value(
                      "engine",
                      "NAME",
                      Engines.BUILT_IN.stream()
                          .map(Engine::name)
                          .collect(
                              Collectors.joining(", ", "auto, ", ", or none for circuits alone")))
                  .orElse("auto"),
              Column.REQUESTED_ENGINE,
              typed -> typed.names(Engines::named))
          .as(Axis.Role.SAMPLING);

  /** Null for auto. */
  public static final Axis<Double> CUTOFF =
      real(
              Key.value("cutoff", "auto|C", "Below which propagation drops a coefficient")
                  .orElse("auto"),
              Column.CUTOFF,
              typed ->
                  typed.numbers("auto, or 0 or more and under 1", size -> size >= 0 && size < 1))
          .withNullAs("auto")
          .as(Axis.Role.SAMPLING);

  /** One value, which names all the {@link CostlyScore}s to compute. Null for the usual ones. */
  public static final Axis<String> SCORES =
      text(
              Key.list("scores", "NAME", "Compute only these of " + CostlyScore.labels()),
              Column.SCORES_ASKED,
              typed -> List.of(CostlyScore.inOrder(typed.names(CostlyScore::named))))
          .as(Axis.Role.SAMPLING);

  public static final Axis<String> EXPERIMENT =
      text(
              Key.value(
                  "experiment",
                  "NAME",
                  "A label that keeps these rows apart from others in a folder"),
              Column.EXPERIMENT,
              typed -> List.of(typed.single()))
          .as(Axis.Role.SAMPLING);

  private Axes() {}

  /** In the order of their declarations, which is the order in which a grid is walked. */
  public static List<Axis<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  private static void checkGate(String name) {
    if (!name.equals("rzz")) {
      throw new BadInputException("unknown two-qubit gate '" + name + "'; choose from cx, rzz");
    }
  }

  private static Axis<String> text(Key key, Column column, Function<Setting, List<String>> parser) {
    return declare(key, column, String.class, parser);
  }

  private static Axis<Integer> whole(
      Key key, Column column, Function<Setting, List<Integer>> parser) {
    return declare(key, column, Integer.class, parser);
  }

  private static Axis<Double> real(Key key, Column column, Function<Setting, List<Double>> parser) {
    return declare(key, column, Double.class, parser);
  }

  private static <T> Axis<T> declare(
      Key key, Column column, Class<T> type, Function<Setting, List<T>> parser) {
    Axis<T> axis = new Axis<>(ALL.size(), key, column, type, parser);
    ALL.add(axis);
    return axis;
  }
}

package dev.trotterbench.jobs.grid;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.storage.Location;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.synthesis.Syntheses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks settings and turns them into a grid. Flags override the file, which overrides the paper.
 */
public final class Settings {
  private static final int MAX_COMPILATIONS = 1_000_000;
  private static final int MAX_STEPS = 1_000_000;
  private static final int MAX_SHOTS = 1_000_000_000;
  private static final int MAX_EFFORT = 1_000;

  /** At this rate the 15 two-qubit Pauli errors, p/16 each, are all that is left. */
  private static final double MAX_ERROR_RATE = 16.0 / 15;

  private final Map<Key, Setting> settings;
  private final Consumer<String> warnings;

  public Settings(@Nullable String configFile, Map<Key, Setting> flags, Consumer<String> warnings) {
    this.warnings = warnings;
    settings = ConfigFile.defaults();
    if (configFile != null) {
      String encoding =
          Optional.ofNullable(flags.get(Key.ENCODING)).map(Setting::single).orElse(null);
      settings.putAll(ConfigFile.read(Location.of(configFile), encoding, warnings));
    }
    settings.putAll(flags);
  }

  /** The grid. The settings are checked first, since the Hamiltonians can be slow to read. */
  public Grid grid() {
    RunSettings run = runSettings();
    List<CompileOptions> compilations = compilations(run);
    List<String> states = get(Key.STATES).names(InitialStates::check);
    List<Double> rates =
        get(Key.ERROR_RATES).numbers("a rate from 0 to 16/15", p -> p >= 0 && p <= MAX_ERROR_RATE);
    return new Grid(hamiltonians(), compilations, states, rates, run, typed());
  }

  public List<NamedHamiltonian> hamiltonians() {
    Map<String, String> reading = new HashMap<>();
    settings.forEach(
        (key, setting) -> {
          if (key.kind() == Key.Kind.READING) {
            reading.put(key.flagName(), String.join(",", setting.values()));
          }
        });
    return new Inputs(ReadOptions.of(reading), warnings).load(get(Key.HAMILTONIANS));
  }

  private RunSettings runSettings() {
    Setting shots = get(Key.SHOTS);
    return new RunSettings(
        find(Key.EXPERIMENT).map(Setting::single).orElse(null),
        get(Key.SEED).longValue(),
        shots.only(shots.wholeNumbers(1, MAX_SHOTS)),
        Engine.of(get(Key.ENGINE)),
        find(Key.DIAMOND_TARGET)
            .map(target -> target.only(target.numbers("a distance in (0, 2)", d -> d > 0 && d < 2)))
            .orElse(null));
  }

  /** Every distinct way to compile. An axis that a method ignores does not multiply its cells. */
  private List<CompileOptions> compilations(RunSettings run) {
    List<Integer> efforts =
        find(Key.EFFORT)
            .map(effort -> effort.wholeNumbers(1, MAX_EFFORT))
            .orElse(List.of(CompileOptions.DEFAULT_EFFORT));
    List<Double> budgets = get(Key.DROP_BUDGET).numbers("a budget of 0 or more", e -> e >= 0);
    List<MethodNames> methods = methodNames();
    List<ProductFormula> formulas =
        formulas(run, (double) methods.size() * efforts.size() * budgets.size());
    Set<CompileOptions> distinct = new LinkedHashSet<>();
    for (MethodNames names : methods) {
      for (int effort : efforts) {
        for (double budget : budgets) {
          for (ProductFormula formula : formulas) {
            distinct.add(names.options(formula, effort, budget, run.seed()).normalized());
          }
        }
      }
    }
    return List.copyOf(distinct);
  }

  private record MethodNames(
      String ordering, @Nullable String cover, @Nullable String path, String synthesis) {
    CompileOptions options(ProductFormula formula, int effort, double budget, long seed) {
      return new CompileOptions(ordering, cover, path, synthesis, formula, effort, budget, seed);
    }
  }

  private List<MethodNames> methodNames() {
    List<String> syntheses = get(Key.SYNTHESES).names(Syntheses::named);
    List<Optional<String>> covers = namesOrDefault(Key.COVERS, Orderings::cover);
    List<Optional<String>> paths = namesOrDefault(Key.PATHS, Orderings::path);
    List<MethodNames> methods = new ArrayList<>();
    for (String ordering : get(Key.ORDERINGS).names(Settings::checkOrdering)) {
      for (Optional<String> cover : covers) {
        for (Optional<String> path : paths) {
          for (String synthesis : syntheses) {
            methods.add(
                new MethodNames(ordering, cover.orElse(null), path.orElse(null), synthesis));
          }
        }
      }
    }
    return methods;
  }

  /** Only the compiler knows every name, since qdrift is not an ordering of terms. */
  private static void checkOrdering(String name) {
    new MethodNames(name, null, null, Syntheses.NONE)
        .options(new ProductFormula(1, 1, 1), 1, 0, 0)
        .normalized();
  }

  private List<Optional<String>> namesOrDefault(Key key, Consumer<String> check) {
    return find(key)
        .map(setting -> setting.names(check).stream().map(Optional::of).toList())
        .orElse(List.of(Optional.empty()));
  }

  private List<ProductFormula> formulas(RunSettings run, double methods) {
    List<Integer> stepCounts = get(Key.STEPS).wholeNumbers(1, MAX_STEPS);
    if (run.diamondTarget() != null && !stepCounts.equals(List.of(1))) {
      throw get(Key.STEPS)
          .refusal("cannot be given with a diamond target, which searches for them");
    }
    List<Double> orders =
        get(Key.TROTTER_ORDER)
            .numbers("1, 2 or 4", order -> order == 1 || order == 2 || order == 4);
    List<Double> times = get(Key.TIME).numbers("a finite time", anyTime -> true);
    if (methods * times.size() * stepCounts.size() * orders.size() > MAX_COMPILATIONS) {
      throw new BadInputException(
          "the grid has over a million circuits for each Hamiltonian; run it in parts, into one folder");
    }
    List<ProductFormula> formulas = new ArrayList<>();
    for (double time : times) {
      for (int steps : stepCounts) {
        orders.forEach(order -> formulas.add(new ProductFormula(time, steps, order.intValue())));
      }
    }
    return formulas;
  }

  private Map<String, List<String>> typed() {
    Map<String, List<String>> typed = new LinkedHashMap<>();
    settings.forEach(
        (key, setting) ->
            typed.put(
                key.configName(),
                (key.kind() == Key.Kind.LIST ? setting.split() : setting).values()));
    return typed;
  }

  private Optional<Setting> find(Key key) {
    return Optional.ofNullable(settings.get(key));
  }

  /** For the keys that paper.json sets. */
  private Setting get(Key key) {
    return find(key).orElseThrow();
  }
}

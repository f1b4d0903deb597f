package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CompileLine;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.SourceFinder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The compile lines for an experiment's circuits. Rows have names, and manifests what was typed.
 */
final class Commands {
  /** Stands in a line where the Hamiltonian's file is not known. */
  static final String UNKNOWN_FILE = "FILE";

  private final List<Manifest> latestFirst = new ArrayList<>();
  private final Map<List<String>, SourceFinder> finders = new HashMap<>();

  Commands(Selection selection, String experiment) {
    selection.runs().values().stream()
        .filter(run -> Selection.experiment(run).equals(experiment))
        .forEach(run -> latestFirst.add(0, run));
    selection.latestRun(experiment).ifPresent(inFocus -> latestFirst.add(0, inFocus));
  }

  /** Empty for a circuit that came as a file. */
  Optional<String> line(String hamiltonian, Variant method, double time, NoiseSetting noise) {
    Manifest run = runOf(hamiltonian).orElse(null);
    if (run == null) {
      return Optional.empty();
    }
    Map<String, List<String>> config = new HashMap<>(run.grid());
    for (String key :
        List.of(Axes.DEVICE.key().configName(), Axes.COMPILER.key().configName(), "keep_alive")) {
      config.put(
          key,
          latestFirst.stream()
              .flatMap(any -> any.grid().getOrDefault(key, List.of()).stream())
              .toList());
    }
    Optional<SourceFinder.Found> found = find(hamiltonian);
    found.map(SourceFinder.Found::dataset).ifPresent(name -> config.put("dataset", List.of(name)));
    Point place =
        method
            .place()
            .with(Axes.TIME, time)
            .with(Axes.DEVICE, noise.device())
            .with(Axes.ERROR_RATE, method.place().find(Axes.ERROR_RATE).orElse(noise.errorRate()))
            .with(Axes.SEED, latestFirst.get(0).seed());
    return CompileLine.of(
        place, found.map(SourceFinder.Found::source).orElse(UNKNOWN_FILE), config);
  }

  boolean knowsSourceOf(String hamiltonian) {
    return find(hamiltonian).isPresent();
  }

  /** A model as it was typed, since its name leaves out the default parameters. Else the name. */
  String spelling(String hamiltonian) {
    return find(hamiltonian)
        .map(SourceFinder.Found::source)
        .filter(source -> source.matches("\\w+:[^/]*=[^/]*"))
        .orElse(hamiltonian);
  }

  private Optional<Manifest> runOf(String hamiltonian) {
    return latestFirst.stream()
        .filter(run -> run.hamiltonians().containsKey(hamiltonian))
        .findFirst();
  }

  private Optional<SourceFinder.Found> find(String hamiltonian) {
    return runOf(hamiltonian)
        .flatMap(
            run -> {
              Manifest.Input input = run.inputs().get(hamiltonian);
              return finders
                  .computeIfAbsent(
                      run.grid().getOrDefault(Key.HAMILTONIANS.configName(), List.of()),
                      SourceFinder::new)
                  .find(hamiltonian, input == null ? null : input.origin());
            });
  }
}

package dev.trotterbench.jobs.results;

import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tracks which seed, shots, engine, cutoff, scores and versions are current for one experiment, as
 * its runs are taken in order. Rows that differ from these are left out of statistics.
 */
final class ExperimentState implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Stands for the hash of a name whose Hamiltonian now goes by another. */
  private static final String RENAMED = "";

  private final Map<String, String> hashes = new LinkedHashMap<>();
  private final Map<String, Manifest.Input> inputs = new HashMap<>();
  private final Map<String, String> versions = new HashMap<>();
  private Manifest latest;

  /** The latest run's, which are slow to parse for each row. */
  private @Nullable Double cutoff;

  private @Nullable String scores;

  ExperimentState(Manifest first) {
    latest = first;
  }

  Manifest latest() {
    return latest;
  }

  void advanceTo(Manifest run) {
    latest = run;
    cutoff = run.cutoff();
    scores = run.scores();
    retireFormerNames(run);
    hashes.putAll(run.hamiltonians());
    if (run.formatVersion() == 1) {
      // It recorded neither, so its rows must speak for themselves.
      inputs.keySet().removeAll(run.hamiltonians().keySet());
      versions.clear();
    }
    inputs.putAll(run.inputs());
    versions.putAll(run.versions());
  }

  /** A Hamiltonian is renamed when a namesake joins it in a run, or leaves it. */
  private void retireFormerNames(Manifest run) {
    Map<String, String> byOrigin = new HashMap<>();
    Map<String, List<String>> byHash = new HashMap<>();
    hashes.forEach(
        (name, hash) -> {
          if (!run.hamiltonians().containsKey(name) && !hash.equals(RENAMED)) {
            input(name).ifPresent(input -> byOrigin.put(input.origin(), name));
            byHash.computeIfAbsent(hash, unseen -> new ArrayList<>()).add(name);
          }
        });
    run.hamiltonians()
        .forEach(
            (name, hash) ->
                Optional.ofNullable(run.inputs().get(name))
                    .map(input -> byOrigin.get(input.origin()))
                    .or(
                        () ->
                            hash.equals(hashes.get(name))
                                ? Optional.empty()
                                : byHash.getOrDefault(hash, List.of()).stream()
                                    .filter(former -> areNamesakes(former, name))
                                    .findFirst())
                    .ifPresent(former -> hashes.put(former, RENAMED)));
  }

  /** Such as h2 and old/h2.txt, where the one name is the other with more of its path. */
  private static boolean areNamesakes(String one, String other) {
    String shorter = one.length() < other.length() ? one : other;
    String longer = one.length() < other.length() ? other : one;
    return longer.matches("(?s)(.*/)?" + Pattern.quote(shorter) + "(\\.[a-zA-Z]\\w*)*(#\\d+)?");
  }

  Optional<Manifest.Input> input(String hamiltonian) {
    return Optional.ofNullable(inputs.get(hamiltonian));
  }

  boolean hasCurrentHamiltonian(ResultRow row) {
    return isCurrent(hashes, row.text(Column.HAMILTONIAN), row.text(Column.HAMILTONIAN_HASH));
  }

  boolean includes(ResultRow row) {
    return latest.sampled(row)
        && Objects.equals(row.get(Column.CUTOFF), cutoff)
        && Objects.equals(row.get(Column.SCORES_ASKED), scores)
        && hasCurrentVersions(row);
  }

  boolean hasCurrentVersions(ResultRow row) {
    return hasCurrentHamiltonian(row) && outdated(versions, Versions.of(row)).isEmpty();
  }

  /** What the run has that is not current, if anything. */
  Optional<String> difference(Manifest run) {
    if (!run.samplesLike(latest)) {
      return Optional.of(Selection.sampling(run) + ", not " + Selection.sampling(latest));
    }
    List<String> replaced = outdated(hashes, run.hamiltonians());
    if (replaced.isEmpty()) {
      return outdated(versions, run.versions()).stream()
          .findFirst()
          .map(subject -> "a different version of " + subject);
    }
    String what =
        RENAMED.equals(hashes.get(replaced.get(0))) ? "a former name" : "a different version";
    String others = replaced.size() > 1 ? " and of " + (replaced.size() - 1) + " more" : "";
    return Optional.of(what + " of the Hamiltonian " + replaced.get(0) + others);
  }

  /** Whether recording the run would change nothing that is shown. */
  boolean agreesWith(Manifest run) {
    boolean sameMapping = Objects.equals(run.grid().get("mapping"), latest.grid().get("mapping"));
    return difference(run).isEmpty()
        && hashes.keySet().containsAll(run.hamiltonians().keySet())
        && run.inputs().entrySet().stream()
            .allMatch(
                now ->
                    input(now.getKey())
                        .map(was -> was.isLabelledLike(now.getValue()))
                        .orElse(sameMapping));
  }

  private static List<String> outdated(Map<String, String> current, Map<String, String> had) {
    return had.entrySet().stream()
        .filter(version -> !isCurrent(current, version.getKey(), version.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean isCurrent(Map<String, String> current, String subject, String version) {
    return version.equals(current.getOrDefault(subject, version));
  }
}

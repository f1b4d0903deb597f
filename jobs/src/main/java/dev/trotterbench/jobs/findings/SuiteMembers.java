package dev.trotterbench.jobs.findings;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.suites.models.Model;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which Hamiltonians came from a bundled suite. Rows do not say, but the runs' manifests do. */
final class SuiteMembers {
  private record Member(String experiment, String hamiltonian) {}

  private final Set<Member> members = new HashSet<>();

  /** The latest run that has a name decides. */
  SuiteMembers(Selection selection) {
    for (Manifest run : selection.runs().values()) {
      String experiment = Selection.experiment(run);
      run.hamiltonians().keySet().forEach(name -> members.remove(new Member(experiment, name)));
      fromSuites(run).forEach(name -> members.add(new Member(experiment, name)));
    }
  }

  boolean has(ResultRow row) {
    return members.contains(new Member(row.text(Column.EXPERIMENT), row.text(Column.HAMILTONIAN)));
  }

  /** Suites are read only if the run had other sources too. */
  private static Collection<String> fromSuites(Manifest run) {
    List<String> sources = run.grid().getOrDefault("hamiltonians", List.of());
    List<String> suites = sources.stream().filter(SuiteMembers::isSuite).toList();
    if (!suites.isEmpty() && suites.equals(sources)) {
      return run.hamiltonians().keySet();
    }
    return suites.stream()
        .flatMap(suite -> Suites.resolve(suite).orElseThrow().stream())
        .map(NamedHamiltonian::name)
        .toList();
  }

  private static boolean isSuite(String source) {
    String name = source.split(":", 2)[0];
    return Suites.descriptions().containsKey(name)
        && Stream.of(Model.values()).noneMatch(model -> model.label().equals(name));
  }
}

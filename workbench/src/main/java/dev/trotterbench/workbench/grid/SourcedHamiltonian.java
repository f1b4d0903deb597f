package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.Digest;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A Hamiltonian and the path it came from, which tells it from others of the same name. */
public record SourcedHamiltonian(String source, String origin, NamedHamiltonian named) {
  /** The origin stands for the path and the name within it, and gives neither away. */
  SourcedHamiltonian(String source, NamedHamiltonian named) {
    this(source, new Digest().add(source).add(named.name()).id(), named);
  }

  /** Gives namesakes the shortest ends of their paths that differ: a/h2 and b/h2, or h2.json. */
  static List<SourcedHamiltonian> withDistinctNames(List<SourcedHamiltonian> all) {
    Map<String, List<SourcedHamiltonian>> byName =
        all.stream().collect(Collectors.groupingBy(one -> one.named.name()));
    Set<String> taken = new HashSet<>();
    List<SourcedHamiltonian> distinct = new ArrayList<>();
    for (SourcedHamiltonian one : all) {
      String name = one.nameAmong(Objects.requireNonNull(byName.get(one.named.name())));
      String unique = name;
      for (int copy = 2; !taken.add(unique); copy++) {
        unique = name + "#" + copy;
      }
      distinct.add(new SourcedHamiltonian(one.source, one.origin, one.named.renamed(unique)));
    }
    return distinct;
  }

  private String nameAmong(List<SourcedHamiltonian> namesakes) {
    if (namesakes.size() == 1) {
      return named.name();
    }
    boolean sharesFolder =
        namesakes.stream().filter(other -> other.folders().equals(folders())).count() > 1;
    String last = sharesFolder ? source.substring(source.lastIndexOf('/') + 1) : named.name();
    int depth = 0;
    while (depth < folders().size() && isConfusable(namesakes, depth)) {
      depth++;
    }
    return depth == 0 ? last : String.join("/", lastFolders(depth)) + "/" + last;
  }

  private boolean isConfusable(List<SourcedHamiltonian> namesakes, int depth) {
    return namesakes.stream()
        .filter(other -> !other.folders().equals(folders()))
        .anyMatch(other -> other.lastFolders(depth).equals(lastFolders(depth)));
  }

  private List<String> folders() {
    List<String> segments = List.of(source.split("/+", -1));
    return segments.subList(0, segments.size() - 1);
  }

  private List<String> lastFolders(int count) {
    List<String> folders = folders();
    return folders.subList(Math.max(0, folders.size() - count), folders.size());
  }
}

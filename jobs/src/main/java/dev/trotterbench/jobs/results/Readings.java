package dev.trotterbench.jobs.results;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Decides which stored row stands for each imported file of counts. A file can be imported in
 * either bit order and no row is ever deleted, so the manifests decide: its last import counts.
 *
 * @param current for a hash of each file, the id of its row
 * @param replaced the ids of the files' other readings, whether or not those were ever stored
 */
record Readings(Map<String, String> current, Set<String> replaced) {
  static Readings after(Collection<Manifest> runs) {
    Map<String, String> current = new HashMap<>();
    Set<String> replaced = new HashSet<>();
    for (Manifest run : runs) {
      run.readings()
          .forEach(
              (file, ids) -> {
                ids.stream().findFirst().ifPresent(id -> current.put(file, id));
                replaced.addAll(ids);
              });
    }
    // One file's other reading may be what a second file really holds.
    current.values().forEach(replaced::remove);
    return new Readings(current, replaced);
  }
}

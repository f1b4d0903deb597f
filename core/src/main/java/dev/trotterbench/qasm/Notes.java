package dev.trotterbench.qasm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Collects the warnings from reading a file, such as of ignored barriers. They stay short however
 * long the file is.
 */
final class Notes {
  private static final int MAX_KINDS_IGNORED = 8;

  private final Map<String, Integer> ignored = new LinkedHashMap<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();

  void ignore(String kind) {
    boolean hasRoom = ignored.containsKey(kind) || ignored.size() < MAX_KINDS_IGNORED;
    ignored.merge(hasRoom ? kind : "others", 1, Integer::sum);
  }

  /** Only the first warning on a topic is kept. */
  void warn(String topic, Token at, String warning) {
    warnings.putIfAbsent(topic, "line " + at.beginLine + ": " + warning);
  }

  List<String> all() {
    List<String> all = new ArrayList<>(warnings.values());
    if (!ignored.isEmpty()) {
      all.add(
          ignored.entrySet().stream()
              .map(kind -> kind.getKey() + (kind.getValue() > 1 ? " ×" + kind.getValue() : ""))
              .collect(Collectors.joining(", ", "ignored in the OpenQASM: ", "")));
    }
    return all;
  }
}

package dev.trotterbench.jobs.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The one number in which some Hamiltonians differ, such as the field of {@code ising:h=0.5} or the
 * angle in the name of a file.
 *
 * @param family their spelling, with dots for that number
 */
record SweptNumber(String name, double value, String family) {
  private static final Pattern NUMBER =
      Pattern.compile("([A-Za-z]*)[=_]?((?:(?<==)-)?\\d*\\.?\\d+(?:e-?\\d+)?)");

  /** By Hamiltonian, for those whose spelling differs from others' in one number alone. */
  static Map<String, SweptNumber> among(List<String> hamiltonians, UnaryOperator<String> spelling) {
    Map<String, Map<String, SweptNumber>> families = new TreeMap<>();
    for (String hamiltonian : hamiltonians) {
      String text = spelling.apply(hamiltonian);
      for (MatchResult number : NUMBER.matcher(text).results().toList()) {
        String family = text.substring(0, number.start(2)) + "…" + text.substring(number.end(2));
        String name = number.group(1).isEmpty() ? "The number in the name" : number.group(1);
        families
            .computeIfAbsent(family, unseen -> new HashMap<>())
            .put(hamiltonian, new SweptNumber(name, Double.parseDouble(number.group(2)), family));
      }
    }
    // A Hamiltonian of a grid over two numbers goes with the longer sweep.
    Map<String, SweptNumber> swept = new HashMap<>();
    families.values().stream()
        .filter(members -> members.size() > 1)
        .sorted(Comparator.comparingInt(Map::size))
        .forEach(swept::putAll);
    return swept;
  }
}

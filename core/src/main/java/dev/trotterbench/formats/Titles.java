package dev.trotterbench.formats;

import dev.trotterbench.formats.terms.Operator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Decides whether a line above the terms is a title to skip, or a damaged term to refuse. A line in
 * doubt counts as a term, since a refused title is soon mended and a lost term is never noticed.
 */
final class Titles {
  private static final int LONGEST = 1000;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z},;|:*@\"'()\\[\\]]+");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)([-+]?(\\d[\\d.]*+|\\.\\d++|nan|inf|infinity|∞)([ed][-+]?\\d++)?j?){1,2}");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d+");

  /** X0 at the end, X(0) or "* Hadamard(0)" anywhere, or a leading decimal comma or ellipsis. */
  private static final Pattern TERM_SYNTAX =
      Pattern.compile(
          "(?i)(\\b|\\d)[XYZ]\\d+[\\])\\s+\"',;]*$|\\b(pauli)?[XYZ]\\((wires=)?\\[?\\d|\\*\\s*\\(?\\w+\\("
              + "|\\[[IXYZ]\\d|^[\\s(\"+-]*(\\d+,\\d|\\.\\.\\.|…)");

  /** A decimal number and its label or [], at the end of the line or before the next sign. */
  private static final Pattern WHOLE_TERM =
      Pattern.compile(
          "\\d\\.\\d[-+\\deji]*\\)?[\\s*]*([IXYZ][A-Z]*|\\[\\])\\s*($|[-+])|\\[\\]\\s*[-+]|\\d\\s*\\[\\d+\\^");

  /** Words that make a title of a line such as "XXZ model". */
  private static final Pattern SUBJECT =
      Pattern.compile("(?i)hamiltonian|model|chain|lattice|heisenberg|ising|qubit|spin");

  private static final Pattern EXPECTED =
      Pattern.compile("(?i)(\\S+ Qubit Hamiltonian|(Qubit|Fermion)Operator:?|H ?=|\"?sep=.\"?)");

  private Titles() {}

  /** For a line above the first term that does not parse as one. */
  static boolean isTitle(String line) {
    if (line.length() > LONGEST
        || TERM_SYNTAX.matcher(line).find()
        || WHOLE_TERM.matcher(line).find()) {
      return false;
    }
    List<String> words = words(line);
    if (words.isEmpty()) {
      return line.chars().noneMatch(c -> c == '(' || c == '[');
    }
    if (isDecimal(words.get(0))) {
      return false;
    }
    if (SUBJECT.matcher(line).find()) {
      return true;
    }
    if (words.stream().anyMatch(Titles::isDecimal) && words.stream().anyMatch(Titles::isLabel)) {
      return false;
    }
    boolean hasHalfATerm =
        isNumber(words.get(0)) || words.stream().anyMatch(Titles::resemblesLabel);
    return !hasHalfATerm || (words.size() > 2 && words.stream().anyMatch(Titles::isProse));
  }

  /** Whether a format prescribes this title, so that skipping it needs no warning. */
  static boolean isExpected(String line) {
    return EXPECTED.matcher(line.strip()).matches();
  }

  /** Such a line is no title where the terms below it end in their coefficients. */
  static boolean endsInCoefficient(String line) {
    List<String> words = words(line);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return words.size() <= 2 ? isNumber(last) : isDecimal(last);
  }

  private static List<String> words(String line) {
    return BETWEEN_WORDS
        .splitAsStream(line)
        .filter(word -> !word.isEmpty() && !word.equals("+") && !word.equals("-"))
        .toList();
  }

  private static boolean isLabel(String word) {
    return word.chars().allMatch(c -> Operator.letterCode((char) c) >= 0);
  }

  /** Any number but a count or a year. */
  private static boolean isDecimal(String word) {
    return isNumber(word) && !WHOLE_NUMBER.matcher(word).matches();
  }

  private static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  private static boolean resemblesLabel(String word) {
    return 2 * word.chars().filter(c -> Operator.letterCode((char) c) >= 0).count()
        >= word.length();
  }

  /** Whether it has three different letters that no Pauli string has. */
  private static boolean isProse(String word) {
    return word.toLowerCase(Locale.ROOT)
            .chars()
            .filter(c -> Character.isLetter(c) && Operator.letterCode((char) c) < 0)
            .distinct()
            .count()
        >= 3;
  }
}

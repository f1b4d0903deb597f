package dev.trotterbench.qasm;

/** Thrown when a line of OpenQASM cannot be read. {@link QasmReader} adds the file's name. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_QUOTED = 40;

  final int line;

  Refusal(Token at, String cause) {
    super(cause);
    line = at.beginLine;
  }

  static String quoted(Token token) {
    return quoted(token.image);
  }

  static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text) + "'";
  }

  /** A whole number from the file, which must not pass the limit. */
  static int boundedNumber(Token at, String digits, int limit) {
    if (digits.isEmpty()
        || digits.length() > 9
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')
        || Integer.parseInt(digits) > limit) {
      throw new Refusal(at, quoted(at) + " must hold whole numbers up to the limit of " + limit);
    }
    return Integer.parseInt(digits);
  }
}

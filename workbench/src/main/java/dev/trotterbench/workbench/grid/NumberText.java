package dev.trotterbench.workbench.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them: 0.01, 1e-3, 1%, 1/3, pi/2 or 3*pi/4. */
final class NumberText {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?<sign>[-+]?)(?<factor>[\\d.]+(?:e[-+]?\\d+)?)?(?<pi>\\s*\\*?\\s*(?:pi|π))?(?:\\s*/\\s*(?<divisor>[\\d.]+)|\\s*(?<percent>%))?");

  private NumberText() {}

  /** Exact where the text is a plain decimal. */
  static Optional<BigDecimal> parse(String text) {
    Matcher form = FORM.matcher(text.strip().replace('−', '-'));
    if (!form.matches() || (form.group("factor") == null && form.group("pi") == null)) {
      return Optional.empty();
    }
    try {
      BigDecimal number =
          new BigDecimal(
              form.group("sign") + Objects.requireNonNullElse(form.group("factor"), "1"));
      number = form.group("pi") == null ? number : number.multiply(new BigDecimal(Math.PI));
      String divisor = form.group("percent") == null ? form.group("divisor") : "100";
      return Optional.of(
          divisor == null
              ? number
              : number.divide(new BigDecimal(divisor), MathContext.DECIMAL128));
    } catch (NumberFormatException | ArithmeticException notANumber) {
      return Optional.empty();
    }
  }
}

package dev.trotterbench.formats;

import dev.trotterbench.common.BadInputException;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A glob over names, with {@code *}, {@code ?}, {@code [2-4]} and <code>{JW,BK}</code>. The JDK's
 * globs match only paths, which cannot hold every name and differ between systems.
 */
public final class NamePattern {
  private final String glob;
  private final Pattern pattern;

  public NamePattern(String glob) {
    this.glob = glob;
    try {
      this.pattern = Pattern.compile(toRegex(glob), Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new BadInputException("the pattern '" + glob + "' has a faulty [...] or {...}", e);
    }
  }

  /** A name that holds the special characters itself matches as it is typed. */
  public boolean matches(String name) {
    return name.equals(glob) || pattern.matcher(name).matches();
  }

  @Override
  public String toString() {
    return glob;
  }

  private static String toRegex(String glob) {
    StringBuilder regex = new StringBuilder();
    int openBraces = 0;
    char previous = 0;
    for (int i = 0; i < glob.length(); i++) {
      char c = glob.charAt(i);
      openBraces += c == '{' ? 1 : c == '}' ? -1 : 0;
      regex.append(
          switch (c) {
            case '*' -> previous == '*' ? "" : ".*";
            case '?' -> ".";
            case '{' -> "(?:";
            case '}' -> ")";
            case ',' -> openBraces > 0 ? "|" : ",";
            case '!' -> previous == '[' ? "^" : "!";
            case '\\', '.', '^', '$', '+', '(', ')', '|', '&' -> "\\" + c;
            default -> String.valueOf(c);
          });
      previous = c;
    }
    return regex.toString();
  }
}

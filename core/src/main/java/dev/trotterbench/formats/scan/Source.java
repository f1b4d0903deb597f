package dev.trotterbench.formats.scan;

import dev.trotterbench.common.BadInputException;
import java.util.function.Consumer;

/**
 * A file, or a part of an archive, that is being read.
 *
 * @param place what messages call it
 * @param name what its Hamiltonian is called
 */
public record Source(String place, String name, Choices options, Consumer<String> warnings) {
  private static final int LONGEST_QUOTE = 60;

  public static Source ofFile(String fileName, Choices options, Consumer<String> warnings) {
    return new Source(fileName, withoutExtension(lastSegment(fileName)), options, warnings);
  }

  public Source member(String path, String memberName) {
    return new Source(place + ", " + path, memberName, options, warnings);
  }

  public BadInputException refusal(String cause) {
    return new BadInputException(printable(place + ": " + cause));
  }

  public BadInputException refusal(String cause, Throwable reason) {
    return new BadInputException(printable(place + ": " + cause), reason);
  }

  public void warn(String message) {
    warnings.accept(printable(place + ": " + message));
  }

  /** The start of a piece of the file, in quotes. */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + "'";
  }

  /** Keeps a message on one line, and a file's control characters from the terminal. */
  public static String printable(String message) {
    return message.replaceAll("[\\t\\n]", " ").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  public static String lastSegment(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The 5 of LiH_1.5 is not an extension. */
  public static String withoutExtension(String path) {
    String name = path.endsWith(".gz") ? path.substring(0, path.length() - 3) : path;
    int dot = name.lastIndexOf('.');
    boolean hasExtension =
        dot > name.lastIndexOf('/') + 1
            && dot + 1 < name.length()
            && Character.isLetter(name.charAt(dot + 1));
    return hasExtension ? name.substring(0, dot) : name.isEmpty() ? path : name;
  }
}

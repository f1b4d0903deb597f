package dev.trotterbench.qasm;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A comment that begins with the words "initial layout" or "final layout", however spelt. */
record LayoutComment(Token token) {
  private static final Pattern STANDARD =
      Pattern.compile("//[ \t]*(initial|final)[-_]layout[ \t]*:");
  private static final Pattern OPENING = Pattern.compile("(?is)^.*?layout[\\s:=]*");
  private static final Pattern PUNCTUATION = Pattern.compile("np\\.int\\d+|\\*/$|[\\[\\](),$*]");
  private static final Pattern NUMBERS = Pattern.compile("\\d[\\d\\s]*");
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d[^\\d.]+\\d");
  private static final Pattern LIST_MARK = Pattern.compile("[:=\\[{]");

  /** The argument is "initial" or "final". */
  boolean isAbout(String which) {
    return token.image.replaceFirst("^\\W+", "").toLowerCase(Locale.ROOT).startsWith(which);
  }

  /** Whether it is spelt as we write it: "// initial-layout:". */
  boolean isStandard() {
    return STANDARD.matcher(token.image).lookingAt();
  }

  /** Whether it is "// initial-layout: auto", which leaves the choice of qubits to us. */
  boolean asksForPlacement() {
    return isStandard() && isAbout("initial") && list().equalsIgnoreCase("auto");
  }

  /** Whether it only talks about a layout, as "// Initial layout chosen by SABRE" does. */
  boolean isProse() {
    boolean triesToList =
        LIST_MARK.matcher(token.image).find() && TWO_NUMBERS.matcher(token.image).find();
    return !isStandard() && !triesToList && !NUMBERS.matcher(list()).matches();
  }

  /** Pairs such as {0: 5} are refused, since tools differ in which side is the physical qubit. */
  List<Integer> qubits() {
    String list = list();
    if (!NUMBERS.matcher(list).matches()) {
      throw new Refusal(
          token,
          Refusal.quoted(token.image.lines().findFirst().orElseThrow())
              + " must list the qubits that hold the Hamiltonian's qubits 0, 1, 2…, such as 5 3 6");
    }
    return Stream.of(list.split("\\s+", Registers.MAX_MEMBERS))
        .map(item -> Refusal.boundedNumber(token, item, Registers.MAX_MEMBERS))
        .toList();
  }

  private String list() {
    return PUNCTUATION
        .matcher(OPENING.matcher(token.image).replaceFirst(""))
        .replaceAll(" ")
        .strip();
  }
}

package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.Digest;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A user's program that turns a Hamiltonian into OpenQASM.
 *
 * @param words the program and its arguments
 * @param fileHashes of the files that the words name
 * @param version what the user says to tell a changed program from the earlier one
 */
public record CompilerCommand(
    String label,
    List<String> words,
    List<String> fileHashes,
    String version,
    double timeoutSeconds)
    implements Serializable {
  private static final Pattern LABELLED = Pattern.compile("(?s)\\s*(\\w[\\w.+-]*)\\s*=(.*)");
  private static final Pattern WORD_PART =
      Pattern.compile("\\G(?:(\\s+)|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+))");

  /** The commands by label. A version is LABEL=TEXT, or TEXT for all of them. */
  static Map<String, CompilerCommand> parse(
      Setting typed, Optional<Setting> versions, double timeoutSeconds) {
    Map<String, CompilerCommand> commands = new LinkedHashMap<>();
    List<String> versionItems = versions.map(Setting::values).orElse(List.of());
    for (String item : typed.values()) {
      Matcher parts = LABELLED.matcher(item);
      if (!parts.matches() || parts.group(2).isBlank()) {
        throw typed.refusal(
            "'" + item + "' is not LABEL=COMMAND, such as 'mine=python3 compile.py'");
      }
      String label = parts.group(1);
      String version =
          versionItems.stream()
              .filter(text -> text.startsWith(label + "=") || !text.contains("="))
              .map(text -> text.substring(text.indexOf('=') + 1))
              .collect(Collectors.joining(" "));
      List<String> words = words(parts.group(2), typed);
      if (commands.put(
              label,
              new CompilerCommand(
                  label, words, ProgramFiles.hashes(words), version, timeoutSeconds))
          != null) {
        throw typed.refusal("the label '" + label + "' is given twice");
      }
    }
    for (String text : versionItems) {
      if (text.contains("=") && !commands.containsKey(text.substring(0, text.indexOf('=')))) {
        throw versions.orElseThrow().refusal("'" + text + "' names no compiler");
      }
    }
    return commands;
  }

  /** Another command, file content or version makes new cells. */
  public String revision() {
    Digest digest = new Digest().add(version);
    words.forEach(digest::add);
    fileHashes.forEach(digest::add);
    return label + "@" + digest.id().substring(0, 8);
  }

  /** Whether nothing would show that the program has changed. */
  public boolean isUnversioned() {
    return fileHashes.isEmpty() && version.isEmpty();
  }

  /** Spaces separate words and quotes join them. No other character means anything. */
  private static List<String> words(String command, Setting typed) {
    List<String> words = new ArrayList<>(List.of(""));
    String text = command.strip();
    int end = 0;
    for (Matcher part = WORD_PART.matcher(text); part.find(); end = part.end()) {
      if (part.group(1) != null) {
        words.add("");
      } else {
        String piece =
            Objects.requireNonNullElseGet(
                part.group(4), () -> part.group().substring(1, part.group().length() - 1));
        words.set(words.size() - 1, words.get(words.size() - 1) + piece);
      }
    }
    if (end < text.length()) {
      throw typed.refusal("a quote is not closed in: " + text);
    }
    return List.copyOf(words);
  }
}

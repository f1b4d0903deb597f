package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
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
import java.util.stream.Stream;

/**
 * A compiler other than ours that turns a Hamiltonian into OpenQASM: a user's program, a built-in
 * adapter, or something in this JVM.
 *
 * @param fileHashes of the files that make up the program
 * @param version what the user says to tell a changed program from the earlier one
 */
public record CompilerCommand(
    String label, Kind kind, List<String> fileHashes, String version, double timeoutSeconds)
    implements Serializable {
  private static final Pattern LABELLED = Pattern.compile("(?s)\\s*(\\w[\\w.+-]*)\\s*=(.*)");
  private static final Pattern WORD_PART =
      Pattern.compile("\\G(?:(\\s+)|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+))");

  /** How it is reached. */
  public sealed interface Kind extends Serializable {}

  /**
   * A user's program.
   *
   * @param words the program and its arguments
   * @param staysAlive whether it takes one job after another
   */
  public record Typed(List<String> words, boolean staysAlive) implements Kind {}

  /**
   * An adapter of ours.
   *
   * @param requirements the packages that were found for it, as NAME==VERSION
   */
  public record BuiltIn(Adapter adapter, List<String> requirements) implements Kind {}

  /** Something that the caller supplies, which keeps to a time limit by itself. */
  public record InMemory(CircuitSource source) implements Kind {}

  /** Rows of the same label and version are taken for those of the same compiler. */
  public static CompilerCommand inMemory(String label, String version, CircuitSource source) {
    return new CompilerCommand(
        label, new InMemory(source), List.of(), version, Double.POSITIVE_INFINITY);
  }

  /**
   * An adapter, with the packages that are installed here.
   *
   * @throws BadInputException if one is missing
   */
  public static CompilerCommand builtIn(Adapter adapter, double timeoutSeconds) {
    return builtIn(adapter, Python.versions(adapter.packages()), "", timeoutSeconds);
  }

  private static CompilerCommand builtIn(
      Adapter adapter, Map<String, String> installed, String version, double timeoutSeconds) {
    List<String> requirements =
        adapter.packages().stream().map(name -> name + "==" + installed.get(name)).toList();
    return new CompilerCommand(
        adapter.label(),
        new BuiltIn(adapter, requirements),
        List.of(adapter.sourceHash()),
        version,
        timeoutSeconds);
  }

  /** Whether the setting has a command of its own, and not just names of adapters. */
  static boolean namesPrograms(Setting typed) {
    return typed.values().stream().anyMatch(item -> item.contains("="));
  }

  /**
   * The commands by label. A version is LABEL=TEXT, or TEXT for all of them.
   *
   * @param alive the labels of the programs that stay alive
   */
  static Map<String, CompilerCommand> parse(
      Setting typed, Optional<Setting> versions, Optional<Setting> alive, double timeoutSeconds) {
    Map<String, CompilerCommand> commands = new LinkedHashMap<>();
    List<String> versionItems = versions.map(Setting::values).orElse(List.of());
    List<String> aliveLabels = alive.map(labels -> labels.split().values()).orElse(List.of());
    Map<String, String> installed = installed(typed);
    for (String item : typed.values()) {
      Adapter adapter = Adapter.named(item).orElse(null);
      Matcher parts = LABELLED.matcher(item);
      if (adapter == null && (!parts.matches() || parts.group(2).isBlank())) {
        throw typed.refusal(
            "'%s' is not LABEL=COMMAND, such as 'mine=python3 compile.py', nor one of %s"
                .formatted(
                    item,
                    Stream.of(Adapter.values())
                        .map(Adapter::label)
                        .collect(Collectors.joining(", "))));
      }
      String label = adapter == null ? parts.group(1) : adapter.label();
      String version =
          versionItems.stream()
              .filter(text -> text.startsWith(label + "=") || !text.contains("="))
              .map(text -> text.substring(text.indexOf('=') + 1))
              .collect(Collectors.joining(" "));
      CompilerCommand command;
      if (adapter == null) {
        List<String> words = words(parts.group(2), typed);
        Kind program = new Typed(words, aliveLabels.contains(label));
        command =
            new CompilerCommand(
                label, program, ProgramFiles.hashes(words), version, timeoutSeconds);
      } else {
        command = builtIn(adapter, installed, version, timeoutSeconds);
      }
      if (commands.put(label, command) != null) {
        throw typed.refusal("the label '" + label + "' is given twice");
      }
    }
    for (String text : versionItems) {
      if (text.contains("=") && !commands.containsKey(text.substring(0, text.indexOf('=')))) {
        throw versions.orElseThrow().refusal("'" + text + "' names no compiler");
      }
    }
    for (String label : aliveLabels) {
      if (!commands.containsKey(label)) {
        throw alive.orElseThrow().refusal("'" + label + "' names no compiler");
      }
    }
    return commands;
  }

  private static Map<String, String> installed(Setting typed) {
    try {
      return Python.versions(
          typed.values().stream()
              .flatMap(item -> Adapter.named(item).stream())
              .flatMap(adapter -> adapter.packages().stream())
              .distinct()
              .toList());
    } catch (BadInputException e) {
      throw typed.refusal(String.valueOf(e.getMessage()));
    }
  }

  /** Another command, file content or version makes new cells. An adapter shows its packages. */
  public String revision() {
    Digest digest = new Digest().add(version);
    if (kind instanceof Typed program) {
      program.words().forEach(digest::add);
    }
    fileHashes.forEach(digest::add);
    String packages =
        kind instanceof BuiltIn tool ? "," + String.join(",", tool.requirements()) : "";
    return label + "@" + digest.id().substring(0, 8) + packages.replace("==", "@");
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

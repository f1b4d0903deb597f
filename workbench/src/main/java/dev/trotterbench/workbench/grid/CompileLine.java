package dev.trotterbench.workbench.grid;

import dev.trotterbench.device.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ranking names a circuit by a dozen columns, and a user wants the command that gives it. This
 * writes that command from the axes, so a new axis needs nothing here.
 */
public final class CompileLine {
  private CompileLine() {}

  /**
   * The line for a POSIX shell. More flags may be appended to it.
   *
   * @param place of a row, as {@link Point#of} gives it
   * @param hamiltonian a file, a model or one member of a suite, as a user would type it
   * @param config as {@link Grid#config} gives it. It has the options for reading the Hamiltonian,
   *     the device's file and an outside compiler's command.
   * @return empty if the circuit came from a file, or from a device that the config lacks
   */
  public static Optional<String> of(
      Point place, String hamiltonian, Map<String, List<String>> config) {
    List<String> words = new ArrayList<>(List.of("trotterbench", "compile"));
    words.add(hamiltonian.matches("(?s)[-@].+") ? "./" + hamiltonian : hamiltonian);
    for (Key key : Key.READING) {
      if (config.containsKey(key.configName())) {
        add(words, key, String.join(",", typed(config, key)));
      }
    }
    for (Axis<?> axis : Axes.all()) {
      Object value = place.find(axis).orElse(null);
      if (shapesCircuit(axis, place) && !goesWithoutSaying(axis, value)) {
        Optional<String> word = word(axis, value, config);
        if (word.isEmpty()) {
          return Optional.empty();
        }
        add(words, axis.key(), word.get());
      }
    }
    place
        .find(Axes.COMPILER)
        .filter(typed(config, Key.KEEP_ALIVE)::contains)
        .ifPresent(label -> add(words, Key.KEEP_ALIVE, label));
    words.addAll(List.of("--format", "qasm3"));
    return Optional.of(words.stream().map(CompileLine::quoted).collect(Collectors.joining(" ")));
  }

  /** The text as one word for a POSIX shell. */
  public static String quoted(String text) {
    return text.matches("[\\w/.@-][\\w/.:,=+@-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** A cell's error rate shapes its circuit only under the drop budget auto. */
  private static boolean shapesCircuit(Axis<?> axis, Point place) {
    return axis.isPerCell()
        ? axis.isCompiled() && !place.has(Axes.DROP_BUDGET)
        : axis.isCompiled() || axis.role() == Axis.Role.METHOD || axis.equals(Axes.DEVICE);
  }

  /** Where a grid has several values by default, one circuit must name its own. */
  private static boolean goesWithoutSaying(Axis<?> axis, @Nullable Object value) {
    return (value == null && axis.nullWord().isEmpty())
        || axis.values(null).equals(Collections.singletonList(value));
  }

  /** Rows have only the labels of a device and of a compiler. */
  private static Optional<String> word(
      Axis<?> axis, @Nullable Object value, Map<String, List<String>> config) {
    if (value == null) {
      return axis.nullWord();
    }
    List<String> typed = typed(config, axis.key());
    if (axis.equals(Axes.DEVICE)) {
      return Stream.concat(
              typed.stream(), Topology.named(value.toString()).map(Topology::label).stream())
          .filter(item -> Devices.labels(new Setting("", List.of(item))).contains(value))
          .findFirst();
    }
    if (axis.equals(Axes.COMPILER)) {
      return typed.stream().filter(item -> item.split("=", 2)[0].strip().equals(value)).findFirst();
    }
    return Optional.of(
        value instanceof Double number
            ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
            : value.toString());
  }

  private static List<String> typed(Map<String, List<String>> config, Key key) {
    return config.getOrDefault(key.configName(), List.of());
  }

  private static void add(List<String> words, Key key, String value) {
    String flag = "--" + Objects.requireNonNullElse(key.singular(), key.flagName());
    words.addAll(value.matches("(?s)[-@].*") ? List.of(flag + "=" + value) : List.of(flag, value));
  }
}

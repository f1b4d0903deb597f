package dev.trotterbench.jobs.hardware;

import static dev.trotterbench.jobs.hardware.BitOrder.LEFT;
import static dev.trotterbench.jobs.hardware.BitOrder.RIGHT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.formats.literal.LiteralTree;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.jobs.hardware.SavedCounts.Keys;
import dev.trotterbench.jobs.hardware.SavedCounts.Spelling;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Tells from a file's shape which tool saved it, and finds its table. docs/hardware.md has the
 * forms.
 */
final class CountsForms {
  private static final List<String> BRAKET_TABLES =
      List.of(
          "measurements",
          "measurementCounts",
          "measurement_counts",
          "measurementProbabilities",
          "measurement_probabilities");
  private static final double PROBABILITY_TOLERANCE = 1e-3;

  private final LiteralTree.Parsed file;
  private final JsonNode root;
  private final int bits;

  /** Outcomes as the file spells them, with how often or how likely each is. */
  private record Table(Map<String, Double> weights, boolean areProbabilities) {}

  /** The circuit measures so many bits. */
  CountsForms(LiteralTree.Parsed file, int bits) {
    this.file = file;
    this.bits = bits;
    root = file.root().path(0).isObject() ? only(file.root(), "the list") : file.root();
  }

  SavedCounts find() {
    if (root.has("cirq_type")) {
      return unpacked(PackedShots.ofCirq(root), LEFT);
    }
    if (root.has("bits") && (root.path("counts").isArray() || root.path("shots").isObject())) {
      return unpacked(PackedShots.ofTket(root), LEFT);
    }
    List<JsonNode> registers =
        root.findParents("num_bits").stream()
            .filter(parent -> parent.has("array") || parent.has("samples"))
            .toList();
    if (!registers.isEmpty()) {
      return sampled(registers);
    }
    for (String name : BRAKET_TABLES) {
      if (root.path(name).isContainerNode()) {
        return saved(table(root.path(name)), table -> braket(name));
      }
    }
    JsonNode result = root.has("results") ? only(root.path("results"), "'results'") : root;
    JsonNode data = result.has("data") ? result.path("data") : result;
    if (data.has("counts")) {
      return saved(
          table(data.path("counts")),
          table -> root.has("results") ? Spelling.of(Keys.BITS, RIGHT) : bare(table, false));
    }
    JsonNode ionQ = data.has("histogram") ? data.path("histogram") : data.path("probabilities");
    if (ionQ.has("registers")) {
      return saved(
          table(only(ionQ.path("registers"), "'registers'")),
          table -> Spelling.of(Keys.BITS_OR_QUBITS, null));
    }
    return ionQ.isObject()
        ? saved(table(ionQ), table -> Spelling.of(Keys.INTEGERS_OF_QUBITS, RIGHT))
        : saved(table(root), table -> bare(table, table.areProbabilities));
  }

  /** A Sampler's result has one entry for each circuit and register. */
  private SavedCounts sampled(List<JsonNode> registers) {
    if (registers.size() > 1) {
      throw new CountsFault(
          "holds %s results or registers, where a file holds the one register of one circuit"
              .formatted(registers.size()));
    }
    JsonNode register = registers.get(0);
    return register.has("samples")
        ? saved(table(register.path("samples")), table -> Spelling.of(Keys.BITS, RIGHT))
        : unpacked(PackedShots.ofBitArray(register), RIGHT);
  }

  /** qBraid has the name measurement_counts too, with bit 0 on the right and no list of qubits. */
  private Spelling braket(String tableName) {
    List<Integer> listed = new ArrayList<>();
    root.path(root.has("measuredQubits") ? "measuredQubits" : "measured_qubits")
        .forEach(qubit -> listed.add(qubit.asInt(-1)));
    Spelling spelling = new Spelling(Keys.BITS_OR_QUBITS, LEFT, null, listed);
    return listed.isEmpty() && !tableName.equals("measurements")
        ? spelling.assuming("Braket")
        : spelling;
  }

  /** A table with nothing around it that names a tool. */
  private Spelling bare(Table table, boolean areProbabilities) {
    Set<String> keys = table.weights.keySet();
    if (keys.stream().allMatch(key -> key.startsWith("("))) {
      return Spelling.of(Keys.BITS, LEFT);
    }
    // Braket and Cirq print a Counter, and PennyLane NumPy's strings. So does anyone who tallies
    // shots.
    boolean isLikeQiskit = !file.calls().contains("Counter") && !file.calls().contains("str_");
    Spelling usual = Spelling.of(Keys.BITS, RIGHT);
    if (areIntegers(keys, areProbabilities)) {
      if (keys.stream().anyMatch(key -> new BigInteger(key).bitLength() > bits)) {
        return Spelling.of(Keys.INTEGERS_OF_QUBITS, isLikeQiskit ? RIGHT : null);
      }
      if (areProbabilities && !file.hasNumberKeys()) {
        return Spelling.of(Keys.INTEGERS_OF_EITHER, RIGHT);
      }
      usual = Spelling.of(Keys.INTEGERS_OF_BITS, RIGHT);
    } else if (keys.stream().noneMatch(key -> key.matches("[01]{2,}"))) {
      // Spaces and the prefixes 0x and 0b are Qiskit's alone.
      return usual;
    } else if (areProbabilities) {
      return Spelling.of(Keys.BITS, null);
    }
    return isLikeQiskit ? usual.assuming("Qiskit") : Spelling.of(usual.keys(), null);
  }

  /**
   * Keys of ones and zeros are bit strings, even of a wrong width, unless the file shows otherwise.
   */
  private boolean areIntegers(Set<String> keys, boolean areProbabilities) {
    boolean couldBeBits =
        !file.hasNumberKeys()
            && keys.stream().allMatch(key -> key.matches("[01]+"))
            && (keys.stream().allMatch(key -> key.length() == bits)
                || (!areProbabilities && keys.stream().anyMatch(key -> key.length() > 1)));
    return !couldBeBits && keys.stream().allMatch(Outcomes::isDecimal);
  }

  private SavedCounts unpacked(Map<String, Double> counts, BitOrder order) {
    return saved(new Table(counts, false), table -> Spelling.of(Keys.BITS, order));
  }

  private SavedCounts saved(Table table, Function<Table, Spelling> spelling) {
    double total = total(table.weights);
    if (total == 0) {
      throw new CountsFault("holds no counts");
    }
    if (table.areProbabilities) {
      JsonNode shots =
          root.has("shots") ? root.path("shots") : root.path("taskMetadata").path("shots");
      boolean isCount = shots.asInt() > 0 && shots.asInt() == shots.asDouble();
      return new SavedCounts(table.weights, isCount ? shots.asInt() : null, spelling.apply(table));
    }
    if (table.weights.values().stream().anyMatch(weight -> weight != Math.rint(weight))) {
      throw new CountsFault(
          "its values are neither whole counts nor probabilities that add up to 1");
    }
    if (total > Integer.MAX_VALUE) {
      throw new CountsFault(
          String.format(
              Locale.ROOT,
              "its counts add up to more than the limit of %,d shots",
              Integer.MAX_VALUE));
    }
    return new SavedCounts(table.weights, (int) total, spelling.apply(table));
  }

  /** From a map of outcomes, or a list with one for each shot. */
  private static Table table(JsonNode node) {
    Map<String, Double> weights = new LinkedHashMap<>();
    if (node.isArray()) {
      node.forEach(
          shot -> weights.merge(shot.isValueNode() ? shot.asText() : "[…]", 1.0, Double::sum));
      return new Table(weights, false);
    }
    boolean hasFractions = false;
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      weights.put(entry.getKey(), weight(entry.getKey(), entry.getValue()));
      hasFractions |= entry.getValue().isFloatingPointNumber();
    }
    return new Table(
        weights, hasFractions && Math.abs(total(weights) - 1) <= PROBABILITY_TOLERANCE);
  }

  static double weight(String key, JsonNode value) {
    if (value.isContainerNode()) {
      throw new CountsFault(
          Source.quote(key)
              + " has no count; expected counts as Qiskit, Braket, tket, Cirq, PennyLane or IonQ save them");
    }
    // Services that speak Protocol Buffers put large integers in quotes.
    if (!(value.isNumber() || Outcomes.isDecimal(value.asText())) || value.asDouble() < 0) {
      throw new CountsFault(
          "%s has %s, where a count of 0 or more is needed"
              .formatted(
                  Source.quote(key),
                  value.isNumber() ? value : value.isTextual() ? "text" : "no number"));
    }
    return value.asDouble();
  }

  private static double total(Map<String, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static JsonNode only(JsonNode container, String name) {
    if (container.size() != 1) {
      throw new CountsFault(
          "%s has %s entries, where a file holds those of one circuit"
              .formatted(name, container.size()));
    }
    return container.elements().next();
  }
}

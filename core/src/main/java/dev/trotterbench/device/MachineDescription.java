package dev.trotterbench.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a machine from trotterbench's own JSON format: a graph, and errors and times for the whole
 * machine or for each qubit and coupler.
 */
final class MachineDescription {
  private static final List<String> GRAPH_KEYS = List.of("description", "qubits", "edges");
  private static final List<String> EDGE_KEYS = List.of("edges", "connectivity", "coupling_map");

  /** Vendors put these beside a graph. */
  private static final List<String> UNREAD_KEYS =
      List.of("name", "dut_label", "computational_resonators");

  private static final List<String> NOISE_KEYS =
      List.of(
          "two_qubit_error",
          "one_qubit_error",
          "readout_error",
          "two_qubit_time",
          "one_qubit_time",
          "t1",
          "t2");
  private static final Pattern TIME =
      Pattern.compile("\\s*(\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?)\\s*(\\S*)\\s*");

  private final JsonPlace root;
  private final int qubits;

  /** The number of each qubit, if the file calls them by name. */
  private final Map<String, Integer> numbers = new HashMap<>();

  MachineDescription(JsonPlace root) {
    this.root = root;
    JsonPlace given = root.get("qubits");
    if (given.node().isArray()) {
      given.qubitItems().forEach(this::addName);
    }
    qubits =
        given.node().isArray()
            ? given.node().size()
            : given.wholeNumber(1, DeviceReader.MAX_QUBITS);
    List<String> keys = Stream.concat(GRAPH_KEYS.stream(), NOISE_KEYS.stream()).toList();
    root.node()
        .fieldNames()
        .forEachRemaining(
            key -> {
              if (!keys.contains(key) && !EDGE_KEYS.contains(key) && !UNREAD_KEYS.contains(key)) {
                throw root.get(key).refusal("unknown key; choose from " + String.join(", ", keys));
              }
            });
  }

  private void addName(JsonPlace name) {
    if (!name.node().isTextual()) {
      throw name.refusal("expected a name in quotes; for numbered qubits, give how many there are");
    }
    if (numbers.putIfAbsent(name.node().asText(), numbers.size()) != null) {
      throw name.refusal("two qubits have this name");
    }
  }

  Machine machine(String label) {
    JsonPlace given = edgesPlace();
    List<CouplingGraph.Edge> listed =
        given.node().isArray()
            ? given.items().stream().map(edge -> edge.edge(this::number)).toList()
            : null;
    CouplingGraph graph = listed == null ? named(given) : new CouplingGraph(qubits, listed);
    if (NOISE_KEYS.stream().allMatch(key -> root.get(key).isAbsent())) {
      return new Machine(label, graph, null);
    }
    if (root.get("two_qubit_time").isAbsent()
        && !(root.get("t1").isAbsent() && root.get("t2").isAbsent())) {
      throw root.refusal(
          "t1 and t2 act while a qubit waits for gates, so they need two_qubit_time");
    }
    if (graph.edgeCount() > 0
        && !root.get("two_qubit_error").node().isArray()
        && !root.get("two_qubit_time").node().isArray()) {
      Calibration.GateFigures every = gates("two_qubit", 1).get(0);
      return every.error() < 1
          ? new Machine(label, graph, new Calibration(qubitFigures(), Map.of(), every, null))
          : withCouplers(label, List.of());
    }
    return withCouplers(label, listed == null ? graph.edges() : listed);
  }

  private Machine withCouplers(String label, List<CouplingGraph.Edge> edges) {
    List<Calibration.GateFigures> cnots = gates("two_qubit", edges.size());
    Map<CouplingGraph.Edge, Calibration.GateFigures> couplers = new HashMap<>();
    for (int i = 0; i < edges.size(); i++) {
      couplers.merge(
          edges.get(i),
          cnots.get(i),
          (first, again) -> again.error() < first.error() ? again : first);
    }
    couplers.values().removeIf(coupler -> coupler.error() >= 1);
    return new Machine(
        label,
        new CouplingGraph(qubits, couplers.keySet()),
        new Calibration(qubitFigures(), couplers));
  }

  private List<Calibration.Qubit> qubitFigures() {
    List<Calibration.GateFigures> sx = gates("one_qubit", qubits);
    double[] t1 = figures("t1", qubits, MachineDescription::lifetime, Double.POSITIVE_INFINITY);
    double[] t2 = figures("t2", qubits, MachineDescription::lifetime, Double.POSITIVE_INFINITY);
    double[] readout = figures("readout_error", qubits, JsonPlace::probability, 0);
    return IntStream.range(0, qubits)
        .mapToObj(i -> new Calibration.Qubit(sx.get(i), t1[i], t2[i], readout[i], readout[i]))
        .toList();
  }

  private JsonPlace edgesPlace() {
    List<JsonPlace> given =
        EDGE_KEYS.stream().map(root::get).filter(place -> !place.isAbsent()).toList();
    if (given.size() > 1) {
      throw given.get(1).refusal("the edges are given twice");
    }
    return given.isEmpty() ? root.get("edges") : given.get(0);
  }

  private int number(JsonPlace qubit) {
    if (numbers.isEmpty()) {
      return qubit.wholeNumber(0, qubits - 1);
    }
    Integer number = qubit.node().isTextual() ? numbers.get(qubit.node().asText()) : null;
    if (number == null) {
      throw qubit.refusal("expected one of the names in \"qubits\"");
    }
    return number;
  }

  private CouplingGraph named(JsonPlace edges) {
    String name = edges.node().asText();

    CouplingGraph graph =
        Topology.named(name)
            .orElseThrow(
                () ->
                    edges.refusal(
                        "expected a list of pairs, or all-to-all, line, ring, square or heavy-hex"))
            .graph(qubits);
    if (graph.qubits() != qubits) {
      throw edges.refusal(
          "no %s has %s qubits; the next has %s".formatted(name, qubits, graph.qubits()));
    }
    return graph;
  }

  private List<Calibration.GateFigures> gates(String kind, int count) {
    double[] errors = figures(kind + "_error", count, JsonPlace::probability, 0);
    double[] times = figures(kind + "_time", count, MachineDescription::seconds, 0);
    return IntStream.range(0, count)
        .mapToObj(i -> new Calibration.GateFigures(errors[i], times[i]))
        .toList();
  }

  private double[] figures(String key, int count, ToDoubleFunction<JsonPlace> read, double ideal) {
    JsonPlace given = root.get(key);
    if (!given.node().isArray()) {
      double same = given.isAbsent() ? ideal : read.applyAsDouble(given);
      return IntStream.range(0, count).mapToDouble(i -> same).toArray();
    }
    if (given.node().size() != count) {
      throw given.refusal(
          "expected one value, or a list of %s, not of %s".formatted(count, given.node().size()));
    }
    return given.items().stream().mapToDouble(read).toArray();
  }

  private static double lifetime(JsonPlace time) {
    if (seconds(time) == 0) {
      throw time.refusal("expected a time above zero");
    }
    return seconds(time);
  }

  private static double seconds(JsonPlace time) {
    Matcher parts = TIME.matcher(time.node().asText().replaceAll("\\h", " "));
    if (!parts.matches()) {
      throw time.refusal("expected a time with its unit, such as \"200 us\"");
    }
    return Double.parseDouble(parts.group(1)) * time.secondsPer(parts.group(2));
  }
}

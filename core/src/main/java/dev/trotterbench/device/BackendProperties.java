package dev.trotterbench.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a machine from IBM's backend properties, as Qiskit saves them. A figure that is missing
 * takes the median of its kind, since taking it for perfect would draw circuits to the very qubits
 * that were not measured.
 */
final class BackendProperties {
  static final Set<String> CNOT_LIKE = Set.of("cx", "cz", "ecr");

  /**
   * The one-qubit gate of one pulse. Older files have the second where newer ones have the first.
   */
  private static final List<String> PULSES = List.of("sx", "u2");

  /** A qubit is of no use if one of these does not work on it. */
  private static final Set<String> NEEDED = Set.of("sx", "u2", "rz", "u1", "measure");

  private static final double MISSING = Double.NaN;

  /** Keeps the place of a qubit that no circuit may use. */
  private static final Calibration.Qubit BROKEN =
      new Calibration.Qubit(new Calibration.GateFigures(1, 0), 1, 1, 0.5, 0.5);

  private final JsonPlace root;
  private final Consumer<String> warnings;
  private final List<JsonPlace> qubits;
  private final BitSet broken = new BitSet();

  BackendProperties(JsonPlace root, Consumer<String> warnings) {
    this.root = root;
    this.warnings = warnings;
    qubits = root.get("qubits").qubitItems();
  }

  Machine machine(String label) {
    List<JsonPlace> gates = root.get("gates").items();
    findBrokenQubits(gates);
    Map<CouplingGraph.Edge, Calibration.GateFigures> couplers =
        working(gates, CNOT_LIKE, "two-qubit");
    Map<CouplingGraph.Edge, Calibration.GateFigures> rzz = working(gates, Set.of("rzz"), "rzz");
    rzz.keySet().retainAll(couplers.keySet());
    return new Machine(
        label,
        new CouplingGraph(qubits.size(), couplers.keySet(), broken),
        new Calibration(qubits(pulses(gates)), couplers, null, rzz),
        ListedGates.of(gates));
  }

  /** For each pair on which a gate of these names works, the figures of the best one. */
  private Map<CouplingGraph.Edge, Calibration.GateFigures> working(
      List<JsonPlace> gates, Set<String> names, String kind) {
    Map<CouplingGraph.Edge, JsonPlace> couplers = new LinkedHashMap<>();
    for (JsonPlace gate : gates) {
      if (names.contains(name(gate)) && isOperational(gate.get("parameters"))) {
        couplers.merge(
            gate.get("qubits").edge(this::number),
            gate.get("parameters"),
            BackendProperties::lesserError);
      }
    }
    couplers.keySet().removeIf(edge -> broken.get(edge.low()) || broken.get(edge.high()));
    couplers.values().removeIf(parameters -> gateError(parameters) >= 1);
    List<Calibration.GateFigures> figures = gates(kind, List.copyOf(couplers.values()));
    Map<CouplingGraph.Edge, Calibration.GateFigures> byEdge = new HashMap<>();
    couplers.keySet().forEach(edge -> byEdge.put(edge, figures.get(byEdge.size())));
    return byEdge;
  }

  private void findBrokenQubits(List<JsonPlace> gates) {
    IntStream.range(0, qubits.size())
        .filter(i -> !isOperational(qubits.get(i)))
        .forEach(broken::set);
    gates.stream()
        .filter(gate -> NEEDED.contains(name(gate)) && !isOperational(gate.get("parameters")))
        .flatMap(gate -> gate.get("qubits").items().stream())
        .forEach(qubit -> broken.set(number(qubit)));
    if (!broken.isEmpty()) {
      warnings.accept(
          "%s: left out the qubits that are not operational: %s"
              .formatted(
                  root.fileName(),
                  broken.stream().mapToObj(String::valueOf).collect(Collectors.joining(", "))));
    }
  }

  /** The parameters of each qubit's pulse. */
  private List<JsonPlace> pulses(List<JsonPlace> gates) {
    Map<Integer, JsonPlace> pulses = new HashMap<>();
    for (String name : PULSES) {
      Map<Integer, JsonPlace> ofKind = new HashMap<>();
      for (JsonPlace gate : gates) {
        if (name(gate).equals(name)) {
          gate.get("qubits")
              .items()
              .forEach(qubit -> ofKind.put(number(qubit), gate.get("parameters")));
        }
      }
      ofKind.forEach(pulses::putIfAbsent);
    }
    return IntStream.range(0, qubits.size())
        .mapToObj(i -> pulses.getOrDefault(i, root.get("no sx")))
        .toList();
  }

  /** What a broken qubit reports is not read, so it enters no median. */
  private List<Calibration.Qubit> qubits(List<JsonPlace> pulses) {
    List<Calibration.GateFigures> sx = gates("sx", ofWorking(pulses));
    List<JsonPlace> working = ofWorking(qubits);
    double[] t1 = filled("T1", working, qubit -> lifetime(qubit, "T1"), Double.POSITIVE_INFINITY);
    double[] t2 = filled("T2", working, qubit -> lifetime(qubit, "T2"), Double.POSITIVE_INFINITY);
    double[] zeroToOne =
        filled("readout error of 0", working, qubit -> readout(qubit, "prob_meas1_prep0"), 0);
    double[] oneToZero =
        filled("readout error of 1", working, qubit -> readout(qubit, "prob_meas0_prep1"), 0);
    List<Calibration.Qubit> all = new ArrayList<>();
    for (int i = 0; i < working.size(); i++) {
      all.add(new Calibration.Qubit(sx.get(i), t1[i], t2[i], zeroToOne[i], oneToZero[i]));
    }
    broken.stream().forEach(qubit -> all.add(qubit, BROKEN));
    return all;
  }

  private List<JsonPlace> ofWorking(List<JsonPlace> byQubit) {
    return IntStream.range(0, byQubit.size())
        .filter(i -> !broken.get(i))
        .mapToObj(byQubit::get)
        .toList();
  }

  private int number(JsonPlace qubit) {
    return qubit.wholeNumber(0, qubits.size() - 1);
  }

  static String name(JsonPlace gate) {
    return gate.get("gate").node().asText();
  }

  static boolean isOperational(JsonPlace parameters) {
    return find(parameters, "operational")
        .map(entry -> entry.get("value"))
        .map(value -> value.node().isBoolean() ? value.node().asBoolean() : value.fraction("") != 0)
        .orElse(true);
  }

  private static String unit(JsonPlace entry) {
    return entry.get("unit").node().asText();
  }

  private List<Calibration.GateFigures> gates(String kind, List<JsonPlace> gates) {
    double[] errors = filled(kind + " gate_error", gates, BackendProperties::gateError, 0);
    double[] lengths =
        filled(kind + " gate_length", gates, gate -> seconds(gate, "gate_length"), 0);
    return IntStream.range(0, errors.length)
        .mapToObj(i -> new Calibration.GateFigures(errors[i], lengths[i]))
        .toList();
  }

  private double[] filled(
      String figure, List<JsonPlace> owners, ToDoubleFunction<JsonPlace> read, double ideal) {
    double[] values = owners.stream().mapToDouble(read).toArray();
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (known.length < values.length) {
      warnings.accept(
          "%s: %s of %s values of %s are missing; took %s"
              .formatted(
                  root.fileName(),
                  values.length - known.length,
                  values.length,
                  figure,
                  known.length == 0
                      ? "the machine for perfect in that"
                      : "the median of the others"));
    }
    double standIn = known.length == 0 ? ideal : known[known.length / 2];
    return Arrays.stream(values).map(value -> Double.isNaN(value) ? standIn : value).toArray();
  }

  /** A missing error counts as larger than any. */
  private static JsonPlace lesserError(JsonPlace first, JsonPlace second) {
    return Double.compare(gateError(second), gateError(first)) < 0 ? second : first;
  }

  static double gateError(JsonPlace parameters) {
    return find(parameters, "gate_error")
        .map(entry -> entry.get("value").fraction(unit(entry)))
        .orElse(MISSING);
  }

  private static double readout(JsonPlace qubit, String name) {
    return find(qubit, name)
        .or(() -> find(qubit, "readout_error"))
        .map(entry -> entry.get("value").probability(unit(entry)))
        .orElse(MISSING);
  }

  /** A measurement that failed is at times saved as zero. */
  private static double lifetime(JsonPlace qubit, String name) {
    double seconds = seconds(qubit, name);
    return seconds == 0 ? MISSING : seconds;
  }

  private static double seconds(JsonPlace parameters, String name) {
    return find(parameters, name)
        .map(entry -> entry.get("value").number() * entry.secondsPer(unit(entry)))
        .orElse(MISSING);
  }

  private static Optional<JsonPlace> find(JsonPlace parameters, String name) {
    return (parameters.isAbsent() ? List.<JsonPlace>of() : parameters.items())
        .stream()
            .filter(
                entry ->
                    entry.get("name").node().asText().equals(name)
                        && !entry.get("value").isAbsent())
            .findFirst();
  }
}

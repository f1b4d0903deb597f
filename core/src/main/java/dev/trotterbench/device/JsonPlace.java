package dev.trotterbench.device;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.BadInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A value in a device's JSON file together with its path, so that a refusal can say where the fault
 * is.
 */
record JsonPlace(String fileName, String path, JsonNode node) {
  private static final Map<String, Double> SECONDS_BY_UNIT =
      Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "µs", 1e-6, "μs", 1e-6, "ns", 1e-9, "ps", 1e-12);
  private static final Pattern FRACTION =
      Pattern.compile(
          "\\h*+((?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?)\\h*+(%?)\\h*+");

  JsonPlace get(String key) {
    return new JsonPlace(fileName, path.isEmpty() ? key : path + "." + key, node.path(key));
  }

  boolean isAbsent() {
    return node.isMissingNode()
        || node.isNull()
        || (node.isDouble() && Double.isNaN(node.asDouble()));
  }

  List<JsonPlace> items() {
    if (!node.isArray()) {
      throw refusal("expected a list");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new JsonPlace(fileName, path + "[" + i + "]", node.get(i)))
        .toList();
  }

  int wholeNumber(int least, int most) {
    if (!node.isInt() || node.asInt() < least || node.asInt() > most) {
      throw refusal("expected a whole number from " + least + " to " + most);
    }
    return node.asInt();
  }

  /** The items of the list that has one for each qubit. */
  List<JsonPlace> qubitItems() {
    if (node.isEmpty() || node.size() > DeviceReader.MAX_QUBITS) {
      throw refusal("expected 1 to " + DeviceReader.MAX_QUBITS + " qubits");
    }
    return items();
  }

  CouplingGraph.Edge edge(ToIntFunction<JsonPlace> numberOfQubit) {
    List<Integer> ends = items().stream().map(numberOfQubit::applyAsInt).toList();
    if (ends.size() != 2 || ends.get(0).equals(ends.get(1))) {
      throw refusal("expected two different qubits");
    }
    return CouplingGraph.Edge.of(ends.get(0), ends.get(1));
  }

  double number() {
    if (!node.isNumber() || !(node.asDouble() >= 0 && Double.isFinite(node.asDouble()))) {
      throw refusal("expected a number of 0 or more");
    }
    return node.asDouble();
  }

  /** A number, or text such as "0.5%". The unit is the one that stands beside the value, if any. */
  double fraction(String unit) {
    if (!node.isTextual() && !unit.equals("%")) {
      return number();
    }
    Matcher parts = FRACTION.matcher(node.asText());
    if (!parts.matches()) {
      throw refusal("expected a number of 0 or more, or a percentage such as \"0.5%\"");
    }
    // In decimal, so that "0.7%" is the very double that 0.007 is.
    int places = unit.equals("%") || !parts.group(2).isEmpty() ? 2 : 0;
    return new BigDecimal(parts.group(1)).movePointLeft(places).doubleValue();
  }

  double probability() {
    return probability("");
  }

  double probability(String unit) {
    if (fraction(unit) > 1) {
      throw refusal("expected a probability, from 0 to 1 or from \"0%\" to \"100%\"");
    }
    return fraction(unit);
  }

  double secondsPer(String unit) {
    Double seconds = SECONDS_BY_UNIT.get(unit);
    if (seconds == null) {
      throw refusal("a time needs one of the units s, ms, us, ns and ps");
    }
    return seconds;
  }

  BadInputException refusal(String cause) {
    return new BadInputException(fileName + (path.isEmpty() ? "" : ", " + path) + ": " + cause);
  }
}

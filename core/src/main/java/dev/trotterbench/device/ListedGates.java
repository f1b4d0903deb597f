package dev.trotterbench.device;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The gates that a machine's calibration lists, each in the direction in which the machine has it.
 *
 * @param entanglers for each coupler, its working cx, cz or ecr with the least error
 * @param rotations the same for rzz, where a coupler has one
 * @param hasSx if not, its one-qubit gates are the older u1, u2 and u3
 */
public record ListedGates(
    Map<CouplingGraph.Edge, Directed> entanglers,
    Map<CouplingGraph.Edge, Directed> rotations,
    boolean hasSx)
    implements Serializable {
  /** A gate by its name, on its first and its second qubit. */
  public record Directed(String name, int first, int second) implements Serializable {}

  /** From the list "gates" of IBM's properties, which {@link BackendProperties} has checked. */
  static ListedGates of(List<JsonPlace> gates) {
    List<JsonPlace> working =
        gates.stream()
            .filter(gate -> BackendProperties.isOperational(gate.get("parameters")))
            .toList();
    return new ListedGates(
        best(working, BackendProperties.CNOT_LIKE),
        best(working, Set.of("rzz")),
        working.stream().noneMatch(gate -> BackendProperties.name(gate).equals("u2"))
            || working.stream().anyMatch(gate -> BackendProperties.name(gate).equals("sx")));
  }

  private static Map<CouplingGraph.Edge, Directed> best(List<JsonPlace> gates, Set<String> names) {
    Map<CouplingGraph.Edge, Directed> best = new HashMap<>();
    gates.stream()
        .filter(gate -> names.contains(BackendProperties.name(gate)))
        .sorted(
            Comparator.comparingDouble(gate -> BackendProperties.gateError(gate.get("parameters"))))
        .forEach(
            gate -> {
              JsonNode ends = gate.get("qubits").node();
              Directed listed =
                  new Directed(
                      BackendProperties.name(gate), ends.path(0).asInt(), ends.path(1).asInt());
              best.putIfAbsent(CouplingGraph.Edge.of(listed.first, listed.second), listed);
            });
    return best;
  }
}

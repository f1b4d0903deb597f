package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.qasm.outside.CircuitFidelity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The gates that a file can name: the standard ones, and its own, which take their place. */
final class GateLibrary {
  private static final int MAX_DEPTH = 100;

  /** Statements and operations in the bodies of all the definitions together. */
  private static final int MAX_BODY_SIZE =
      (int) Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 2_000);

  private final Map<String, GateDefinition> standard;
  private final Map<String, GateDefinition> own = new HashMap<>();
  private final Set<String> opaque = new HashSet<>();
  private final @Nullable PairRotations rotations;
  private int bodySize;

  /** A call within a definition, with its qubits as places among the definition's. */
  private record Step(GateDefinition gate, GateCall call, List<Integer> places) {
    double work() {
      return gate.work() + places.size() + operations(call) + (call.inverted() ? gate.gates() : 0);
    }

    void expand(double[] parameters, int[] on, List<Gate> out) {
      int[] qubits = new int[places.size()];
      Arrays.setAll(qubits, i -> on[places.get(i)]);
      gate.expand(angles(call, parameters), qubits, call.inverted(), out);
    }
  }

  GateLibrary(Map<String, GateDefinition> standard) {
    this(standard, null);
  }

  /** Without {@code rotations}, every gate comes down to CNOTs and one-qubit gates. */
  GateLibrary(Map<String, GateDefinition> standard, @Nullable PairRotations rotations) {
    this.standard = standard;
    this.rotations = rotations;
  }

  Map<String, GateDefinition> all() {
    Map<String, GateDefinition> all = new HashMap<>(standard);
    all.putAll(own);
    return all;
  }

  static double[] angles(GateCall call, double[] parameters) {
    double[] angles = new double[call.angles().size()];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = call.angles().get(i).at(parameters);
      if (!Double.isFinite(angles[i])) {
        throw new Refusal(
            call.name(), "an angle of " + Refusal.quoted(call.name()) + " is not finite");
      }
    }
    return angles;
  }

  /** The gate that is called, if the call suits it. */
  GateDefinition resolve(GateCall call) {
    Token name = call.name();
    GateDefinition gate = own.getOrDefault(name.image, standard.get(name.image));
    if (gate == null) {
      String cause =
          opaque.contains(name.image) || StandardGates.OPAQUE.contains(name.image)
              ? " is opaque, so what it does is unknown"
              : " is not defined";
      throw new Refusal(name, "the gate " + Refusal.quoted(name) + cause);
    }
    boolean qubitsSuit =
        call.operands().size() == gate.qubits() || gate.equals(GateDefinition.GLOBAL_PHASE);
    if (call.angles().size() != gate.parameters() || !qubitsSuit) {
      throw new Refusal(
          name,
          "the gate %s takes %s angles and %s qubits, not %s and %s"
              .formatted(
                  Refusal.quoted(name),
                  gate.parameters(),
                  gate.qubits(),
                  call.angles().size(),
                  call.operands().size()));
    }
    return rotations == null ? gate : rotations.keepingRzz(name.image, gate);
  }

  boolean isOwn(Token name) {
    return own.containsKey(name.image);
  }

  void declareOpaque(Token name) {
    grow(1, name);
    opaque.add(name.image);
  }

  void addToBody(List<GateCall> body, GateCall call) {
    grow(call.operands().size() + call.angles().size() + operations(call), call.name());
    body.add(call);
  }

  void define(Token name, List<String> parameters, List<String> qubits, List<GateCall> body) {
    grow(1, name);
    if (Set.copyOf(qubits).size() < qubits.size()
        || Set.copyOf(parameters).size() < parameters.size()) {
      throw new Refusal(
          name, "the gate " + Refusal.quoted(name) + " has two arguments of one name");
    }
    List<Step> steps =
        body.stream().map(call -> new Step(resolve(call), call, places(call, qubits))).toList();
    GateDefinition gate =
        new GateDefinition(
            parameters.size(),
            qubits.size(),
            steps.stream().mapToDouble(step -> step.gate.gates()).sum(),
            1 + steps.stream().mapToDouble(Step::work).sum(),
            1 + steps.stream().mapToInt(step -> step.gate.depth()).max().orElse(0),
            (angles, on, out) -> steps.forEach(step -> step.expand(angles, on, out)));
    if (gate.depth() > MAX_DEPTH) {
      throw new Refusal(name, "gate definitions are nested past the limit of " + MAX_DEPTH);
    }
    if (own.put(name.image, name.image.equals("ecr") ? oneCnotIfEqual(gate) : gate) != null) {
      throw new Refusal(name, "the gate " + Refusal.quoted(name) + " is defined twice");
    }
  }

  /** Some versions of Qiskit spell out ecr, one native gate, with four CNOTs. */
  private GateDefinition oneCnotIfEqual(GateDefinition spelt) {
    GateDefinition ecr = standard.get("ecr");
    if (ecr == null || spelt.parameters() != 0 || spelt.qubits() != 2 || spelt.work() > 1_000) {
      return spelt;
    }
    List<Gate> difference = new ArrayList<>();
    spelt.expand(new double[0], new int[] {0, 1}, false, difference);
    ecr.expand(new double[0], new int[] {0, 1}, true, difference);
    PlacedCircuit circuit = PlacedCircuit.of(new Circuit(2, 0, difference));
    Double fidelity =
        CircuitFidelity.of(Hamiltonian.of(2, List.of()), circuit, 0, 0).processFidelity();
    return fidelity != null && fidelity > 1 - 1e-12 ? ecr : spelt;
  }

  private static List<Integer> places(GateCall call, List<String> qubits) {
    List<Integer> places = new ArrayList<>();
    for (Operand operand : call.operands()) {
      int place = qubits.indexOf(operand.name().image);
      if (place < 0 || operand.index() != null || places.contains(place)) {
        throw new Refusal(
            operand.name(),
            Refusal.quoted(operand.name())
                + " must be a qubit of the definition, given once and with no index");
      }
      places.add(place);
    }
    return places;
  }

  private static int operations(GateCall call) {
    return call.angles().stream().mapToInt(Expression::operations).sum();
  }

  private void grow(int size, Token at) {
    bodySize += size;
    if (bodySize > MAX_BODY_SIZE) {
      throw new Refusal(
          at,
          "the gate definitions are past the limit of "
              + MAX_BODY_SIZE
              + " qubits, angles and operations");
    }
  }
}

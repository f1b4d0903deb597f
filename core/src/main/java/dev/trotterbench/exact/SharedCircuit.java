package dev.trotterbench.exact;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.circuit.QuarterTurns;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.coefficients.PackedPauli;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.PendingRequest;
import dev.trotterbench.exact.coefficients.Preparation;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.exact.fidelity.FidelitySimulation;
import dev.trotterbench.exact.outcomes.OutcomeSimulation;
import dev.trotterbench.exact.uneven.UnevenSimulation;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.noise.OneQubitChannel;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import dev.trotterbench.simulation.Request;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the requests that can be simulated together, and chooses the method for each. Their
 * circuits may differ in the strength of the noise, and in the head of the preparation (see {@link
 * Preparation}). What follows the head, the body, must have the same gates and the same places of
 * channels.
 */
final class SharedCircuit {
  private final int dataQubits;
  private final int qubits;
  private final List<Instruction> body;
  private final List<List<Instruction>> heads = new ArrayList<>();
  private final List<Preparation> preparations = new ArrayList<>();
  private final List<PendingRequest> requests = new ArrayList<>();

  private SharedCircuit(NoisyCircuit circuit, List<Instruction> body) {
    dataQubits = circuit.dataQubits();
    qubits = circuit.qubits();
    this.body = body;
    if (qubits > PackedPauli.MAX_QUBITS) {
      throw new BadInputException(
          "the exact engine takes at most %s qubits, ancillas included, and this circuit has %s"
              .formatted(PackedPauli.MAX_QUBITS, qubits));
    }
  }

  /**
   * Puts a request into the shared circuit that suits it, and adds that to the list if need be.
   *
   * @param evolution stands for the circuit's own; under {@link Depolarizing} its rate is ignored
   */
  static PendingRequest join(
      List<SharedCircuit> circuits,
      Request request,
      NoisyCircuit circuit,
      List<Instruction> evolution) {
    List<Instruction> preparation = QuarterTurns.asCliffords(circuit.preparation());
    int headLength = Preparation.headLength(preparation);
    List<Instruction> body = evolution;
    if (headLength < preparation.size()) {
      body = new ArrayList<>(preparation.subList(headLength, preparation.size()));
      body.addAll(evolution);
    }
    int home = 0;
    while (home < circuits.size() && !circuits.get(home).suits(circuit.qubits(), body)) {
      home++;
    }
    if (home == circuits.size()) {
      circuits.add(new SharedCircuit(circuit, body));
    }
    return circuits.get(home).add(request, circuit, preparation.subList(0, headLength), body);
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  private boolean suits(int otherQubits, List<Instruction> otherBody) {
    return qubits == otherQubits && (body == otherBody || differOnlyInStrength(body, otherBody));
  }

  private static boolean differOnlyInStrength(List<Instruction> first, List<Instruction> second) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = differOnlyInStrength(first.get(i), second.get(i));
    }
    return same;
  }

  private static boolean differOnlyInStrength(Instruction first, Instruction second) {
    return first instanceof Gate gate
        ? gate == second || gate.equals(second)
        : first.getClass() == second.getClass()
            && first.qubit() == second.qubit()
            && first.target() == second.target();
  }

  private PendingRequest add(
      Request request, NoisyCircuit circuit, List<Instruction> head, List<Instruction> ownBody) {
    double rate =
        request.noise() instanceof Depolarizing paper
            ? paper.rate()
            : firstRate(head, firstRate(ownBody, 0));
    boolean hasOneRate = request.noise() instanceof Depolarizing || hasOnly(rate, ownBody);
    double[] factors = hasOneRate ? new double[0] : RewrittenCircuit.factors(ownBody);
    var pending =
        new PendingRequest(request, preparationOf(head), rate, factors, circuit.readout());
    requests.add(pending);
    return pending;
  }

  /** Heads share a preparation if they differ only in the rate of depolarizing. */
  private Preparation preparationOf(List<Instruction> head) {
    for (int known = 0; known < heads.size(); known++) {
      List<Instruction> other = heads.get(known);
      boolean same = differOnlyInStrength(head, other);
      for (int i = 0; same && i < head.size(); i++) {
        same = !(head.get(i) instanceof OneQubitChannel channel) || channel.equals(other.get(i));
      }
      if (same) {
        return preparations.get(known);
      }
    }
    heads.add(head);
    preparations.add(Preparation.of(head, qubits));
    return preparations.get(heads.size() - 1);
  }

  private static double firstRate(List<Instruction> instructions, double otherwise) {
    for (Instruction instruction : instructions) {
      if (instruction instanceof TwoQubitDepolarizing channel) {
        return channel.rate();
      }
    }
    return otherwise;
  }

  private static boolean hasOnly(double rate, List<Instruction> instructions) {
    for (Instruction step : instructions) {
      if (!(step instanceof Gate
          || (step instanceof TwoQubitDepolarizing channel && channel.rate() == rate))) {
        return false;
      }
    }
    return true;
  }

  /** On a device, the data may start on a qubit that ends as an ancilla. */
  private boolean headsTouchAncillas() {
    return heads.stream()
        .flatMap(List::stream)
        .anyMatch(step -> Math.max(step.qubit(), step.target()) >= dataQubits);
  }

  /**
   * Gives each request its result, or refuses before any work.
   *
   * @param otherBytes the share of the resources that is not for coefficients
   */
  void simulate(Resources resources, double otherBytes) {
    RewrittenCircuit circuit = new RewrittenCircuit(qubits, body);
    List<PendingRequest> masked = requests.stream().filter(PendingRequest::hasOneRate).toList();
    List<PendingRequest> targeted =
        masked.stream().filter(request -> request.target() != null).toList();
    List<PendingRequest> uneven =
        requests.stream().filter(request -> !request.hasOneRate()).toList();
    Resources left = new Resources(resources.threads(), (long) (resources.bytes() - otherBytes));
    // The whole group goes first, since it is the larger and might not fit.
    if (!targeted.isEmpty() || !uneven.isEmpty()) {
      PauliGroup group = PauliGroup.whole(circuit, dataQubits);
      ExactCost.checkSize(group.dimension(), otherBytes, resources);
      if (!targeted.isEmpty()) {
        new FidelitySimulation(circuit, group, targeted).run(left);
      }
      uneven.forEach(request -> new UnevenSimulation(circuit, group, request).run(left));
    }
    if (!masked.isEmpty()) {
      PauliGroup group =
          headsTouchAncillas()
              ? PauliGroup.whole(circuit, dataQubits)
              : PauliGroup.withTiedAncilla(circuit, dataQubits, qubits);
      ExactCost.checkSize(group.dimension(), otherBytes, resources);
      new OutcomeSimulation(circuit, group).run(masked, left);
    }
  }
}

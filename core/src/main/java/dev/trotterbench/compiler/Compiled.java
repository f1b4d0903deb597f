package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.simulation.CircuitSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What any compiler gives: an evolution circuit on a target.
 *
 * @param placed on the target's physical qubits
 * @param circuit the same as the engines take it, with the data first and no idle qubits
 * @param notes what the user should know of it
 */
public record Compiled(
    Target target, PlacedCircuit placed, Circuit circuit, Origin origin, List<String> notes) {
  /** Who made a circuit, and what that tells of it. */
  public sealed interface Origin {}

  /**
   * Our compiler, which has proved that the circuit applies this product.
   *
   * @param checked the circuit before the {@link Passes}
   * @param addedPhase the α for which the final circuit is e^{iα} times that one
   */
  public record Own(
      CompileOptions options, Product product, PlacedCircuit checked, double addedPhase)
      implements Origin {
    /** As {@link TrotterCompiler#globalPhase}, for the final circuit. */
    public double globalPhase(Hamiltonian hamiltonian) {
      return TrotterCompiler.globalPhase(hamiltonian, options, checked.swappedBack(), addedPhase);
    }
  }

  /**
   * Another compiler.
   *
   * @param given its circuit as it came, before any routing
   * @param textHash of its OpenQASM
   * @param seconds that its program took; 0 for a file
   * @param asksForPlacement whether it leaves the choice of qubits to us
   */
  public record Outside(
      PlacedCircuit given, String textHash, double seconds, boolean asksForPlacement)
      implements Origin {}

  /** Another compiler's circuit, which is routed if it leaves the device's graph. */
  public static Compiled of(Outside origin, List<String> readersNotes, Problem problem) {
    Target target = problem.target();
    PlacedCircuit placed =
        target.needsPlacing()
            ? origin.asksForPlacement
                ? Router.placeAnew(origin.given, target.device(), problem.seed())
                : Router.fit(origin.given, target.device(), problem.seed())
            : origin.given;
    List<String> notes = new ArrayList<>(readersNotes);
    if (!placed.equals(origin.given)) {
      notes.add(
          0,
          (origin.asksForPlacement
                  ? "placed here, as it asks"
                  : "routed here, since it leaves the device's graph")
              + "; it came with "
              + origin.given.compact().cnots()
              + " CNOTs");
    }
    PlacedCircuit run =
        target
            .device()
            .calibration()
            .map(measured -> measured.withOfferedGates(placed))
            .orElse(placed);
    return new Compiled(target, run, run.compact(), origin, notes);
  }

  /** Empty for another compiler's circuit. */
  public Optional<Own> own() {
    return origin instanceof Own own ? Optional.of(own) : Optional.empty();
  }

  /** If not, every qubit stays in its own place. */
  public boolean hasLayout() {
    return target.needsPlacing() || origin instanceof Outside;
  }

  /** A preparation and this circuit, as the engines take them. */
  public PlacedCircuit.Compact after(Circuit preparation) {
    return hasLayout()
        ? placed.compact(prepare(preparation))
        : new PlacedCircuit.Compact(preparation, circuit, List.of());
  }

  /** The same preparation with no evolution after it. */
  public PlacedCircuit.Compact idleAfter(Circuit preparation) {
    return placed.idle().compact(prepare(preparation));
  }

  /** A preparation and this circuit, as a machine would run them. */
  public PlacedCircuit placedAfter(Circuit preparation) {
    List<Gate> gates = new ArrayList<>(prepare(preparation));
    gates.addAll(placed.gates());
    return new PlacedCircuit(
        placed.dataQubits(), gates, placed.initialLayout(), placed.finalLayout());
  }

  /** Where a preparation may have to pass through ancillas, nothing narrows the simulation. */
  public CircuitSize size() {
    CircuitSize own = CircuitSize.of(circuit);
    int data = circuit.dataQubits();
    boolean movesData =
        !Set.copyOf(placed.initialLayout().subList(0, data))
            .equals(Set.copyOf(placed.finalLayout().subList(0, data)));
    return movesData || (target.needsPlacing() && circuit.ancillas() > 0)
        ? new CircuitSize(
            own.qubits(),
            own.rotations(),
            own.likelyCnots(),
            own.mostCnots(),
            own.flipRank(),
            Math.max(own.pauliRank(), 2 * own.qubits()))
        : own;
  }

  /** The gates that prepare a state on the physical qubits where the circuit takes it from. */
  private List<Gate> prepare(Circuit preparation) {
    if (!target.needsPlacing()) {
      return placed.atStart(preparation);
    }
    // Our layouts name ancillas that no gate may touch, and the graph was sized with them.
    int qubits =
        Math.max(circuit.qubits(), origin instanceof Own ? placed.initialLayout().size() : 0);
    return Router.prepare(preparation, placed, target.device().graph(qubits));
  }
}

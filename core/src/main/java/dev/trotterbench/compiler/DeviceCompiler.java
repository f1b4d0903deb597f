package dev.trotterbench.compiler;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.synthesis.Syntheses;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * From a Hamiltonian to a checked circuit that obeys a device's graph. The synthesis {@code
 * network} searches on the graph, and the circuits of all others are routed.
 */
public final class DeviceCompiler {
  /** Swaps multiply the gates by about the mean distance, which the square root stands for. */
  private static final double ROUTING_SECONDS_PER_SWAP = 2e-5;

  private static final double BYTES_PER_ROUTED_CNOT = 250;

  private static final String NETWORK = "network";

  /** In qubits times rotations. */
  private static final double MAX_SMALL_SIZE = 2_000;

  /** Raise it when the drop rate on a device changes, and its cells are computed anew. */
  private static final int ROUTED_DROP_REVISION = 1;

  private DeviceCompiler() {}

  /** What a row's revision gains on a device. */
  public static String revision(CompileOptions options, Target target) {
    return !target.needsPlacing()
        ? ""
        : target.revision()
            + (searchesOnGraph(options) ? ",graph-network@" + GraphNetwork.REVISION : "")
            + (options.autoDrop() == null ? "" : ",routed-drop@" + ROUTED_DROP_REVISION);
  }

  /**
   * The qubits that the synthesis takes, ancillas included, found from a circuit of one rotation.
   */
  public static int width(int dataQubits, CompileOptions options) {
    PauliRotation any = new PauliRotation(PauliString.identity(dataQubits).with(0, Pauli.Z), 1);
    return Syntheses.named(options.synthesis()).synthesize(dataQubits, List.of(any), 1, 0).qubits();
  }

  /**
   * The product and its circuit.
   *
   * @throws IllegalStateException if the circuit leaves the graph or is not the product
   */
  public static Compiled compile(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    if (!target.needsPlacing()) {
      Compilation made = TrotterCompiler.compile(hamiltonian, options);
      return new Compiled(
          target,
          PlacedCircuit.of(made.circuit()),
          made.circuit(),
          new Compiled.Own(options, made.product()),
          made.product().notes());
    }
    Placing job =
        new Placing(
            hamiltonian, withRoutingInDropRate(hamiltonian, options, target), target.device());
    boolean isLarge =
        searchesOnGraph(options)
            && !isSmall(hamiltonian, options.normalized())
            && !target.device().graph(hamiltonian.qubits()).isComplete();
    PlacedCircuit placed =
        job.bestOf(
            isLarge
                ? List.of(Placing.SEARCHED, Placing.ROUTED_LADDER, Placing.ROUTED_AS_LAST_RESORT)
                : everyPlacer(options));
    Product product = job.product();
    fault(product, placed, target)
        .ifPresent(
            fault -> {
              throw new IllegalStateException(
                  "the circuit for the device %s is wrong: %s"
                      .formatted(target.device().label(), fault));
            });
    return new Compiled(
        target, placed, placed.compact(), new Compiled.Own(options, product), product.notes());
  }

  /** The rotations that {@link #compile} would turn into gates. */
  public static Product product(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    return TrotterCompiler.product(
        hamiltonian, withRoutingInDropRate(hamiltonian, options, target));
  }

  /** Roughly what {@link #compile} will take. */
  public static Cost estimate(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    if (!target.needsPlacing()) {
      return TrotterCompiler.estimate(hamiltonian, options);
    }
    Cost placing = placingCost(hamiltonian, options);
    return AutoDrop.applies(hamiltonian, options)
        ? placingCost(hamiltonian, options.toBuilder().effort(1).build()).then(placing)
        : placing;
  }

  /** Proves the edges, both layouts and the product, at any width. */
  static Optional<String> fault(Product product, PlacedCircuit circuit, Target target) {
    return target.allows(circuit)
        ? CircuitCheck.fault(circuit.dataQubits(), product.rotations(), circuit.swappedBack())
        : Optional.of("it leaves the device's graph");
  }

  private static List<Placing.Placer> everyPlacer(CompileOptions options) {
    return searchesOnGraph(options)
        ? List.of(Placing.ROUTED, Placing.SEARCHED)
        : List.of(Placing.ROUTED);
  }

  private static boolean searchesOnGraph(CompileOptions options) {
    return options.synthesis().equals(NETWORK);
  }

  /**
   * The automatic dropping counts CNOTs as if any two qubits could share one. So its error rate is
   * multiplied by what the device makes of each, which a trial at the least effort measures.
   */
  private static CompileOptions withRoutingInDropRate(
      Hamiltonian hamiltonian, CompileOptions requested, Target target) {
    CompileOptions options = requested.normalized();
    if (!target.needsPlacing() || !AutoDrop.applies(hamiltonian, options)) {
      return options;
    }
    Placing trial =
        new Placing(hamiltonian, options.toBuilder().effort(1).build(), target.device());
    int placed = trial.bestOf(everyPlacer(options)).compact().cnots();
    double overhead = Math.max(1, placed / Math.max(1.0, trial.allToAll().circuit().cnots()));
    double rate = overhead * Objects.requireNonNull(options.autoDrop());
    return options.toBuilder().autoDrop(Math.min(Depolarizing.MAX_RATE, rate)).build();
  }

  /** Whether the all-to-all search and the router are cheap enough to try as well. */
  private static boolean isSmall(Hamiltonian hamiltonian, CompileOptions options) {
    return hamiltonian.qubits() * rotations(hamiltonian, options) <= MAX_SMALL_SIZE;
  }

  private static double rotations(Hamiltonian hamiltonian, CompileOptions options) {
    return (double) options.formula().sweeps() * hamiltonian.terms().size();
  }

  private static Cost placingCost(Hamiltonian hamiltonian, CompileOptions options) {
    Cost free = TrotterCompiler.estimate(hamiltonian, options);
    double cnots = CircuitSize.of(hamiltonian, options.formula().sweeps()).likelyCnots();
    double swaps = cnots * Math.sqrt(hamiltonian.qubits()) / 4;
    double distances = 4.0 * hamiltonian.qubits() * hamiltonian.qubits();
    Cost routed =
        new Cost(
            free.seconds() + ROUTING_SECONDS_PER_SWAP * swaps,
            free.bytes() + 3 * BYTES_PER_ROUTED_CNOT * swaps + 2 * distances);
    if (!searchesOnGraph(options)) {
      return routed;
    }
    Cost search =
        GraphNetwork.estimate(
            hamiltonian.qubits(),
            rotations(hamiltonian, options),
            cnots,
            options.effortOrDefault());
    boolean synthesizes = isSmall(hamiltonian, options) || AutoDrop.applies(hamiltonian, options);
    Cost product =
        TrotterCompiler.estimate(hamiltonian, options.toBuilder().synthesis("ladder").build());
    double safeguard = cnots <= Placing.MAX_LADDER_CNOTS ? ROUTING_SECONDS_PER_SWAP * swaps : 0;
    return new Cost(
        (synthesizes ? routed : product).seconds() + search.seconds() + safeguard,
        routed.bytes() + search.bytes());
  }
}

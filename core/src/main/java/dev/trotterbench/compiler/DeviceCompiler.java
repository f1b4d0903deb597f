package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.routing.Router;
import dev.trotterbench.routing.network.CircuitLoss;
import dev.trotterbench.routing.network.GraphNetwork;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.schedule.Objective;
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
  private static final String LADDER = "ladder";

  /** A longer ladder takes too long to route merely as a safeguard. */
  private static final int MAX_LADDER_CNOTS = 30_000;

  /** In qubits times rotations. */
  private static final double MAX_SMALL_SIZE = 2_000;

  /** Raise it when the drop rate on a device changes, and its cells are computed anew. */
  private static final int ROUTED_DROP_REVISION = 1;

  private DeviceCompiler() {}

  /** A product of rotations, and a circuit on the device that has been checked to equal it. */
  public record PlacedCompilation(Product product, PlacedCircuit circuit) {}

  /** What a row's revision gains on a device. */
  public static String revision(CompileOptions options) {
    return "router@"
        + Router.REVISION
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
  public static PlacedCompilation compile(
      Hamiltonian hamiltonian, CompileOptions options, Device device) {
    PlacedCompilation placed =
        place(
            hamiltonian, withRoutingInDropRate(hamiltonian, options.normalized(), device), device);
    fault(placed, device.graph(placed.circuit().initialLayout().size()))
        .ifPresent(
            fault -> {
              throw new IllegalStateException(
                  "the circuit for the device %s is wrong: %s".formatted(device.label(), fault));
            });
    return placed;
  }

  /** The rotations that {@link #compile} would turn into gates. */
  public static Product product(Hamiltonian hamiltonian, CompileOptions options, Device device) {
    return TrotterCompiler.product(
        hamiltonian, withRoutingInDropRate(hamiltonian, options.normalized(), device));
  }

  /** Roughly what {@link #compile} will take. */
  public static Cost estimate(Hamiltonian hamiltonian, CompileOptions options) {
    Cost placing = placingCost(hamiltonian, options);
    return AutoDrop.applies(hamiltonian, options)
        ? placingCost(hamiltonian, options.toBuilder().effort(1).build()).then(placing)
        : placing;
  }

  /** Proves the edges, both layouts and the product, at any width. */
  static Optional<String> fault(PlacedCompilation compilation, CouplingGraph graph) {
    PlacedCircuit circuit = compilation.circuit();
    if (!graph.allows(circuit.gates()) || circuit.width() > graph.qubits()) {
      return Optional.of("it leaves the device's graph");
    }
    return CircuitCheck.fault(
        circuit.dataQubits(), compilation.product().rotations(), circuit.swappedBack());
  }

  private static boolean searchesOnGraph(CompileOptions options) {
    return options.synthesis().equals(NETWORK);
  }

  /**
   * The automatic dropping counts CNOTs as if any two qubits could share one. So its error rate is
   * multiplied by what the device makes of each, which a trial at the least effort measures.
   */
  private static CompileOptions withRoutingInDropRate(
      Hamiltonian hamiltonian, CompileOptions options, Device device) {
    if (!AutoDrop.applies(hamiltonian, options)) {
      return options;
    }
    CompileOptions quick = options.toBuilder().effort(1).build();
    Compilation free = TrotterCompiler.compile(hamiltonian, quick);
    PlacedCircuit placed = betterOfBoth(hamiltonian.qubits(), free, quick, device);
    double overhead = Math.max(1, placed.compact().cnots() / Math.max(1.0, free.circuit().cnots()));
    double rate = overhead * Objects.requireNonNull(options.autoDrop());
    return options.toBuilder().autoDrop(Math.min(Depolarizing.MAX_RATE, rate)).build();
  }

  private static PlacedCompilation place(
      Hamiltonian hamiltonian, CompileOptions options, Device device) {
    int qubits = hamiltonian.qubits();
    if (searchesOnGraph(options)
        && !isSmall(hamiltonian, options)
        && !device.graph(qubits).isComplete()) {
      Product product = TrotterCompiler.product(hamiltonian, options);
      Optional<PlacedCircuit> searched = search(qubits, product, options, device);
      if (searched.isPresent()) {
        return new PlacedCompilation(
            product, orRoutedLadder(searched.get(), product, options, device));
      }
      Compilation free = TrotterCompiler.compile(hamiltonian, options);
      return new PlacedCompilation(
          free.product(), Router.route(free.circuit(), device, options.seed()));
    }
    Compilation free = TrotterCompiler.compile(hamiltonian, options);
    return new PlacedCompilation(free.product(), betterOfBoth(qubits, free, options, device));
  }

  /** The circuit routed, or one that {@code network} finds on the graph if that is better. */
  private static PlacedCircuit betterOfBoth(
      int qubits, Compilation free, CompileOptions options, Device device) {
    PlacedCircuit routed = Router.route(free.circuit(), device, options.seed());
    if (!searchesOnGraph(options)) {
      return routed;
    }
    return search(qubits, free.product(), options, device)
        .filter(searched -> lossOf(options).prefers(searched, routed, device))
        .orElse(routed);
  }

  /** On a wide product the budget pays for few walks, and all of them can go astray. */
  private static PlacedCircuit orRoutedLadder(
      PlacedCircuit searched, Product product, CompileOptions options, Device device) {
    Circuit ladder =
        Syntheses.named(LADDER).synthesize(searched.dataQubits(), product.rotations(), 1, 0);
    if (ladder.cnots() > MAX_LADDER_CNOTS || ladder.cnots() >= searched.compact().cnots()) {
      return searched;
    }
    PlacedCircuit routed = Router.route(ladder, device, options.seed());
    return lossOf(options).prefers(routed, searched, device) ? routed : searched;
  }

  private static Optional<PlacedCircuit> search(
      int qubits, Product product, CompileOptions options, Device device) {
    return GraphNetwork.circuit(
        qubits,
        product.rotations(),
        device,
        options.effortOrDefault(),
        lossOf(options),
        options.seed());
  }

  private static CircuitLoss lossOf(CompileOptions options) {
    return Objective.DEPTH.label().equals(options.objective())
        ? CircuitLoss.DEPTH
        : CircuitLoss.COUNT;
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
        TrotterCompiler.estimate(hamiltonian, options.toBuilder().synthesis(LADDER).build());
    double safeguard = cnots <= MAX_LADDER_CNOTS ? ROUTING_SECONDS_PER_SWAP * swaps : 0;
    return new Cost(
        (synthesizes ? routed : product).seconds() + search.seconds() + safeguard,
        routed.bytes() + search.bytes());
  }
}

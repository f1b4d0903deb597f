package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.compiler.routing.network.CircuitLoss;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.device.Device;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ways to put one product on a device's graph. Each placer of a list proposes a circuit, and
 * the best one is kept.
 */
final class Placing {
  /** A longer ladder takes too long to route merely as a safeguard. */
  private static final int MAX_LADDER_CNOTS = 30_000;

  /** In qubits times rotations. */
  private static final double MAX_SMALL_SIZE = 2_000;

  /** Swaps multiply the gates by about the mean distance, which the square root stands for. */
  private static final double ROUTING_SECONDS_PER_SWAP = 2e-5;

  private static final double BYTES_PER_ROUTED_CNOT = 250;

  /** Proposes a circuit, unless it finds none or cannot hope to beat the best so far. */
  private interface Placer {
    Optional<PlacedCircuit> propose(Placing job);
  }

  /** The synthesis's all-to-all circuit, with swaps put in. */
  private static final Placer ROUTED = job -> Optional.of(job.route(job.allToAll().circuit()));

  private static final Placer ROUTED_AS_LAST_RESORT =
      job -> job.best == null ? ROUTED.propose(job) : Optional.empty();

  /** A network that is searched for on the graph itself. */
  private static final Placer SEARCHED =
      job ->
          GraphNetwork.circuit(
              job.hamiltonian.qubits(),
              job.product().rotations(),
              job.device,
              job.options.effortOrDefault(),
              job.loss,
              job.options.seed());

  /** On a wide product the search's budget pays for few walks, and all of them can go astray. */
  private static final Placer ROUTED_LADDER =
      job ->
          Optional.ofNullable(job.best)
              .flatMap(
                  best -> {
                    Circuit ladder =
                        Syntheses.named("ladder")
                            .synthesize(best.dataQubits(), job.product().rotations(), 1, 0);
                    return Optional.of(ladder)
                        .filter(
                            plain ->
                                plain.cnots() <= MAX_LADDER_CNOTS
                                    && plain.cnots() < best.compact().cnots())
                        .map(job::route);
                  });

  private final Hamiltonian hamiltonian;
  private final CompileOptions options;
  private final Device device;
  private final CircuitLoss loss;
  private @Nullable Compilation allToAll;
  private @Nullable Product product;
  private @Nullable PlacedCircuit best;

  Placing(Hamiltonian hamiltonian, CompileOptions options, Device device) {
    this.hamiltonian = hamiltonian;
    this.options = options;
    this.device = device;
    loss =
        Objective.DEPTH.label().equals(options.objective()) ? CircuitLoss.DEPTH : CircuitLoss.COUNT;
  }

  PlacedCircuit best() {
    boolean isLarge =
        searchesOnGraph(options)
            && !isSmall(hamiltonian, options)
            && !device.graph(hamiltonian.qubits()).isComplete();
    return isLarge
        ? bestOf(List.of(SEARCHED, ROUTED_LADDER, ROUTED_AS_LAST_RESORT))
        : bestOfRoutedAndSearched();
  }

  PlacedCircuit bestOfRoutedAndSearched() {
    return bestOf(searchesOnGraph(options) ? List.of(ROUTED, SEARCHED) : List.of(ROUTED));
  }

  /** Of equally good circuits, the first. */
  private PlacedCircuit bestOf(List<Placer> placers) {
    for (Placer placer : placers) {
      placer
          .propose(this)
          .filter(next -> best == null || loss.prefers(next, best, device))
          .ifPresent(better -> best = better);
    }
    return Objects.requireNonNull(best);
  }

  Compilation allToAll() {
    if (allToAll == null) {
      allToAll = TrotterCompiler.synthesize(hamiltonian, options);
    }
    return allToAll;
  }

  Product product() {
    if (product == null) {
      product =
          allToAll == null ? TrotterCompiler.product(hamiltonian, options) : allToAll.product();
    }
    return product;
  }

  private PlacedCircuit route(Circuit circuit) {
    return Router.route(circuit, device, options.seed());
  }

  static boolean searchesOnGraph(CompileOptions options) {
    return options.synthesis().equals("network");
  }

  /** Whether the all-to-all search and the router are cheap enough to try as well. */
  private static boolean isSmall(Hamiltonian hamiltonian, CompileOptions options) {
    return hamiltonian.qubits() * rotations(hamiltonian, options) <= MAX_SMALL_SIZE;
  }

  private static double rotations(Hamiltonian hamiltonian, CompileOptions options) {
    return (double) options.formula().sweeps() * hamiltonian.terms().size();
  }

  static Cost estimate(Hamiltonian hamiltonian, CompileOptions options) {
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
    double safeguard = cnots <= MAX_LADDER_CNOTS ? ROUTING_SECONDS_PER_SWAP * swaps : 0;
    return new Cost(
        (synthesizes ? routed : product).seconds() + search.seconds() + safeguard,
        routed.bytes() + search.bytes());
  }
}

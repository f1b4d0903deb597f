package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.compiler.routing.network.CircuitLoss;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.device.Device;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ways to put one product on a device's graph. Each {@link Placer} of a list proposes a
 * circuit, and the best one is kept.
 */
final class Placing {
  /** A longer ladder takes too long to route merely as a safeguard. */
  static final int MAX_LADDER_CNOTS = 30_000;

  /** Proposes a circuit, unless it finds none or cannot hope to beat the best so far. */
  interface Placer {
    Optional<PlacedCircuit> propose(Placing job);
  }

  /** The synthesis's all-to-all circuit, with swaps put in. */
  static final Placer ROUTED = job -> Optional.of(job.route(job.allToAll().circuit()));

  static final Placer ROUTED_AS_LAST_RESORT =
      job -> job.best == null ? ROUTED.propose(job) : Optional.empty();

  /** A network that is searched for on the graph itself. */
  static final Placer SEARCHED =
      job ->
          GraphNetwork.circuit(
              job.hamiltonian.qubits(),
              job.product().rotations(),
              job.device,
              job.options.effortOrDefault(),
              job.loss,
              job.options.seed());

  /** On a wide product the search's budget pays for few walks, and all of them can go astray. */
  static final Placer ROUTED_LADDER =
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

  /** Of equally good circuits, the first. */
  PlacedCircuit bestOf(List<Placer> placers) {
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
      allToAll = TrotterCompiler.compile(hamiltonian, options);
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
}

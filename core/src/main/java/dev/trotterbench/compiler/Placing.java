package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.routing.RotationRouter;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.compiler.routing.embedding.Embeddings;
import dev.trotterbench.compiler.routing.network.CircuitLoss;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways to put one product on a device's graph. Each placer of a list proposes circuits, and the
 * best one is kept.
 */
final class Placing {
  /** A longer ladder takes too long to route merely as a safeguard. */
  private static final int MAX_LADDER_CNOTS = 30_000;

  /** In qubits times rotations. */
  private static final double MAX_SMALL_SIZE = 2_000;

  /** Swaps multiply the gates by about the mean distance, which the square root stands for. */
  private static final double ROUTING_SECONDS_PER_SWAP = 2e-5;

  /** The routed ladder, and the gathered product. */
  private static final int SAFEGUARDS = 2;

  private static final double BYTES_PER_ROUTED_CNOT = 250;

  /** The passes seldom save more than half of the CNOTs. */
  private static final long HOPELESS_FACTOR = 3;

  /** A bond's rotations take this many CNOTs each, or fewer, once they share blocks. */
  private static final double CNOTS_PER_MERGED_ROTATION = 1.5;

  /**
   * A circuit for the device.
   *
   * @param synthesized before the passes, as {@link CircuitCheck} takes it
   */
  record Choice(PlacedCircuit synthesized, Passes.Result passed, CircuitLoss.Rank rank) {}

  /** Proposes circuits, unless it finds none or cannot hope to beat the best so far. */
  private interface Placer {
    List<PlacedCircuit> propose(Placing job);
  }

  /** The synthesis's all-to-all circuit, with swaps put in if it needs any. */
  private static final Placer ROUTED =
      job -> job.route(job.allToAll().circuit(), job.embed(job.allToAll().circuit()));

  private static final Placer ROUTED_AS_LAST_RESORT =
      job -> job.fewestCnots == Integer.MAX_VALUE ? ROUTED.propose(job) : List.of();

  /** The ladder keeps a lattice's own shape, which a network searched for all-to-all does not. */
  private static final Placer EMBEDDED_LADDER =
      job -> job.ladderFits() ? job.route(job.ladder(), job.ladderEmbeddings()) : List.of();

  /** A network that is searched for on the graph itself. */
  private static final Placer SEARCHED =
      job ->
          GraphNetwork.circuit(
                  job.hamiltonian.qubits(),
                  job.product().rotations(),
                  job.device,
                  job.options.effortOrDefault(),
                  job.loss,
                  job.options.seed())
              .stream()
              .toList();

  private static final Placer SEARCHED_UNLESS_SETTLED =
      job -> job.isSettled() ? List.of() : SEARCHED.propose(job);

  /** On a wide product the search's budget pays for few walks, and all of them can go astray. */
  private static final Placer ROUTED_LADDER =
      job -> job.routedLadderMayWin() ? job.route(job.ladder(), job.ladderEmbeddings()) : List.of();

  /** The same safeguard for a product that is too wide for the router to find a good layout. */
  private static final Placer GATHERED = Placing::gathered;

  private final Hamiltonian hamiltonian;
  private final CompileOptions options;
  private final Target target;
  private final Device device;
  private final CircuitLoss loss;
  private @Nullable Compilation allToAll;
  private @Nullable Product product;
  private @Nullable Circuit ladder;
  private @Nullable Embeddings ladderEmbeddings;
  private @Nullable Integer shortenedLadderCnots;

  /** Of the circuits proposed so far, before the passes. */
  private int fewestCnots = Integer.MAX_VALUE;

  Placing(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    this.hamiltonian = hamiltonian;
    this.options = options;
    this.target = target;
    device = target.device();
    loss =
        Objective.DEPTH.label().equals(options.objective()) ? CircuitLoss.DEPTH : CircuitLoss.COUNT;
  }

  Choice best() {
    boolean isLarge =
        searchesOnGraph(options)
            && !isSmall(hamiltonian, options)
            && !device.graph(hamiltonian.qubits()).isComplete();
    return isLarge
        ? bestOf(
            List.of(
                EMBEDDED_LADDER,
                SEARCHED_UNLESS_SETTLED,
                ROUTED_AS_LAST_RESORT,
                GATHERED,
                ROUTED_LADDER))
        : bestOfRoutedAndSearched();
  }

  Choice bestOfRoutedAndSearched() {
    return bestOf(
        searchesOnGraph(options)
            ? List.of(ROUTED, EMBEDDED_LADDER, SEARCHED, ROUTED_LADDER)
            : List.of(ROUTED));
  }

  /** Circuits are compared as they will run, after the passes. Of equally good ones, the first. */
  private Choice bestOf(List<Placer> placers) {
    List<PlacedCircuit> proposed = new ArrayList<>();
    for (Placer placer : placers) {
      for (PlacedCircuit next : placer.propose(this)) {
        proposed.add(next);
        fewestCnots = Math.min(fewestCnots, next.compact().cnots());
      }
      proposed.removeIf(each -> isHopeless(each.compact().cnots()));
    }
    Choice best = null;
    for (PlacedCircuit next : proposed.stream().distinct().toList()) {
      Passes.Result passed = Passes.run(next, options, target);
      CircuitLoss.Rank rank = loss.rank(passed.circuit(), device);
      if (best == null || rank.beats(best.rank)) {
        best = new Choice(next, passed, rank);
      }
    }
    return Objects.requireNonNull(best);
  }

  /**
   * Whether the embedded ladder leaves a search nothing to gain. That is so if every rotation lies
   * on one bond, unless a bond has rotations about several axes that the order keeps apart.
   */
  private boolean isSettled() {
    List<PauliString> axes =
        product().rotations().stream()
            .map(PauliRotation::axis)
            .filter(axis -> axis.weight() > 1)
            .toList();
    if (!ladderFits() || axes.stream().anyMatch(axis -> axis.weight() > 2)) {
      return false;
    }
    long bonds = axes.stream().map(axis -> Arrays.toString(axis.support())).distinct().count();
    return axes.stream().distinct().count() == bonds
        || shortenedLadderCnots() <= CNOTS_PER_MERGED_ROTATION * axes.size();
  }

  /** Whether a circuit of so many CNOTs is not worth the passes' time. */
  private boolean isHopeless(long cnots) {
    return cnots > HOPELESS_FACTOR * fewestCnots;
  }

  private List<PlacedCircuit> gathered() {
    if (!routedLadderMayWin()) {
      return List.of();
    }
    RotationRouter router = new RotationRouter(hamiltonian.qubits(), product().rotations(), device);
    List<PlacedCircuit> found = new ArrayList<>();
    if (!isHopeless(router.cnots())) {
      found.add(router.circuit());
    }
    // With longer rotations the router takes several times the swaps, and the time to match.
    if (product().rotations().stream().allMatch(rotation -> rotation.axis().weight() <= 2)) {
      found.addAll(router.routeFromLayouts(ladder()));
    }
    return found;
  }

  private boolean ladderFits() {
    return !ladderEmbeddings().whole().isEmpty();
  }

  private boolean routedLadderMayWin() {
    return !ladderFits()
        && ladder().cnots() <= MAX_LADDER_CNOTS
        && (ladder().cnots() < fewestCnots
            || (!isHopeless(ladder().cnots()) && shortenedLadderCnots() < fewestCnots));
  }

  private int shortenedLadderCnots() {
    if (shortenedLadderCnots == null) {
      shortenedLadderCnots = shortened(ladder(), Target.of(Topology.ALL_TO_ALL)).cnots();
    }
    return shortenedLadderCnots;
  }

  private Circuit ladder() {
    if (ladder == null) {
      ladder =
          Syntheses.named("ladder").synthesize(hamiltonian.qubits(), product().rotations(), 1, 0);
    }
    return ladder;
  }

  private Embeddings ladderEmbeddings() {
    if (ladderEmbeddings == null) {
      ladderEmbeddings = embed(ladder());
    }
    return ladderEmbeddings;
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

  private Embeddings embed(Circuit circuit) {
    return Embeddings.search(circuit, () -> asRun(circuit), device, options.seed());
  }

  private List<PlacedCircuit> route(Circuit circuit, Embeddings embeddings) {
    return Router.candidates(circuit, embeddings, device, options.seed());
  }

  /** What the passes would make of the circuit if every pair offered all the target's gates. */
  private Circuit asRun(Circuit circuit) {
    return shortened(circuit, new Target(Topology.ALL_TO_ALL, target.twoQubitGates()));
  }

  private Circuit shortened(Circuit circuit, Target free) {
    List<Gate> gates = Passes.run(PlacedCircuit.of(circuit), options, free).circuit().gates();
    return new Circuit(circuit.dataQubits(), circuit.ancillas(), gates);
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
    double safeguard =
        cnots <= MAX_LADDER_CNOTS ? SAFEGUARDS * ROUTING_SECONDS_PER_SWAP * swaps : 0;
    return new Cost(
        (synthesizes ? routed : product).seconds() + search.seconds() + safeguard,
        routed.bytes() + search.bytes());
  }
}

package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Lists;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Region;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Precedence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a circuit for a product of Pauli rotations on a machine whose CNOTs must lie on the edges
 * of a graph, and chooses where the qubits start and end.
 *
 * <p>The circuit is a Pauli network (Goubault de Brugière and Martiel, arXiv:2404.03280): Clifford
 * gates bring each rotation in turn onto one qubit, and are not undone in between. A swap is then
 * one more Clifford gate, so routing and synthesis are one search. {@link Placement} proposes
 * layouts, and each {@link Walk} makes a whole circuit from one. The best walk is repeated with
 * varied settings, and backwards from where it ended, until a counted budget of work is spent. A
 * walk takes about the time of its CNOTs times the rotations in view.
 */
public final class GraphNetwork {
  /** Raise it when the circuits change, and their cells are computed anew. */
  public static final int REVISION = 2;

  /**
   * Each unit of effort pays for so many walks like the first, but for no less and no more work
   * than the bounds below, which are in the units of {@link Walk#work}.
   */
  private static final int FIRST_WALKS_PER_EFFORT = 10;

  private static final long MIN_WORK_PER_EFFORT = 75_000_000;
  private static final long MAX_WORK_PER_EFFORT = 400_000_000;

  private static final double SECONDS_PER_WORK = 2.5e-9;
  private static final double WORK_PER_PLAIN_CNOT = 3_000;

  /** Ends the search on a small product early. */
  private static final int WALKS_PER_EFFORT = 100;

  private static final long PLACEMENT_WORK_PER_EFFORT = 25_000_000;

  /** The first walk is given up only past this much for each letter of the product. */
  private static final long MAX_WORK_PER_LETTER = 30_000;

  /** Up to this width a circuit may be simulated, so it touches no spare qubit. */
  private static final int MAX_SIMULATED_QUBITS = 30;

  private static final int CALIBRATED_REGIONS = 3;

  /** The share of the budget that goes on whole walks, before the best one's end is varied. */
  private static final double SHARE_OF_WHOLE_WALKS = 0.5;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Start(Terrain terrain, int[] layout, boolean backwards) {}

  private record Trial(Start start, WalkSettings settings, Walk walk, double loss) {}

  private final int qubits;
  private final List<PauliRotation> rotations;
  private final List<PauliString> axes;
  private final Device device;
  private final int effort;
  private final CircuitLoss loss;
  private final SplittableRandom random;
  private final Map<Boolean, Iterable<Stretch>> orders = new HashMap<>();
  private @Nullable Trial best;
  private double budget;
  private long work;
  private long workOfBest;
  private int walks;

  private GraphNetwork(
      int qubits,
      List<PauliRotation> product,
      Device device,
      int effort,
      CircuitLoss loss,
      long seed) {
    this.qubits = qubits;
    rotations = product.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
    axes = rotations.stream().map(PauliRotation::axis).toList();
    this.device = device;
    this.effort = effort;
    this.loss = loss;
    random = new SplittableRandom(seed);
  }

  /** The circuit, or empty if not even one walk ends within the bound on its work. */
  public static Optional<PlacedCircuit> circuit(
      int qubits,
      List<PauliRotation> product,
      Device device,
      int effort,
      CircuitLoss loss,
      long seed) {
    return new GraphNetwork(qubits, product, device, effort, loss, seed).search();
  }

  /** Roughly what {@link #circuit} takes for a product whose plain circuit has so many CNOTs. */
  public static Cost estimate(int qubits, double rotations, double cnots, int effort) {
    double walk = WORK_PER_PLAIN_CNOT * cnots;
    double search = effort * Math.min(workPerEffort(walk), WALKS_PER_EFFORT * walk);
    double placing = Math.min((double) effort * PLACEMENT_WORK_PER_EFFORT, 3e3 * qubits * qubits);
    double stretch = Math.min(rotations, Precedence.LENGTH_LIMIT);
    return new Cost(
        SECONDS_PER_WORK * (walk + search + placing),
        stretch * stretch + 8.0 * qubits * qubits + stretch * qubits + 4e6);
  }

  private Optional<PlacedCircuit> search() {
    List<Start> starts = starts();
    double lateness = loss.lateness(starts.get(0).terrain());
    List<WalkSettings> portfolio =
        WalkSettings.PORTFOLIO.stream()
            .map(each -> each.withLateness(Math.max(lateness, each.lateness())))
            .toList();
    for (int tried = 0; best == null && tried < WalkSettings.CAUTIOUS; tried++) {
      attempt(starts.get(0), portfolio.get(tried), List.of());
    }
    if (best == null) {
      return Optional.empty();
    }
    budget = effort * workPerEffort((double) work);
    starts.stream().skip(1).forEach(start -> attempt(start, portfolio.get(0), List.of()));
    portfolio.stream().skip(1).forEach(settings -> attempt(best().start(), settings, List.of()));
    attempt(wayBack(), best().settings(), List.of());
    starts.forEach(start -> attempt(start, best().settings(), List.of()));
    while (spent() < SHARE_OF_WHOLE_WALKS) {
      attempt(best().start(), best().settings().varied(random), List.of());
      attempt(wayBack(), best().settings().varied(random), List.of());
      attempt(best().start(), best().settings().varied(random), List.of());
      attempt(anyOf(starts), anyOf(portfolio).varied(random), List.of());
    }
    varyEnds();
    return Optional.of(circuitOf(best()));
  }

  /** Keeps more and more of the best walk, so that luck in each of its parts adds up. */
  private void varyEnds() {
    double before = spent();
    while (spent() < 1) {
      List<Walk.Move> moves = best().walk().moves();
      double kept = (spent() - before) / (1 - before);
      WalkSettings settings = best().settings();
      attempt(
          best().start(),
          random.nextBoolean() ? settings : settings.varied(random),
          moves.subList(0, (int) (kept * moves.size())));
    }
  }

  private Trial best() {
    return Objects.requireNonNull(best);
  }

  /** Where a walk ends suits the product's end, and so a walk in the other direction. */
  private Start wayBack() {
    Start start = best().start();
    return new Start(start.terrain(), best().walk().finalLayout(), !start.backwards());
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** As a share of the budget. */
  private double spent() {
    return Math.max((double) work / budget, (double) walks / WALKS_PER_EFFORT / effort);
  }

  private static double workPerEffort(double firstWalk) {
    return Math.max(
        MIN_WORK_PER_EFFORT, Math.min(MAX_WORK_PER_EFFORT, FIRST_WALKS_PER_EFFORT * firstWalk));
  }

  private void attempt(Start start, WalkSettings settings, List<Walk.Move> opening) {
    if (best != null && spent() >= 1) {
      return;
    }
    Walk walk = new Walk(start.terrain(), start.layout(), axes.size(), settings, random.nextLong());
    long workLimit =
        best == null
            ? 3 * MAX_WORK_PER_EFFORT
                + MAX_WORK_PER_LETTER * axes.stream().mapToLong(PauliString::weight).sum()
            : 3 * workOfBest + (long) (budget / 20);
    boolean ended =
        walk.run(
            orders.computeIfAbsent(
                start.backwards(), back -> Stretch.allOf(back ? Lists.reversed(axes) : axes)),
            opening,
            best == null
                ? Double.POSITIVE_INFINITY
                : loss.hopelessCost(
                    best.walk().written().cost(), best.walk().written().depth(), start.terrain()),
            workLimit);
    work += walk.work();
    walks++;
    double found = loss.of(walk.written().cost(), walk.written().depth(), start.terrain());
    if (ended && (best == null || found <= best.loss())) {
      best = new Trial(start, settings, walk, found);
      workOfBest = opening.isEmpty() ? walk.work() : workOfBest;
    }
  }

  /** The most promising first. */
  private List<Start> starts() {
    Interactions wishes = new Interactions(qubits, axes);
    if (device.calibration().isPresent()) {
      return Region.best(device, qubits, CALIBRATED_REGIONS).stream()
          .flatMap(region -> startsOn(region.withoutWeakCouplers(device), wishes).stream().limit(2))
          .toList();
    }
    Region whole = largestPiece();
    List<Start> anywhere = startsOn(whole, wishes);
    if (qubits > MAX_SIMULATED_QUBITS || whole.graph().qubits() == qubits) {
      return anywhere;
    }
    List<Start> starts = new ArrayList<>();
    List<Integer> occupied = Arrays.stream(anywhere.get(0).layout(), 0, qubits).boxed().toList();
    Region trimmed =
        new Region(
            occupied.stream().map(whole.physicalQubits()::get).toList(),
            whole.graph().among(occupied));
    if (trimmed.graph().pieceSizes()[0] == qubits) {
      starts.add(
          new Start(new Terrain(trimmed, device), IntStream.range(0, qubits).toArray(), false));
    }
    starts.addAll(startsOn(Region.best(device, qubits, 1).get(0), wishes));
    return starts;
  }

  /** A graph from a file may fall apart. */
  private Region largestPiece() {
    CouplingGraph graph = device.graph(qubits);
    int[] sizes = graph.pieceSizes();
    int inLargest = 0;
    for (int qubit = 0; qubit < sizes.length; qubit++) {
      inLargest = sizes[qubit] > sizes[inLargest] ? qubit : inLargest;
    }
    int[] distances = graph.distancesFrom(inLargest);
    List<Integer> members =
        IntStream.range(0, sizes.length)
            .filter(qubit -> distances[qubit] != CouplingGraph.APART)
            .boxed()
            .toList();
    return new Region(members, graph.among(members));
  }

  private List<Start> startsOn(Region region, Interactions wishes) {
    Terrain terrain = new Terrain(region, device);
    return new Placement(terrain, wishes, effort * PLACEMENT_WORK_PER_EFFORT, random)
        .layouts().stream().map(layout -> new Start(terrain, layout, false)).toList();
  }

  /** A backward walk makes the inverse of the product, so its own inverse is the circuit. */
  private PlacedCircuit circuitOf(Trial trial) {
    Start start = trial.start();
    List<Integer> first = Arrays.stream(start.layout(), 0, qubits).boxed().toList();
    List<Integer> last = Arrays.stream(trial.walk().finalLayout(), 0, qubits).boxed().toList();
    List<PauliRotation> walked =
        start.backwards()
            ? Lists.reversed(rotations).stream()
                .map(rotation -> new PauliRotation(rotation.axis(), -rotation.angle()))
                .toList()
            : rotations;
    List<Gate> gates = trial.walk().written().gates(walked, start.layout());
    PlacedCircuit local =
        start.backwards()
            ? new PlacedCircuit(
                qubits, Lists.reversed(gates).stream().map(Gate::inverse).toList(), last, first)
            : new PlacedCircuit(qubits, gates, first, last);
    return start.terrain().region.onMachine(local);
  }
}

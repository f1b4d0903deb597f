package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Lists;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.CouplingGraph.Edge;
import dev.trotterbench.device.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Layouts for one circuit on one machine that put all its bonds on couplers, or nearly all. A
 * layout gives the machine's qubit for each of the circuit's, and those qubits are connected.
 */
public final class Embeddings {
  /** On a denser machine nearly any layout will do, and pricing its couplers takes too long. */
  private static final int MAX_COUPLERS = 50_000;

  /** A circuit with more bonds for each qubit is too far from any sparse machine's shape. */
  private static final double MAX_BONDS_FOR_PARTIAL = 2;

  /** One run of {@link ChainSearch#run} for each. */
  private static final List<Integer> SHORTFALLS = List.of(100, 3, 5, 5, 3, 5, 10, 5, 3, 5, 10, 20);

  /** Up to this length backtracking can try every path on a sparse machine. */
  private static final int MAX_SHORT_CHAIN = 24;

  private static final long SHAPE_WORK_PER_QUBIT = 100_000;
  private static final long MAX_SHAPE_WORK = 10_000_000;
  private static final int KEPT_SHAPES = 4;
  private static final int MAX_BONDS_GIVEN_UP = 8;

  private final List<int[]> whole = new ArrayList<>();
  private final List<int[]> partial = new ArrayList<>();

  private Embeddings() {}

  /**
   * Searches the whole machine.
   *
   * @param asRun the circuit as it will be once it is shortened, whose gates are priced
   */
  public static Embeddings search(
      Circuit circuit, Supplier<Circuit> asRun, Device device, long seed) {
    Embeddings found = new Embeddings();
    Bonds bonds = Bonds.of(circuit);
    CouplingGraph machine = device.graph(bonds.qubits());
    boolean isSparse = bonds.count() <= MAX_BONDS_FOR_PARTIAL * bonds.qubits();
    if (machine.edgeCount() <= MAX_COUPLERS && (isSparse || hasRoom(machine, bonds))) {
      Calibration known = device.calibration().orElse(null);
      Prices prices = new Prices(known == null ? circuit : asRun.get(), machine, known);
      Places places = new Places(machine, bonds.qubits());
      SplittableRandom random = new SplittableRandom(seed);
      boolean isChain = isSparse && found.addChains(bonds, prices, places, random);
      if (found.whole.isEmpty()
          || (!prices.isFlat() && (!isChain || bonds.qubits() <= MAX_SHORT_CHAIN))) {
        found.addShapes(bonds, prices, places, random, isSparse && !isChain);
      }
    }
    return found;
  }

  /** Layouts that need no swap. The prices leave out how gates delay one another, so try each. */
  public List<int[]> whole() {
    return whole;
  }

  /** Layouts from which a router has few bonds to bring together. */
  public List<int[]> partial() {
    return partial;
  }

  /** Returns whether the bonds form chains or one ring. */
  private boolean addChains(Bonds bonds, Prices prices, Places places, SplittableRandom random) {
    int[] row = bonds.spine();
    int offRow = bonds.count() - bonds.countAlong(row);
    boolean isRing = offRow == 1 && bonds.graph.hasEdge(row[0], row[row.length - 1]);
    isRing &= row.length > 2;
    boolean isChain = offRow == 0 || isRing;
    ChainSearch search = new ChainSearch(prices, places, row, isRing, random);
    int runs = isChain && !prices.isFlat() ? SHORTFALLS.size() : 1;
    for (int run = 0; run < runs; run++) {
      int[] path = search.run(SHORTFALLS.get(run));
      int[] layout = new int[row.length];
      IntStream.range(0, row.length).forEach(i -> layout[row[i]] = path[i]);
      if (bonds.lieOn(prices.machine, layout)) {
        whole.add(layout);
      } else if (partial.isEmpty()) {
        partial.add(layout);
        if (isRing) {
          partial.add(folded(row, path));
        }
      }
    }
    return isChain;
  }

  /** Interleaves a ring's two halves, so that no bond is longer than two steps of the path. */
  private static int[] folded(int[] ring, int[] path) {
    int[] layout = new int[ring.length];
    for (int i = 0; i < ring.length; i++) {
      layout[ring[i % 2 == 0 ? i / 2 : ring.length - 1 - i / 2]] = path[i];
    }
    return layout;
  }

  private void addShapes(
      Bonds bonds, Prices prices, Places places, SplittableRandom random, boolean mayGiveUp) {
    long budget = Math.min(MAX_SHAPE_WORK, SHAPE_WORK_PER_QUBIT * bonds.qubits());
    ShapeSearch search = new ShapeSearch(bonds, prices, places, random);
    Lists.reversed(search.run(budget)).stream().limit(KEPT_SHAPES).forEach(whole::add);
    Bonds rest = bonds;
    for (int lost = 0; mayGiveUp && whole.isEmpty() && lost < MAX_BONDS_GIVEN_UP; lost++) {
      Optional<Edge> obstacle = search.obstacle();
      if (obstacle.isEmpty()) {
        return;
      }
      rest = rest.without(obstacle.get());
      search = new ShapeSearch(rest, prices, places, random);
      List<int[]> layouts = search.run(budget / MAX_BONDS_GIVEN_UP);
      if (!layouts.isEmpty()) {
        partial.add(0, layouts.get(layouts.size() - 1));
        return;
      }
    }
  }

  private static boolean hasRoom(CouplingGraph machine, Bonds bonds) {
    return bonds.count() <= machine.edgeCount() && maxDegree(bonds.graph) <= maxDegree(machine);
  }

  private static int maxDegree(CouplingGraph graph) {
    return IntStream.range(0, graph.qubits()).map(q -> graph.neighbours(q).length).max().orElse(0);
  }
}

package dev.trotterbench.device;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A connected part of a machine, just large enough for a circuit. Keeping a circuit within one
 * keeps it on good qubits, and keeps its simulation small.
 *
 * @param physicalQubits the machine's qubit for each of the region's
 * @param graph among the region's qubits, by their own numbers
 */
public record Region(List<Integer> physicalQubits, CouplingGraph graph) {
  /**
   * Growing and judging a region takes about its size squared, and all tries together this much.
   */
  private static final int WORK = 300_000;

  /** A small circuit has about so many CNOTs for each qubit that is read out. */
  private static final double CNOTS_PER_READOUT = 20;

  /** A way round a coupler takes about so many CNOTs. */
  public static final double WEAK_OVER_MEDIAN = 6;

  /**
   * The most promising regions, best first: compact ones, and on a calibrated machine good ones.
   */
  public static List<Region> best(Device device, int qubits, int count) {
    CouplingGraph whole = device.graph(qubits);
    int[] pieces = whole.pieceSizes();
    int[] starts =
        IntStream.range(0, whole.qubits()).filter(start -> pieces[start] >= qubits).toArray();
    int tries = (int) Math.min(starts.length, Math.max(3, WORK / ((long) qubits * qubits)));
    Map<Region, Double> costs = new LinkedHashMap<>();
    IntStream.range(0, tries)
        .mapToObj(
            i ->
                grow(
                    device,
                    whole,
                    starts[(int) ((2L * i + 1) * starts.length / (2L * tries))],
                    qubits))
        .distinct()
        .map(members -> new Region(members, whole.among(members)))
        .forEach(region -> costs.put(region, region.cost(device)));
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The same qubits without the couplers that are far worse than most, unless they are needed. */
  public Region withoutWeakCouplers(Device device) {
    List<CouplingGraph.Edge> edges =
        graph.edges().stream()
            .sorted(Comparator.comparingDouble(edge -> cnotCost(device, edge)))
            .toList();
    List<CouplingGraph.Edge> kept = new ArrayList<>();
    for (CouplingGraph.Edge edge : edges) {
      double median = cnotCost(device, edges.get((edges.size() - 1) / 2));
      if (cnotCost(device, edge) <= WEAK_OVER_MEDIAN * median
          || new CouplingGraph(graph.qubits(), kept).distancesFrom(edge.low())[edge.high()]
              == CouplingGraph.APART) {
        kept.add(edge);
      }
    }
    return new Region(physicalQubits, new CouplingGraph(graph.qubits(), kept));
  }

  /** A circuit on the region's qubits, moved to the machine's. */
  public PlacedCircuit onMachine(PlacedCircuit local) {
    return local.renumbered(physicalQubits::get);
  }

  /** The qubits that are cheapest to reach from the start, ascending. */
  private static List<Integer> grow(Device device, CouplingGraph whole, int start, int qubits) {
    Cancellation.check();
    double[] costs = new double[whole.qubits()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[start] = 0;
    BitSet members = new BitSet();
    members.set(start);
    BitSet reached = new BitSet();
    int newest = start;
    for (int size = 1; size < qubits; size++) {
      for (int other : whole.neighbours(newest)) {
        if (!members.get(other)) {
          reached.set(other);
          costs[other] = Math.min(costs[other], costs[newest] + device.cnotCost(newest, other));
        }
      }
      newest = reached.nextSetBit(0);
      for (int other = newest; other >= 0; other = reached.nextSetBit(other + 1)) {
        newest = costs[other] < costs[newest] ? other : newest;
      }
      reached.clear(newest);
      members.set(newest);
    }
    return members.stream().boxed().toList();
  }

  /** The mean cost of a CNOT times the mean distance, and a little for the readout. */
  private double cost(Device device) {
    double perCnot =
        graph.edges().stream().mapToDouble(edge -> cnotCost(device, edge)).average().orElse(0);
    double distance = Stream.of(graph.distances()).flatMapToInt(IntStream::of).average().orElse(0);
    double readout =
        device.calibration().stream()
            .flatMap(measured -> physicalQubits.stream().map(measured.qubits()::get))
            .mapToDouble(qubit -> (qubit.zeroToOne() + qubit.oneToZero()) / 2)
            .average()
            .orElse(0);
    return perCnot * distance + readout / CNOTS_PER_READOUT;
  }

  private double cnotCost(Device device, CouplingGraph.Edge edge) {
    return device.cnotCost(physicalQubits.get(edge.low()), physicalQubits.get(edge.high()));
  }
}

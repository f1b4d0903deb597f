package dev.trotterbench.compiler.routing;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Lists;
import dev.trotterbench.compiler.routing.SabrePass.Lookahead;
import dev.trotterbench.compiler.routing.embedding.Embeddings;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Region;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fits a circuit to a machine on which only some pairs of qubits can share a gate. It first looks
 * for {@link Embeddings}, which need no swap. Failing that, it puts in swaps with {@link
 * SabrePass}. The layout in which a pass ends suits the circuit's end, so passes to and fro improve
 * the layout at its start. The time is about linear in the CNOTs and the swaps.
 */
public final class Router {
  /** Raise it when routed circuits change, and their cells are computed anew. */
  public static final int REVISION = 2;

  private static final int ROUND_TRIPS = 2;
  private static final int MAX_STARTS = 4;

  /** Further starting layouts are tried while the CNOTs times the starts stay below this. */
  private static final int CNOTS_TO_SPEND = 8_000;

  /** For each CNOT, so that the count decides where errors are unknown or absent. */
  private static final double TIE_BREAKING_LOSS = 1e-12;

  private Router() {}

  /** The best of the {@link #candidates}: by its errors if they are known, or else by its CNOTs. */
  public static PlacedCircuit route(Circuit circuit, Device device, long seed) {
    return best(
        candidates(circuit, Embeddings.search(circuit, () -> circuit, device, seed), device, seed),
        device);
  }

  /**
   * Some ways to put the circuit on the device. It is routed only if it has no embedding, or if the
   * best one needs a coupler so weak that a way round may be better.
   */
  public static List<PlacedCircuit> candidates(
      Circuit circuit, Embeddings embeddings, Device device, long seed) {
    List<PlacedCircuit> found = new ArrayList<>();
    for (int[] layout : embeddings.whole()) {
      found.add(onPlaces(circuit, layout));
    }
    if (!found.isEmpty() && !hasWeakCoupler(best(found, device), device)) {
      return found;
    }
    found.add(onBestRegion(circuit, device, seed));
    CouplingGraph whole = device.graph(Math.max(1, circuit.qubits()));
    for (int[] layout : embeddings.partial()) {
      Region region = new Region(boxed(layout), whole.among(boxed(layout)));
      int trips = circuit.cnots() <= CNOTS_TO_SPEND ? ROUND_TRIPS : 0;
      int[] own = IntStream.range(0, layout.length).toArray();
      found.add(region.onMachine(toAndFro(circuit, region.graph(), own, trips, Lookahead.USUAL)));
    }
    return found;
  }

  private static PlacedCircuit onPlaces(Circuit circuit, int[] layout) {
    return PlacedCircuit.of(circuit).renumbered(qubit -> layout[qubit]);
  }

  private static PlacedCircuit best(List<PlacedCircuit> candidates, Device device) {
    double[] losses =
        candidates.stream()
            .mapToDouble(
                each ->
                    device
                            .calibration()
                            .map(measured -> ExpectedErrors.of(each, measured))
                            .orElse(0.0)
                        + TIE_BREAKING_LOSS * cnots(each))
            .toArray();
    return candidates.get(
        Collections.min(
            IntStream.range(0, losses.length).boxed().toList(),
            Comparator.comparingDouble(i -> losses[i])));
  }

  private static boolean hasWeakCoupler(PlacedCircuit circuit, Device device) {
    double[] costs =
        circuit.gates().stream()
            .filter(Gate::isOnTwoQubits)
            .mapToDouble(gate -> device.cnotCost(gate.qubit(), gate.target()))
            .sorted()
            .toArray();
    return costs.length > 0
        && costs[costs.length - 1] > Region.WEAK_OVER_MEDIAN * costs[(costs.length - 1) / 2];
  }

  private static PlacedCircuit onBestRegion(Circuit circuit, Device device, long seed) {
    Region region = Region.best(device, Math.max(1, circuit.qubits()), 1).get(0);
    CouplingGraph graph = region.graph();
    SplittableRandom random = new SplittableRandom(seed);
    PlacedCircuit best = toAndFro(circuit, graph, fromFarEnd(graph), ROUND_TRIPS, Lookahead.USUAL);
    int starts = Math.min(MAX_STARTS, CNOTS_TO_SPEND / (1 + circuit.cnots()));
    for (int start = 1; start < starts && cnots(best) > circuit.cnots(); start++) {
      int[] layout = alongTheGraph(graph, random.nextInt(graph.qubits()));
      PlacedCircuit next = toAndFro(circuit, graph, layout, ROUND_TRIPS, Lookahead.USUAL);
      best = cnots(next) < cnots(best) ? next : best;
    }
    return region.onMachine(best);
  }

  /** Of the forward passes, the one with the fewest CNOTs. */
  static PlacedCircuit toAndFro(
      Circuit circuit, CouplingGraph graph, int[] start, int trips, Lookahead lookahead) {
    int[][] distances = graph.distances();
    List<Gate> backwards = Lists.reversed(circuit.gates());
    PlacedCircuit best = null;
    int fewest = Integer.MAX_VALUE;
    int[] layout = start;
    for (int trip = 0; trip <= trips && fewest > circuit.cnots(); trip++) {
      SwappingCircuit routed =
          new SabrePass(graph, distances, circuit.gates(), layout, lookahead).run();
      if (routed.cnots() < fewest) {
        fewest = routed.cnots();
        best =
            new PlacedCircuit(
                circuit.dataQubits(), routed.gates(), boxed(layout), boxed(routed.layout()));
      }
      if (trip < trips) {
        layout =
            new SabrePass(graph, distances, backwards, routed.layout(), lookahead).run().layout();
      }
    }
    return Objects.requireNonNull(best);
  }

  private static long cnots(PlacedCircuit circuit) {
    return circuit.gates().stream().filter(Gate::isOnTwoQubits).count();
  }

  /** The circuit itself if it lies on the device, and otherwise the same circuit routed. */
  public static PlacedCircuit fit(PlacedCircuit circuit, Device device, long seed) {
    PlacedCircuit.Compact compact = circuit.compact(List.of());
    CouplingGraph graph = device.graph(compact.evolution().qubits());
    List<Integer> inputs = circuit.initialLayout().subList(0, circuit.dataQubits());
    if (graph.allows(circuit.gates())
        && circuit.width() <= graph.qubits()
        && compact.physicalQubits().stream().allMatch(graph::hasQubit)
        && areJoined(inputs, graph)) {
      return circuit;
    }
    return placeAnew(circuit, device, seed);
  }

  /** The same circuit where it does best on the device, wherever it lies at present. */
  public static PlacedCircuit placeAnew(PlacedCircuit circuit, Device device, long seed) {
    PlacedCircuit.Compact compact = circuit.compact(List.of());
    List<Integer> inputs = circuit.initialLayout().subList(0, circuit.dataQubits());
    PlacedCircuit routed = route(compact.evolution(), device, seed);
    List<Integer> initial =
        inputs.stream()
            .map(compact.physicalQubits()::indexOf)
            .map(routed.initialLayout()::get)
            .toList();
    return new PlacedCircuit(
        circuit.dataQubits(),
        routed.gates(),
        initial,
        routed.finalLayout().subList(0, circuit.dataQubits()));
  }

  /**
   * The gates that prepare a state where an evolution takes it from. A preparation that lies on
   * edges there is unchanged. Any other is routed backwards, since |0…0⟩ may start in any layout.
   */
  public static List<Gate> prepare(
      Circuit preparation, PlacedCircuit evolution, CouplingGraph whole) {
    List<Gate> unchanged = evolution.atStart(preparation);
    if (whole.allows(unchanged)) {
      return unchanged;
    }
    // Qubits that the evolution touches anyway are free to simulate, so they are tried first.
    Set<Integer> members =
        new LinkedHashSet<>(evolution.initialLayout().subList(0, evolution.dataQubits()));
    members.addAll(evolution.compact(List.of()).physicalQubits());
    if (!areJoined(
        IntStream.range(0, evolution.dataQubits()).boxed().toList(),
        whole.among(List.copyOf(members)))) {
      IntStream.range(0, whole.qubits()).forEach(members::add);
    }
    List<Integer> physical = List.copyOf(members);
    CouplingGraph graph = whole.among(physical);
    int[] layout = IntStream.range(0, graph.qubits()).toArray();
    List<Gate> routed =
        Lists.reversed(
            new SabrePass(
                    graph,
                    graph.distances(),
                    Lists.reversed(preparation.gates()),
                    layout,
                    Lookahead.USUAL)
                .run()
                .gates());
    return withOpeningGatesFirst(routed).stream()
        .map(gate -> gate.renumbered(physical::get))
        .toList();
  }

  /** The exact engine has a closed form for one-qubit gates that Clifford gates follow. */
  private static List<Gate> withOpeningGatesFirst(List<Gate> gates) {
    List<Gate> opening = new ArrayList<>();
    List<Gate> rest = new ArrayList<>();
    Set<Integer> entangled = new HashSet<>();
    for (Gate gate : gates) {
      if (gate.isOnTwoQubits()) {
        entangled.addAll(List.of(gate.qubit(), gate.target()));
      }
      (entangled.contains(gate.qubit()) ? rest : opening).add(gate);
    }
    opening.addAll(rest);
    return opening;
  }

  private static boolean areJoined(List<Integer> qubits, CouplingGraph graph) {
    int[] distances = graph.distancesFrom(qubits.get(0));
    return qubits.stream().allMatch(qubit -> distances[qubit] != CouplingGraph.APART);
  }

  static int[] fromFarEnd(CouplingGraph graph) {
    return alongTheGraph(graph, farEnd(graph.distancesFrom(0)));
  }

  /** A depth-first walk, so that qubits with neighbouring numbers mostly lie side by side. */
  private static int[] alongTheGraph(CouplingGraph graph, int start) {
    Set<Integer> visited = new LinkedHashSet<>();
    Deque<Integer> stack = new ArrayDeque<>(List.of(start));
    while (!stack.isEmpty()) {
      int place = stack.pop();
      if (visited.add(place)) {
        // The neighbour with the fewest ways onward is taken first, lest it be stranded.
        IntStream.of(graph.neighbours(place))
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    next ->
                        -IntStream.of(graph.neighbours(next))
                            .filter(beyond -> !visited.contains(beyond))
                            .count()))
            .forEach(stack::push);
      }
    }
    return visited.stream().mapToInt(i -> i).toArray();
  }

  private static int farEnd(int[] distances) {
    return IntStream.range(0, distances.length)
        .boxed()
        .max(Comparator.comparingInt(i -> distances[i]))
        .orElseThrow();
  }

  static List<Integer> boxed(int[] layout) {
    return IntStream.of(layout).boxed().toList();
  }
}

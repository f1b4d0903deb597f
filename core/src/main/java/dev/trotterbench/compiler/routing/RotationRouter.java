package dev.trotterbench.compiler.routing;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Lists;
import dev.trotterbench.compiler.routing.GatheringPass.Policy;
import dev.trotterbench.compiler.routing.SabrePass.Lookahead;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Region;
import dev.trotterbench.pauli.PauliRotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Routes a wide product of short rotations, a whole rotation at a time. It starts from the qubits
 * in their own order and in that of {@link Seriation}, laid along the graph. A {@link
 * GatheringPass} is cheap, so many go to and fro, and only the best one is turned into gates.
 */
public final class RotationRouter {
  private static final List<Policy> POLICIES =
      List.of(new Policy(true, 0.7), new Policy(true, 0.3), new Policy(true, 1));

  private static final Policy NO_SWAPS = new Policy(false, 0);
  private static final int ROUND_TRIPS = 6;

  /** In the units of {@link GatheringPass#work}. No round trip is begun after it. */
  private static final long MAX_WORK = 200_000_000;

  /** Bounds the CNOTs of a routed circuit times the router's round trips. */
  private static final long CNOTS_TO_REROUTE = 100_000;

  private static final GatheringPass.Output NOWHERE =
      new GatheringPass.Output() {
        @Override
        public void swap(int one, int other) {}

        @Override
        public void rotate(int rotation, int root, List<int[]> tree, int[] places) {}
      };

  private final Region region;
  private final List<PauliRotation> rotations;
  private final GatheringPass forwards;
  private final GatheringPass backwards;
  private final List<int[]> starts;
  private int[] bestLayout;
  private Policy bestPolicy = NO_SWAPS;
  private long fewest = Long.MAX_VALUE;

  /** Finds the best pass. */
  public RotationRouter(int qubits, List<PauliRotation> product, Device device) {
    region = Region.best(device, qubits, 1).get(0);
    rotations = product.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
    List<int[]> supports = rotations.stream().map(rotation -> rotation.axis().support()).toList();
    CouplingGraph graph = region.graph();
    int[][] distances = graph.distances();
    forwards = new GatheringPass(graph, distances, supports);
    backwards = new GatheringPass(graph, distances, Lists.reversed(supports));
    int[] path = Router.fromFarEnd(graph);
    starts =
        List.of(path, IntStream.of(Seriation.places(qubits, supports)).map(i -> path[i]).toArray());
    bestLayout = path;
    starts.forEach(start -> attempt(start, NO_SWAPS));
    search();
  }

  /** Before any cancel. */
  public long cnots() {
    return fewest;
  }

  public PlacedCircuit circuit() {
    TreeCircuit out = new TreeCircuit(bestLayout.length, rotations);
    int[] end = forwards.run(bestLayout, bestPolicy, out);
    return region.onMachine(
        new PlacedCircuit(end.length, out.gates(), Router.boxed(bestLayout), Router.boxed(end)));
  }

  /** Another circuit for the product, routed from the layouts that were found here. */
  public List<PlacedCircuit> routeFromLayouts(Circuit circuit) {
    return List.of(
        route(circuit, starts.get(1), Lookahead.USUAL),
        route(circuit, bestLayout, Lookahead.FAINT),
        route(circuit, bestLayout, Lookahead.FAR));
  }

  private PlacedCircuit route(Circuit circuit, int[] layout, Lookahead lookahead) {
    int trips = (int) Math.min(ROUND_TRIPS, CNOTS_TO_REROUTE / (1 + fewest));
    return region.onMachine(Router.toAndFro(circuit, region.graph(), layout, trips, lookahead));
  }

  private void search() {
    List<int[]> layouts = new ArrayList<>();
    POLICIES.forEach(policy -> layouts.addAll(starts));
    for (int pass = 0;
        pass < ROUND_TRIPS * layouts.size() && forwards.work() + backwards.work() < MAX_WORK;
        pass++) {
      int which = pass % layouts.size();
      Policy policy = POLICIES.get(which / starts.size());
      layouts.set(which, backwards.run(attempt(layouts.get(which), policy), policy, NOWHERE));
    }
  }

  private int[] attempt(int[] layout, Policy policy) {
    int[] end = forwards.run(layout, policy, NOWHERE);
    if (forwards.cnots() < fewest) {
      fewest = forwards.cnots();
      bestLayout = layout;
      bestPolicy = policy;
    }
    return end;
  }
}

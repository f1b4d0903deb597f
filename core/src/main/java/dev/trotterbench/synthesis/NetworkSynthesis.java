package dev.trotterbench.synthesis;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.pauli.PauliRotation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A Pauli network: instead of undoing each rotation's CNOTs, it carries their Clifford frame along,
 * picks the next CNOTs so that coming rotations get weight one, and restores the frame at the end.
 * The idea is that of Goubault de Brugière and Martiel (Rustiq, arXiv:2404.03280) and of Schmitz et
 * al. (arXiv:2103.08602); the search is {@link RouteSearch}.
 *
 * <p>It tries each of the {@link Partitions}, {@code ladder} and {@code star}, and keeps the
 * circuit of fewest CNOTs, the first if they tie. Time is bounded by counted work, never by the
 * clock, and grows with the square of the effort.
 */
final class NetworkSynthesis implements Synthesis {
  /** The budget at effort 1 for each rotation, and for a product of any length. */
  private static final long WORK_PER_ROTATION = 200_000;

  private static final long WORK_PER_PRODUCT = 100_000_000;

  /** Greedy passes may exceed the budget by this much; later blocks then get no search. */
  private static final long GREEDY_WORK_LIMIT = 10_000_000_000L;

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String description() {
    return "no ancilla: searches for a Pauli network of few CNOTs, the longer the more effort";
  }

  @Override
  public boolean usesEffort() {
    return true;
  }

  @Override
  public Circuit synthesize(int qubits, List<PauliRotation> product, int effort, long seed) {
    List<PauliRotation> rotations =
        product.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
    List<List<Block>> partitions = Partitions.of(rotations);
    double budget =
        (double) effort * effort * Math.min(WORK_PER_PRODUCT, WORK_PER_ROTATION * rotations.size());
    Stream<Circuit> networks =
        partitions.stream()
            .map(blocks -> circuit(qubits, blocks, budget / partitions.size(), seed));
    return fewestCnots(Stream.concat(Stream.of(plain(qubits, rotations)), networks));
  }

  private static Circuit circuit(int qubits, List<Block> blocks, double budget, long seed) {
    Map<List<Axis>, Route> routes = routes(blocks, budget, seed);
    CancellingGateList gates = new CancellingGateList(qubits);
    for (Block block : blocks) {
      Route route = block.width() > Block.QUBIT_LIMIT ? null : routes.get(block.axes());
      Circuit plain = plain(qubits, block.rotations());
      List<Gate> best =
          route != null && route.length() < plain.cnots()
              ? RouteGates.of(block, route)
              : plain.gates();
      best.forEach(gates::add);
    }
    return new Circuit(qubits, 0, gates.toList());
  }

  /** Searches equal blocks once, and shares the budget out by length. */
  private static Map<List<Axis>, Route> routes(List<Block> blocks, double budget, long seed) {
    Set<List<Axis>> distinct = new LinkedHashSet<>();
    blocks.stream()
        .filter(block -> block.width() <= Block.QUBIT_LIMIT)
        .forEach(block -> distinct.add(block.axes()));
    double share = budget / distinct.stream().mapToLong(List::size).sum();
    Map<List<Axis>, Route> routes = new HashMap<>();
    long work = 0;
    for (List<Axis> axes : distinct) {
      if (work < budget + GREEDY_WORK_LIMIT) {
        long touched = axes.stream().mapToLong(a -> a.x() | a.z()).reduce(0, (a, b) -> a | b);
        RouteSearch search =
            new RouteSearch(Long.bitCount(touched), (long) (share * axes.size()), seed);
        routes.put(axes, search.find(axes));
        work += search.work();
      }
    }
    return routes;
  }

  private static Circuit plain(int qubits, List<PauliRotation> rotations) {
    return fewestCnots(
        Stream.of(ParityTreeSynthesis.STAR, ParityTreeSynthesis.LADDER)
            .map(synthesis -> synthesis.synthesize(qubits, rotations, 1, 0)));
  }

  private static Circuit fewestCnots(Stream<Circuit> circuits) {
    return circuits.min(Comparator.comparingInt(Circuit::cnots)).orElseThrow();
  }
}

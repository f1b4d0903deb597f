package dev.trotterbench.synthesis.network;

import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkJoiner;
import dev.trotterbench.synthesis.network.narrow.WindowSearch;
import dev.trotterbench.synthesis.schedule.Colouring;
import dev.trotterbench.synthesis.schedule.Objective;
import dev.trotterbench.synthesis.schedule.Scheduler;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds the network of a whole product, without knowing beforehand how it is best cut into parts.
 * Each of the {@link Partitions} gets a short search, and the one that then leads gets the rest of
 * the budget. Its parts are joined, and polished as one by {@link WindowSearch}. Work is counted in
 * steps of the innermost loops, each about a nanosecond, and is stated for effort 1; it grows with
 * the square of the effort.
 */
final class PartitionRace {
  private static final double BUDGET = 1.4e8;

  /** The part of the budget that goes on finding the best partition. */
  private static final double TRIAL_SHARE = 0.35;

  /** The further work on the windows of the joined parts, in all and for each CNOT. */
  private static final double JOINT_BUDGET = 4e7;

  private static final double JOINT_WORK_PER_CNOT = 6e4;

  /** First passes cannot be narrowed. No partition is tried that would take them past this. */
  private static final double FIRST_PASS_LIMIT = 1e8;

  private record Entry(List<ProductPart> parts, Network network) {}

  private final int qubits;
  private final Objective objective;
  private final int effort;
  private final long seed;
  private final Map<Block, BlockSearch> searches = new HashMap<>();

  PartitionRace(int qubits, Objective objective, int effort, long seed) {
    this.qubits = qubits;
    this.objective = objective;
    this.effort = effort;
    this.seed = seed;
  }

  /** No axis is the identity. */
  Network run(List<PauliString> axes, boolean ordered) {
    if (axes.isEmpty()) {
      return new NetworkJoiner(qubits).network();
    }
    List<Supplier<List<ProductPart>>> partitions = new Partitions(axes, ordered, effort).all();
    double trialShare = partitions.size() == 1 ? 0 : TRIAL_SHARE;
    List<ProductPart> likeliest = partitions.get(0).get();
    double firstPasses = firstPassWork(likeliest);
    Entry leader = searched(likeliest, trialShare / partitions.size());
    for (Supplier<List<ProductPart>> partition : partitions.subList(1, partitions.size())) {
      List<ProductPart> parts = partition.get();
      double cost = firstPassWork(parts);
      if (firstPasses + cost <= FIRST_PASS_LIMIT * effort * effort) {
        firstPasses += cost;
        leader = better(leader, searched(parts, trialShare / partitions.size()));
      }
    }
    Network best = better(leader, searched(leader.parts, 1 - trialShare)).network.scheduled();
    if (leader.parts.size() == 1) {
      return best;
    }
    double budget = Math.min(JOINT_BUDGET, JOINT_WORK_PER_CNOT * best.cnots()) * effort * effort;
    return new WindowSearch(ordered, objective, (long) budget, seed).improve(best);
  }

  private Entry better(Entry holder, Entry challenger) {
    boolean wins = Network.bestFirst(objective).compare(challenger.network, holder.network) < 0;
    return wins ? challenger : holder;
  }

  private double firstPassWork(List<ProductPart> parts) {
    return parts.stream()
        .map(ProductPart::block)
        .distinct()
        .filter(block -> !searches.containsKey(block))
        .mapToDouble(BlockSearch::firstPassWork)
        .sum();
  }

  /** A block's part of the budget grows with its size, and with how often it occurs. */
  private Entry searched(List<ProductPart> parts, double share) {
    Map<Block, Integer> copies = new LinkedHashMap<>();
    parts.forEach(part -> copies.merge(part.block(), 1, Integer::sum));
    double claims = 0;
    for (Map.Entry<Block, Integer> entry : copies.entrySet()) {
      claims += claim(entry.getKey(), entry.getValue());
    }
    Map<Block, Network> networks = new HashMap<>();
    for (Map.Entry<Block, Integer> entry : copies.entrySet()) {
      Block block = entry.getKey();
      double work =
          Math.min(BlockSearch.usefulWork(block), BUDGET * claim(block, entry.getValue()) / claims);
      BlockSearch search =
          searches.computeIfAbsent(block, unused -> new BlockSearch(block, objective, seed));
      networks.put(block, search.improve((long) (share * work * effort * effort)));
    }
    return new Entry(
        parts,
        joined(
            parts.stream()
                .map(part -> part.solvedBy(Objects.requireNonNull(networks.get(part.block()))))
                .toList()));
  }

  private static double claim(Block block, int copies) {
    return BlockSearch.usefulWork(block) * Math.sqrt(copies);
  }

  /** Parts that may pass each other are put side by side, starting from a colouring. */
  private Network joined(List<ProductPart.Solved> parts) {
    int[] colours = Colouring.of(parts.stream().map(each -> each.part().busyQubits()).toList());
    boolean ordered = parts.get(0).part().block().ordered();
    List<Integer> order =
        IntStream.range(0, parts.size())
            .boxed()
            .sorted(Comparator.comparingInt(part -> ordered ? 0 : colours[part]))
            .toList();
    NetworkJoiner joiner = new NetworkJoiner(qubits);
    Scheduler.shallowest(
            qubits,
            order.stream().map(parts::get).toList(),
            order.stream().mapToInt(part -> colours[part]).toArray())
        .forEach(part -> part.addTo(joiner));
    return joiner.network();
  }
}

package dev.trotterbench.synthesis.network;

import dev.trotterbench.common.Lists;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkJoiner;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.List;
import java.util.Optional;

/**
 * One Trotter step whose order the search has chosen itself: a rotation takes its place when it
 * comes down to one letter. The network is kept, since a search that was given just the order would
 * seldom find as good a one.
 */
public final class FreeStep {
  private final List<Integer> order;
  private final List<PauliString> axes;

  /** Its rotations are numbered by their places in the order. */
  private final Network network;

  /** Searches. No string is the identity. */
  public FreeStep(
      int qubits, List<PauliString> strings, Objective objective, int effort, long seed) {
    Network found = new PartitionRace(qubits, objective, effort, seed).run(strings, false);
    order = found.rotations();
    axes = order.stream().map(strings::get).toList();
    int[] places = new int[order.size()];
    for (int place = 0; place < places.length; place++) {
      places[order.get(place)] = place;
    }
    NetworkJoiner joiner = new NetworkJoiner(qubits);
    joiner.add(found, qubit -> qubit, rotation -> places[rotation]);
    network = joiner.network();
  }

  /** The numbers of the strings, first applied first. */
  public List<Integer> order() {
    return order;
  }

  List<PauliString> axes() {
    return axes;
  }

  /**
   * The network of a product that goes through this step several times, forwards or backwards, as
   * the formulas do. Empty for any other product.
   */
  Optional<Network> repeatedFor(List<PauliString> product) {
    if (product.equals(axes)) {
      return Optional.of(network);
    }
    int length = axes.size();
    Network backwards = network.reversed();
    NetworkJoiner joiner = new NetworkJoiner(network.qubits());
    for (int done = 0; done < product.size(); ) {
      // Where a formula turns round, it has merged the sweep's first rotation into the last one.
      boolean merged = done > 0 && !startsAt(product, done, axes);
      int first = merged ? done - 1 : done;
      int skipped = done - first;
      if (length > 1 && startsAt(product, first, axes)) {
        joiner.add(network, qubit -> qubit, place -> place < skipped ? -1 : first + place);
      } else if (length > 1 && merged && startsAt(product, first, Lists.reversed(axes))) {
        joiner.add(
            backwards,
            qubit -> qubit,
            place -> place == length - 1 ? -1 : first + length - 1 - place);
      } else {
        return Optional.empty();
      }
      done = first + length;
    }
    return Optional.of(joiner.network().scheduled());
  }

  private static boolean startsAt(List<PauliString> product, int from, List<PauliString> sweep) {
    return product.subList(from, Math.min(product.size(), from + sweep.size())).equals(sweep);
  }
}

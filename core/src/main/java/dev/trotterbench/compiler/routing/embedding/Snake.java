package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.device.CouplingGraph;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A path through a graph that visits no place twice, and that can wriggle. When its head runs into
 * its own body, it joins the body there, and the place behind the joint becomes the head (Pósa's
 * rotation). So a path that is walled in can go on growing elsewhere.
 */
final class Snake {
  private static final double CHANCE_OF_RETREAT = 0.3;
  private static final double CHANCE_OF_OTHER_END = 0.05;

  private final CouplingGraph graph;
  private final int[] places;

  /** Where each place is in the path. An entry counts only if {@link #places} agrees. */
  private final int[] positions;

  private int length;
  private long work;

  Snake(CouplingGraph graph, int fullLength) {
    this.graph = graph;
    places = new int[fullLength];
    positions = new int[graph.qubits()];
  }

  int length() {
    return length;
  }

  boolean isFull() {
    return length == places.length;
  }

  /** The number of places that were written. */
  long work() {
    return work;
  }

  int at(int position) {
    return places[position];
  }

  int[] path() {
    work += length;
    return Arrays.copyOf(places, length);
  }

  /** Follows the path from the given position on, and then from its start. */
  void follow(int[] path, int first) {
    length = 0;
    for (int i = 0; i < path.length; i++) {
      add(path[first + i < path.length ? first + i : first + i - path.length]);
    }
  }

  void shorten(int by) {
    length = Math.max(1, length - by);
  }

  void turnRound() {
    reverseFrom(0);
  }

  /** One random move, which grows the path if it can. */
  void wriggle(SplittableRandom random) {
    int[] next = graph.neighbours(places[length - 1]);
    int first = random.nextInt(next.length);
    int joint = -1;
    work += 10 + next.length;
    for (int i = 0; i < next.length; i++) {
      int place = next[(first + i) % next.length];
      int position = positions[place];
      if (position < length && places[position] == place) {
        joint = position < length - 2 ? position : joint;
      } else if (!isFull()) {
        add(place);
        return;
      }
    }
    if (random.nextDouble() < CHANCE_OF_OTHER_END) {
      turnRound();
      return;
    }
    if (joint >= 0) {
      reverseFrom(joint + 1);
    }
    // On a sparse graph the new head often has no other way out, so it must give some ground.
    if (joint < 0 || random.nextBoolean()) {
      do {
        shorten(1);
      } while (random.nextDouble() < CHANCE_OF_RETREAT);
    }
  }

  private void add(int place) {
    work++;
    positions[place] = length;
    places[length++] = place;
  }

  private void reverseFrom(int start) {
    work += length - start;
    for (int low = start, high = length - 1; low < high; low++, high--) {
      int place = places[low];
      places[low] = places[high];
      places[high] = place;
      positions[places[low]] = low;
      positions[place] = high;
    }
  }
}

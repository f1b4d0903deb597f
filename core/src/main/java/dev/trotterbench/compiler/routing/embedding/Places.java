package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.device.CouplingGraph;
import java.util.stream.IntStream;

/** The qubits of a machine that a circuit can use, and their distances, worked out on demand. */
final class Places {
  /** Those in a connected piece that holds the circuit. */
  final int[] usable;

  private final CouplingGraph machine;
  private final int[][] distances;

  Places(CouplingGraph machine, int qubits) {
    this.machine = machine;
    int[] sizes = machine.pieceSizes();
    usable = IntStream.range(0, sizes.length).filter(place -> sizes[place] >= qubits).toArray();
    distances = new int[machine.qubits()][0];
  }

  int[] distancesFrom(int place) {
    if (distances[place].length == 0) {
      distances[place] = machine.distancesFrom(place);
    }
    return distances[place];
  }

  int farthestFrom(int place) {
    int[] from = distancesFrom(place);
    int farthest = place;
    for (int other : usable) {
      farthest =
          from[other] != CouplingGraph.APART && from[other] > from[farthest] ? other : farthest;
    }
    return farthest;
  }
}

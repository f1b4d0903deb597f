package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Region;
import java.util.Arrays;
import java.util.List;

/** The qubits of a device that a search may use, with their distances and their CNOTs' costs. */
final class Terrain {
  final Region region;
  final CouplingGraph graph;
  final int[][] distances;
  final TreeCost trees;

  /** For each qubit and each of its neighbours in turn, what a CNOT between them costs. */
  private final double[][] costs;

  private final double meanCost;

  Terrain(Region region, Device device) {
    this.region = region;
    graph = region.graph();
    distances = graph.distances();
    trees = new TreeCost(graph, distances);
    List<Integer> physical = region.physicalQubits();
    costs = new double[qubits()][];
    for (int qubit = 0; qubit < qubits(); qubit++) {
      int here = physical.get(qubit);
      costs[qubit] =
          Arrays.stream(graph.neighbours(qubit))
              .mapToDouble(other -> device.cnotCost(here, physical.get(other)))
              .toArray();
    }
    meanCost = Arrays.stream(costs).flatMapToDouble(Arrays::stream).average().orElse(1);
  }

  int qubits() {
    return graph.qubits();
  }

  /** {@link Device#cnotCost} for two of the region's qubits. */
  double cnotCost(int one, int other) {
    return costs[one][Arrays.binarySearch(graph.neighbours(one), other)];
  }

  /** The same, in units of the region's mean. */
  float relativeCost(int one, int other) {
    return (float) (cnotCost(one, other) / meanCost);
  }
}

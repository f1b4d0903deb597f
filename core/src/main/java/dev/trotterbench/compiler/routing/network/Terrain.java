package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.Device;
import dev.trotterbench.device.Region;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The qubits of a device that a search may use, with their distances and their CNOTs' costs. */
final class Terrain {
  final Region region;
  final CouplingGraph graph;
  final int[][] distances;
  final TreeCost trees;

  /** The errors that the qubits gather in waiting for one layer of CNOTs; 0 if none are known. */
  final double layerCost;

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
    layerCost = device.calibration().map(known -> layerCost(region, known)).orElse(0.0);
  }

  private static double layerCost(Region region, Calibration calibration) {
    List<Integer> physical = region.physicalQubits();
    List<Calibration.Qubit> qubits = physical.stream().map(calibration.qubits()::get).toList();
    double cnotSeconds =
        IntStream.range(0, physical.size())
            .mapToDouble(
                qubit ->
                    Arrays.stream(region.graph().neighbours(qubit))
                        .mapToDouble(
                            other ->
                                calibration
                                    .coupler(physical.get(qubit), physical.get(other))
                                    .seconds())
                        .average()
                        .orElse(0))
            .average()
            .orElse(0);
    return qubits.stream()
        .mapToDouble(
            own -> (cnotSeconds + own.gate().seconds()) * (1 / own.t1() + 2 / own.t2()) / 4)
        .sum();
  }

  /** In units of the mean cost of a CNOT. */
  double relativeLayerCost() {
    return layerCost / meanCost;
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

package dev.trotterbench.compiler.routing.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.device.Region;
import dev.trotterbench.device.Topology;
import dev.trotterbench.testing.RandomInputs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TreeCostTest {
  private static final int QUBITS = 37;

  @ParameterizedTest
  @EnumSource
  void rowsKeepTheCostOfAPlainSpanningTreeThroughAnyMoves(Topology topology) {
    Random random = new Random(5);
    Terrain terrain = new Terrain(Region.best(topology, QUBITS, 1).get(0), topology);
    PauliRows rows = new PauliRows(terrain, IntStream.range(0, QUBITS).toArray(), 4);
    IntStream.range(0, 4).forEach(i -> rows.add(RandomInputs.pauli(random, QUBITS)));
    var edges = terrain.graph.edges();
    int[] support = new int[QUBITS];
    for (int move = 0; move < 400; move++) {
      var edge = edges.get(random.nextInt(edges.size()));
      rows.apply(edge.low(), edge.high(), random.nextInt(1, EdgeMoves.COUNT));
      for (int row = 0; row < rows.capacity(); row += 3) {
        int[] members = Arrays.copyOf(support, rows.support(row, support));
        assertThat(rows.cost(row)).isEqualTo(byPrim(members, terrain.distances));
      }
    }
  }

  private static int byPrim(int[] members, int[][] distances) {
    int[] gaps = Arrays.stream(members).map(member -> distances[members[0]][member]).toArray();
    int cost = 0;
    for (int joined = 1; joined < members.length; joined++) {
      int next = -1;
      for (int i = 0; i < gaps.length; i++) {
        next = gaps[i] > 0 && (next < 0 || gaps[i] < gaps[next]) ? i : next;
      }
      cost += 2 * gaps[next] - 1;
      int[] fromNext = distances[members[next]];
      Arrays.setAll(gaps, i -> Math.min(gaps[i], fromNext[members[i]]));
    }
    return cost;
  }
}

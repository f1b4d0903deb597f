package dev.trotterbench.simulation.statevector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaneRunnerTest {
  private static final Lanes SCALAR = new Lanes(Lanes.FULL, new ScalarLaneKernel(Lanes.FULL));

  /** Rotations in bursts with one X part, so that many fuse. */
  private static List<RealRotation> bursts(Random random, int rank, int count) {
    List<RealRotation> rotations = new ArrayList<>();
    long x = 1;
    while (rotations.size() < count) {
      x = random.nextInt(3) == 0 ? random.nextInt(1, 1 << rank) : x;
      long z = random.nextInt(1 << rank);
      double angle = random.nextDouble(-3, 3);
      if (RealPauli.parity(x & z) < 0) {
        rotations.add(new RealRotation(x, z, Math.cos(angle), Math.sin(angle)));
      }
    }
    return rotations;
  }

  private static double[] lane(double[] states, int lane) {
    return IntStream.range(0, states.length / Lanes.FULL)
        .mapToDouble(slot -> states[slot * Lanes.FULL + lane])
        .toArray();
  }

  private static RealRotation rotation(String axis) {
    return RealRotation.of(new PauliRotation(PauliString.parse(axis), 1));
  }

  @Property(tries = 100, seed = "1")
  void aRealRotationIsTheTextbookOne(@ForAll long seed) {
    Random random = new Random(seed);
    var rotation = new PauliRotation(RandomInputs.pauli(random, 3), random.nextDouble(-7, 7));
    double[] state = random.doubles(16).toArray();
    var expected = Dense.times(Dense.of(3, List.of(rotation)), new ZMatrixRMaj(8, 1, true, state));
    RealRotation.of(rotation).applyTo(state, 1);
    assertThat(state).containsExactly(expected.data, within(1e-14));
  }

  /** Rank 15 has several tiles and stages. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 7, 15})
  void aProgramEqualsItsRotationsInEveryLane(int rank) {
    Random random = new Random(rank);
    List<RealRotation> rotations = bursts(random, rank, 60);
    byte[] reversed = new byte[rotations.size()];
    random.nextBytes(reversed);
    double[] start = random.doubles(Lanes.FULL << rank).toArray();
    double[] states = start.clone();
    RotationProgram program = new RotationProgram(rank, rotations);
    LaneRunner runner = new LaneRunner(program, SCALAR);
    runner.run(states, reversed, 0, program.passes() / 3);
    runner.run(states, reversed, program.passes() / 3, program.passes());
    for (int lane = 0; lane < Lanes.FULL; lane++) {
      double[] expected = lane(start, lane);
      for (int i = 0; i < rotations.size(); i++) {
        RealRotation given = rotations.get(i);
        double sin = (reversed[i] >> lane & 1) == 0 ? given.sin() : -given.sin();
        new RealRotation(given.x(), given.z(), given.cos(), sin).applyTo(expected, 1);
      }
      assertThat(MathArrays.distanceInf(lane(states, lane), expected)).isLessThan(1e-13);
    }
  }

  @Test
  void aRotationOvertakesOnlyWhatItCommutesWith() {
    RealRotation first = rotation("IIIIXX");
    RealRotation last = rotation("IIIIYY");
    var commuting = new RotationProgram(7, List.of(first, rotation("IIIIZZ"), last));
    var clashing = new RotationProgram(7, List.of(first, rotation("IIIIZI"), last));
    assertThat(commuting.passes()).isEqualTo(2);
    assertThat(commuting.firstPassFrom(1)).isZero();
    assertThat(clashing.passes()).isEqualTo(3);
    assertThat(clashing.firstPassFrom(1)).isOne();
  }

  @Test
  void theVectorKernelGivesTheScalarBits() {
    assumeTrue(Lanes.vectorKernel().isPresent(), "needs the Vector API and 256-bit vectors");
    Lanes vector = new Lanes(Lanes.FULL, Lanes.vectorKernel().orElseThrow());
    Random random = new Random(2);
    RotationProgram program = new RotationProgram(7, bursts(random, 7, 60));
    byte[] reversed = new byte[program.rotations()];
    random.nextBytes(reversed);
    SparseRows matrix = new SparseRows(400);
    while (matrix.hasRoom(10)) {
      random
          .ints(random.nextInt(10), 0, 128)
          .forEach(column -> matrix.add(column, random.nextDouble()));
      matrix.endRow();
    }
    double[] start = random.doubles(Lanes.FULL << 7).toArray();
    List<double[]> rotated = new ArrayList<>();
    List<double[]> multiplied = new ArrayList<>();
    for (Lanes lanes : List.of(SCALAR, vector)) {
      double[] states = start.clone();
      new LaneRunner(program, lanes).run(states, reversed, 0, program.passes());
      rotated.add(states);
      double[] product = new double[(3 + matrix.rows()) * Lanes.FULL];
      matrix.multiply(lanes, start, product, 3);
      multiplied.add(product);
    }
    assertThat(rotated.get(1)).containsExactly(rotated.get(0));
    assertThat(multiplied.get(1)).containsExactly(multiplied.get(0));
  }
}

package dev.trotterbench.trajectory;

import dev.trotterbench.metrics.Counts;
import dev.trotterbench.statevector.LaneRunner;
import dev.trotterbench.statevector.Lanes;
import java.util.Arrays;

/**
 * Runs shots on one thread, several at a time as lanes.
 *
 * <p>Each lane of the trunk takes one block through the circuit with no error. Shots are sorted by
 * the pass of their first error, and fork from the trunk there. A lane's arithmetic is the same
 * wherever it forks and whatever its neighbours are, so the grouping changes no outcome.
 */
final class ShotRunner {
  /** Shots are sorted this many at a time, which bounds their memory. */
  static final int CHUNK = 1 << 17;

  private static final byte[] NO_ROTATIONS = {};

  private final NoisyProgram circuit;
  private final ShotStream.Source streams;
  private final int lanes;
  private final int passes;
  private final LaneRunner runner;
  private final double[] trunk;
  private final double[] fork;
  private final byte[] trunkReversed;
  private final byte[] forkReversed;

  /** The blocks in the trunk's lanes. */
  private final int[] blocks;

  private int firstShot;
  private int[] outcomes = new int[0];

  /** For each shot of the chunk, the trunk's lane that holds its block. */
  private byte[] trunkLanes = new byte[0];

  ShotRunner(NoisyProgram circuit, ShotStream.Source streams, Lanes layout) {
    this.circuit = circuit;
    this.streams = streams;
    runner = new LaneRunner(circuit.program(), layout);
    lanes = layout.count();
    passes = circuit.program().passes();
    trunk = new double[circuit.program().slots() * lanes];
    fork = new double[trunk.length];
    trunkReversed = new byte[circuit.program().rotations()];
    forkReversed = new byte[trunkReversed.length];
    blocks = new int[lanes];
  }

  /** The heap that one runner takes. */
  static double bytes(double slots, int lanes) {
    return 2 * slots * lanes * Double.BYTES + 32.0 * CHUNK;
  }

  Counts run(int from, int to) {
    Counts counts = Counts.of();
    for (firstShot = from; firstShot < to; firstShot += outcomes.length) {
      outcomes = new int[Math.min(CHUNK, to - firstShot)];
      trunkLanes = new byte[outcomes.length];
      runChunk();
      counts = counts.plus(Counts.of(outcomes));
    }
    return counts;
  }

  private void runChunk() {
    // A key has what it is sorted by in its high half, and the shot's place in its low half.
    long[] keys = new long[outcomes.length];
    int[] forkPasses = new int[outcomes.length];
    for (int place = 0; place < keys.length; place++) {
      ShotStream shot = streams.open(firstShot + place);
      keys[place] = (long) circuit.block(shot.blockDraw()) << 32 | place;
      forkPasses[place] = circuit.firstPassAfter(shot.nextSite(-1));
    }
    Arrays.sort(keys);
    int end = 0;
    while (end < keys.length) {
      int begin = end;
      Arrays.fill(trunkReversed, (byte) 0);
      for (int lane = 0; lane < lanes && end < keys.length; lane++) {
        blocks[lane] = high(keys[end]);
        circuit.load(blocks[lane], trunk, lane, lanes);
        circuit.propagateNothing(blocks[lane], trunkReversed, lane);
        for (; end < keys.length && high(keys[end]) == blocks[lane]; end++) {
          int place = (int) keys[end];
          trunkLanes[place] = (byte) lane;
          keys[end] = (long) forkPasses[place] << 32 | place;
        }
      }
      Arrays.sort(keys, begin, end);
      runTrunk(keys, begin, end);
    }
  }

  /** Runs the shots of the trunk's blocks, sorted by where they fork. */
  private void runTrunk(long[] keys, int begin, int end) {
    int forking = begin;
    while (forking < end && high(keys[forking]) < passes) {
      forking++;
    }
    int reached = 0;
    for (int next = begin; next < forking; next += lanes) {
      runner.run(trunk, trunkReversed, reached, high(keys[next]));
      reached = high(keys[next]);
      runFork(Arrays.copyOfRange(keys, next, Math.min(forking, next + lanes)), reached);
    }
    if (forking < end) {
      runner.run(trunk, trunkReversed, reached, passes);
      Cumulative.sumSquares(trunk, lanes);
      for (int next = forking; next < end; next++) {
        int place = (int) keys[next];
        ShotStream shot = streams.open(firstShot + place);
        // Errors after the last rotation still flip measured bits.
        long origin = circuit.propagate(blocks[trunkLanes[place]], shot, NO_ROTATIONS, 0);
        int index = Cumulative.search(trunk, trunkLanes[place], lanes, shot.outcomeDraw());
        outcomes[place] = circuit.outcome(origin, index);
      }
    }
  }

  private void runFork(long[] keys, int firstPass) {
    Arrays.fill(forkReversed, (byte) 0);
    int[] sources = new int[lanes];
    long[] origins = new long[lanes];
    double[] draws = new double[lanes];
    for (int lane = 0; lane < keys.length; lane++) {
      int place = (int) keys[lane];
      ShotStream shot = streams.open(firstShot + place);
      sources[lane] = trunkLanes[place];
      origins[lane] = circuit.propagate(blocks[sources[lane]], shot, forkReversed, lane);
      draws[lane] = shot.outcomeDraw();
    }
    copyTrunk(sources);
    runner.run(fork, forkReversed, firstPass, passes);
    Cumulative.sumSquares(fork, lanes);
    for (int lane = 0; lane < keys.length; lane++) {
      int index = Cumulative.search(fork, lane, lanes, draws[lane]);
      outcomes[(int) keys[lane]] = circuit.outcome(origins[lane], index);
    }
  }

  private void copyTrunk(int[] sources) {
    for (int start = 0; start < fork.length; start += lanes) {
      for (int lane = 0; lane < lanes; lane++) {
        fork[start + lane] = trunk[start + sources[lane]];
      }
    }
  }

  private static int high(long key) {
    return (int) (key >>> 32);
  }
}

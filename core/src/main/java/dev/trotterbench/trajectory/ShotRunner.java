package dev.trotterbench.trajectory;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Workers;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.SampledFidelity;
import dev.trotterbench.simulation.statevector.LaneRunner;
import dev.trotterbench.simulation.statevector.Lanes;
import dev.trotterbench.simulation.statevector.RealPauli;
import dev.trotterbench.trajectory.BlockOverlap.Amplitudes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a range of shots on one thread, several at a time as lanes.
 *
 * <p>All shots of a block are the same up to their first error. So one run with no error, the
 * trunk, serves them all: shots are sorted by the pass of their first error, and fork from the
 * trunk there. A lane's arithmetic is the same wherever it forks and whatever its neighbours are,
 * so the grouping changes no outcome.
 *
 * <p>For the fidelity a shot has a second block, which meets the same errors. A run is a shot with
 * one of its blocks: run 2s is shot s of the chunk with its first, and run 2s + 1 with its second.
 */
final class ShotRunner {
  /** Shots are sorted this many at a time, which bounds their memory. */
  static final int CHUNK = 1 << 17;

  private static final byte[] NO_ROTATIONS = {};

  private record Ending(int lane, RealPauli error) {}

  private final NoisyProgram circuit;
  private final ShotStream.Source streams;
  private final @Nullable BlockOverlap overlap;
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

  /** For each run, the trunk's lane that holds its block. */
  private byte[] trunkLanes = new byte[0];

  /** For each run, its overlap with the target. A second block that is the first has none. */
  private @Nullable Amplitudes[] amplitudes = new Amplitudes[0];

  ShotRunner(
      NoisyProgram circuit,
      ShotStream.Source streams,
      Lanes layout,
      @Nullable BlockOverlap overlap) {
    this.circuit = circuit;
    this.streams = streams;
    this.overlap = overlap;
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

  Result run(int from, int to) {
    // Amplitudes take most of a run's memory.
    int chunk = overlap == null ? CHUNK : Math.max(lanes, (CHUNK / 4) >> overlap.ancillaRank());
    Counts counts = Counts.of();
    SampledFidelity fidelity = SampledFidelity.EMPTY;
    for (firstShot = from; firstShot < to; firstShot += outcomes.length) {
      outcomes = new int[Math.min(chunk, to - firstShot)];
      trunkLanes = new byte[2 * outcomes.length];
      amplitudes = new Amplitudes[overlap == null ? 0 : trunkLanes.length];
      runChunk();
      counts = counts.plus(Counts.of(outcomes));
      for (int run = 0; run < amplitudes.length; run += 2) {
        Amplitudes first = Objects.requireNonNull(amplitudes[run]);
        Amplitudes second = Objects.requireNonNullElse(amplitudes[run + 1], first);
        fidelity = fidelity.plus(SampledFidelity.of(first.times(second)));
      }
    }
    return new Result(counts, null, overlap == null ? null : fidelity);
  }

  private void runChunk() {
    // A key has what it is sorted by in its high half, and the run in its low half.
    long[] keys = new long[Math.max(outcomes.length, amplitudes.length)];
    int[] forkPasses = new int[outcomes.length];
    int runs = 0;
    for (int place = 0; place < outcomes.length; place++) {
      Cancellation.check();
      ShotStream shot = streams.open(firstShot + place);
      int block = circuit.block(shot.blockDraw());
      int second =
          overlap == null ? block : circuit.block(streams.secondBlockDraw(firstShot + place));
      keys[runs++] = key(block, 2 * place);
      if (second != block) {
        keys[runs++] = key(second, 2 * place + 1);
      }
      forkPasses[place] = circuit.firstPassAfter(shot.nextSite(-1));
    }
    sortByHigh(keys, 0, runs);
    int end = 0;
    while (end < runs) {
      int begin = end;
      Arrays.fill(trunkReversed, (byte) 0);
      for (int lane = 0; lane < lanes && end < runs; lane++) {
        blocks[lane] = high(keys[end]);
        circuit.load(blocks[lane], trunk, lane, lanes);
        circuit.propagateNothing(blocks[lane], trunkReversed, lane);
        for (; end < runs && high(keys[end]) == blocks[lane]; end++) {
          int run = (int) keys[end];
          trunkLanes[run] = (byte) lane;
          keys[end] = key(forkPasses[run / 2], run);
        }
      }
      sortByHigh(keys, begin, end);
      runTrunk(keys, begin, end);
    }
  }

  /** Does the runs of the trunk's blocks, sorted by where they fork. */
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
      // The fork is free now, and the overlaps still need the amplitudes.
      System.arraycopy(trunk, 0, fork, 0, trunk.length);
      Cumulative.sumSquares(fork, lanes);
      // Most of these runs have no error at all, and so share their overlap with others.
      Map<Ending, Amplitudes> known = new HashMap<>();
      for (int next = forking; next < end; next++) {
        Cancellation.check();
        int run = (int) keys[next];
        int lane = trunkLanes[run];
        ShotStream shot = streams.open(firstShot + run / 2);
        // Errors after the last rotation still flip measured bits.
        RealPauli error = circuit.propagate(blocks[lane], shot, NO_ROTATIONS, 0);
        if (overlap != null) {
          amplitudes[run] =
              known.computeIfAbsent(
                  new Ending(lane, error), key -> amplitudesOf(run, trunk, lane, error));
        }
        measure(run, shot, lane, error);
      }
    }
  }

  private void runFork(long[] keys, int firstPass) {
    Arrays.fill(forkReversed, (byte) 0);
    int[] sources = new int[lanes];
    ShotStream[] shots = new ShotStream[keys.length];
    RealPauli[] errors = new RealPauli[keys.length];
    for (int lane = 0; lane < keys.length; lane++) {
      int run = (int) keys[lane];
      shots[lane] = streams.open(firstShot + run / 2);
      sources[lane] = trunkLanes[run];
      errors[lane] = circuit.propagate(blocks[sources[lane]], shots[lane], forkReversed, lane);
    }
    copyTrunk(sources);
    runner.run(fork, forkReversed, firstPass, passes);
    for (int lane = 0; overlap != null && lane < keys.length; lane++) {
      amplitudes[(int) keys[lane]] = amplitudesOf((int) keys[lane], fork, lane, errors[lane]);
    }
    Cumulative.sumSquares(fork, lanes);
    for (int lane = 0; lane < keys.length; lane++) {
      measure((int) keys[lane], shots[lane], lane, errors[lane]);
    }
  }

  private Amplitudes amplitudesOf(int run, double[] states, int lane, RealPauli error) {
    double weight = circuit.weight(blocks[trunkLanes[run]]);
    return Objects.requireNonNull(overlap).of(states, lane, lanes, error, weight);
  }

  /** Draws the outcome of a shot's first block from the running sums in a lane of the fork. */
  private void measure(int run, ShotStream shot, int lane, RealPauli error) {
    if (run % 2 == 0) {
      int index = Cumulative.search(fork, lane, lanes, shot.outcomeDraw());
      outcomes[run / 2] = shot.readOut(circuit.outcome(error.x(), index));
    }
  }

  private void copyTrunk(int[] sources) {
    Workers.ALONE.forRanges(
        circuit.program().slots(),
        (first, end) -> {
          for (int start = first * lanes; start < end * lanes; start += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
              fork[start + lane] = trunk[start + sources[lane]];
            }
          }
        });
  }

  /** Where many runs share few keys, counting them is several times as fast as comparing. */
  private static void sortByHigh(long[] keys, int begin, int end) {
    int greatest = 0;
    for (int i = begin; i < end; i++) {
      greatest = Math.max(greatest, high(keys[i]));
    }
    if (greatest >= end - begin) {
      Arrays.sort(keys, begin, end);
      return;
    }
    long[] unsorted = Arrays.copyOfRange(keys, begin, end);
    int[] starts = new int[greatest + 2];
    for (long key : unsorted) {
      starts[high(key) + 1]++;
    }
    for (int value = 1; value <= greatest; value++) {
      starts[value] += starts[value - 1];
    }
    for (long key : unsorted) {
      keys[begin + starts[high(key)]++] = key;
    }
  }

  private static long key(int high, int run) {
    return (long) high << 32 | run;
  }

  private static int high(long key) {
    return (int) (key >>> 32);
  }
}

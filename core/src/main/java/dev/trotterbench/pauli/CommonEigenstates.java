package dev.trotterbench.pauli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Lets a sum of commuting Pauli strings be averaged over states, with no state vector. It lists
 * their common eigenstates by eigenvalues alone: all of them if there are at most 64 kinds, and
 * otherwise 64 drawn at random.
 */
public final class CommonEigenstates {
  /** In bit s, bit k of s: the eigenvalues of the first generators, in every combination. */
  private static final long[] COMBINATIONS = {
    0xAAAAAAAAAAAAAAAAL,
    0xCCCCCCCCCCCCCCCCL,
    0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L,
    0xFFFF0000FFFF0000L,
    0xFFFFFFFF00000000L
  };

  /** On state s a string acts as i^phase · rest, negated if bit s of {@code negated} is set. */
  public record Action(PauliString rest, int phase, long negated) {
    /** The real factor on a state, which leaves out one i if the phase is odd. */
    public int sign(int state) {
      return ((negated >>> state ^ phase >>> 1) & 1) == 0 ? 1 : -1;
    }
  }

  /** The pivot is a bit that this generator has and no later one. */
  private record Generator(PauliString string, int pivot, long negated) {}

  private final List<Generator> generators = new ArrayList<>();

  public CommonEigenstates(List<PauliString> commuting, long seed) {
    Random random = new Random(seed);
    for (PauliString string : commuting) {
      PauliString rest = actionOf(string).rest();
      if (!rest.isIdentity()) {
        int rank = generators.size();
        int qubit = rest.support()[0];
        int pivot = hasBit(rest, 2 * qubit) ? 2 * qubit : 2 * qubit + 1;
        long negated = rank < COMBINATIONS.length ? COMBINATIONS[rank] : random.nextLong();
        generators.add(new Generator(rest, pivot, negated));
      }
    }
  }

  /** Bit 2q is qubit q's x bit, and bit 2q + 1 its z bit. */
  private static boolean hasBit(PauliString string, int bit) {
    int qubit = bit / 2;
    long word = bit % 2 == 0 ? string.xWord(qubit / 64) : string.zWord(qubit / 64);
    return (word >>> qubit & 1) != 0;
  }

  public int count() {
    return 1 << Math.min(generators.size(), COMBINATIONS.length);
  }

  /** Two strings have the same rest exactly if they lead from each state to the same one. */
  public Action actionOf(PauliString string) {
    PauliString rest = string;
    int phase = 0;
    long negated = 0;
    for (Generator generator : generators) {
      if (hasBit(rest, generator.pivot())) {
        phase += rest.productPhase(generator.string());
        rest = rest.times(generator.string());
        negated ^= generator.negated();
      }
    }
    return new Action(rest, phase & 3, negated);
  }
}

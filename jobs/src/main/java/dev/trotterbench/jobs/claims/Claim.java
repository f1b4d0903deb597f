package dev.trotterbench.jobs.claims;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Something that the paper states, the same figure in the results, and whether they agree. */
public record Claim(String statement, String paper, String ours, Verdict verdict) {
  /** A figure holds when ours is within this share of the paper's. */
  public static final double TOLERANCE = 0.25;

  /** How far a claim is borne out. */
  public enum Verdict {
    HOLDS("Holds"),
    DIRECTION_ONLY("Direction holds, size does not"),
    FAILS("Does not hold"),
    NOT_RUN("Not run");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** Our side of a claim. */
  record Evidence(String ours, Verdict verdict) {
    static Evidence of(String ours, boolean holds) {
      return new Evidence(ours, holds ? Verdict.HOLDS : Verdict.FAILS);
    }
  }

  /** Judges a claim, or names the config file that would give the rows that it lacks. */
  static Claim judge(String statement, String paper, String config, Supplier<Evidence> measure) {
    try {
      Evidence evidence = measure.get();
      return new Claim(statement, paper, evidence.ours(), evidence.verdict());
    } catch (MissingRowsException e) {
      return new Claim(statement, paper, "needs conf/" + config + ".json", Verdict.NOT_RUN);
    }
  }

  /** Judges gains that the paper gives as positive, on whichever reading of ours is nearest. */
  static Verdict compare(double[] paper, double[]... readings) {
    for (double[] ours : readings) {
      if (IntStream.range(0, paper.length)
          .allMatch(i -> Math.abs(ours[i] - paper[i]) <= TOLERANCE * paper[i])) {
        return Verdict.HOLDS;
      }
    }
    return Arrays.stream(readings[0]).allMatch(gain -> gain > 0)
        ? Verdict.DIRECTION_ONLY
        : Verdict.FAILS;
  }
}

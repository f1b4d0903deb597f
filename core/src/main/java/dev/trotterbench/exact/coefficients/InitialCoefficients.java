package dev.trotterbench.exact.coefficients;

import dev.trotterbench.common.Workers;
import dev.trotterbench.exact.coefficients.ImageWalk.Factor;
import java.util.Arrays;

/**
 * The coefficients of a prepared state in the cosets of a group. A string has none if it
 * anticommutes with a stabilizer of the state, so only the other strings are visited.
 */
public final class InitialCoefficients {
  private final Preparation state;
  private final PauliGroup group;
  private final ParityEquations commuting;
  private final Factor[] generators;

  /** For each image of the noise, the plane of each generator. */
  private final long[][] planes = new long[RewrittenCircuit.IMAGES_PER_CHANNEL][];

  InitialCoefficients(Preparation state, PauliGroup group) {
    this.state = state;
    this.group = group;
    long[] clashes = new long[group.dimension()];
    for (int i = 0; i < clashes.length; i++) {
      clashes[i] = clashes(group.string(1L << i));
    }
    commuting = new ParityEquations(clashes);
    long[] indices = commuting.kernel();
    generators = new Factor[indices.length];
    long[] images = new long[indices.length];
    for (int i = 0; i < indices.length; i++) {
      generators[i] = Factor.of(state.cliffords(), group.string(indices[i]), indices[i]);
      images[i] = generators[i].image();
    }
    Arrays.setAll(planes, image -> state.noise().planes(image, images));
  }

  private long clashes(long string) {
    return state.product().clashingQubits(state.cliffords().image(string));
  }

  /** Whether the coset of this string has any coefficient. */
  public boolean reaches(long coset) {
    return ParityEquations.isSolution(commuting.solve(clashes(coset)));
  }

  /** Writes a coset that the state {@link #reaches} into the state's lanes, which hold zeros. */
  void fill(long coset, RequestLanes lanes, Coefficients coefficients, Workers workers) {
    long index = commuting.solve(clashes(coset));
    Factor origin = Factor.of(state.cliffords(), coset ^ group.string(index), index);
    int[] own = lanes.lanesWhere(request -> request.preparation().equals(state));
    workers.forRanges(
        1 << generators.length, (first, end) -> fill(origin, first, end, lanes, own, coefficients));
  }

  private void fill(
      Factor origin, int firstStep, int endStep, RequestLanes lanes, int[] own, Coefficients rows) {
    double[] coefficients = rows.values();
    ImageWalk walk = new ImageWalk(origin, generators, firstStep);
    long plane0 = state.noise().plane(0, walk.image());
    long plane1 = state.noise().plane(1, walk.image());
    long plane2 = state.noise().plane(2, walk.image());
    long plane3 = state.noise().plane(3, walk.image());
    double[] damping = lanes.damping();
    for (int step = firstStep; step < endStep; step++) {
      if (step > firstStep) {
        walk.advanceTo(step);
        int generator = Integer.numberOfTrailingZeros(step);
        plane0 ^= planes[0][generator];
        plane1 ^= planes[1][generator];
        plane2 ^= planes[2][generator];
        plane3 ^= planes[3][generator];
      }
      double noiseless = state.product().expectation(walk.image()) * walk.sign();
      int at = rows.at(walk.index());
      int factors = Long.bitCount(plane0 | plane1 | plane2 | plane3) * lanes.width();
      for (int lane : own) {
        coefficients[at + lane] = noiseless * damping[factors + lane];
      }
    }
  }
}

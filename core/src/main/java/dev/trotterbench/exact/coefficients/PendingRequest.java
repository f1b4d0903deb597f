package dev.trotterbench.exact.coefficients;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.noise.ReadoutFlip;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.StateFidelity;
import dev.trotterbench.state.StateVector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request that is being simulated: the state and the noise that set it apart from the others of
 * its circuit, and its result so far.
 */
public final class PendingRequest {
  private final Request request;
  private final Preparation preparation;
  private final double rate;
  private final double[] factors;
  private final List<ReadoutFlip> readout;
  private double[] distribution = {};
  private double fidelity;

  /**
   * @param rate that of the preparation's channels
   * @param factors of the channels after the preparation; empty if they all depolarize at the rate
   */
  public PendingRequest(
      Request request,
      Preparation preparation,
      double rate,
      double[] factors,
      List<ReadoutFlip> readout) {
    this.request = request;
    this.preparation = preparation;
    this.rate = rate;
    this.factors = factors;
    this.readout = readout;
  }

  public Preparation preparation() {
    return preparation;
  }

  public double rate() {
    return rate;
  }

  public boolean hasOneRate() {
    return factors.length == 0;
  }

  /** Of a request with several rates. */
  public double factor(int channel) {
    return factors[channel];
  }

  public @Nullable StateVector target() {
    return request.target();
  }

  void addFidelity(double part) {
    fidelity += part;
  }

  /** Takes the probabilities before any error of readout. */
  void setDistribution(double[] probabilities) {
    distribution = probabilities;
    for (ReadoutFlip flip : readout) {
      Cancellation.check();
      int bit = 1 << flip.qubit();
      for (int one = bit; one < distribution.length; one = (one + 1) | bit) {
        double raised = flip.zeroToOne() * distribution[one - bit];
        double lowered = flip.oneToZero() * distribution[one];
        distribution[one] = distribution[one] - lowered + raised;
        distribution[one - bit] = distribution[one - bit] - raised + lowered;
      }
    }
  }

  public Result result() {
    return new Result(
        Counts.sample(distribution, request.firstShot(), request.endShot(), request.seed()),
        distribution,
        target() == null ? null : StateFidelity.exact(fidelity));
  }
}

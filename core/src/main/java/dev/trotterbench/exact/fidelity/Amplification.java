package dev.trotterbench.exact.fidelity;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.PendingRequest;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import java.util.Arrays;
import java.util.List;

/**
 * Applies two-qubit depolarizing noise while touching few coefficients. A channel of rate p should
 * multiply fifteen strings in sixteen by 1 − p. It is less work to multiply the sixteenth by the
 * gain 1/(1 − p), and to divide every string by the product of all gains at the end. This class
 * holds the gains and that product.
 *
 * <p>At p = 0.2 the gain is 1.25. Take two channels, and three strings that both, one and neither
 * of them spare. These are multiplied by 1.5625, 1.25 and 1. Dividing by 1.25² leaves the right
 * factors: 1, 0.8 and 0.64.
 */
final class Amplification {
  /** The most channels that are merged into one. */
  static final int MAX_REPEATS = 4;

  /** The gains may multiply to 2 to this power before a rescaling, and as much again in a stage. */
  private static final int SAFE_EXPONENT = 450;

  private final int width;
  private final double[] gains;
  private final double[] products;

  Amplification(RequestLanes lanes) {
    width = lanes.width();
    gains = new double[(MAX_REPEATS + 1) * width];
    products = new double[width];
    Arrays.fill(gains, 1);
    Arrays.fill(products, 1);
    for (int at = width; at < gains.length; at++) {
      int lane = at % width;
      gains[at] =
          gains[at - width] * (lane < lanes.requests().size() ? gain(lanes.request(lane)) : 1);
    }
  }

  private static double gain(PendingRequest request) {
    return 1 / RewrittenCircuit.nonzero(1 - request.rate());
  }

  /** How many channels a stage can take, so that no request's numbers overflow. */
  static int safeChannels(List<PendingRequest> requests, int limit) {
    double exponent = 0;
    for (PendingRequest request : requests) {
      exponent = Math.max(exponent, Math.log(Math.abs(gain(request))) / Math.log(2));
    }
    // The stage's first channel may stand for some of the stage before.
    return (int) Math.min(limit, SAFE_EXPONENT / exponent - MAX_REPEATS);
  }

  /** A row of lanes for each number of merged channels, from 0 on. */
  double[] gains() {
    return gains;
  }

  /** Counts some channels. The product is of the rounded gains, so their errors cancel. */
  void count(int[] repeats, int firstChannel, int endChannel) {
    for (int lane = 0; lane < width; lane++) {
      double product = products[lane];
      for (int channel = firstChannel; channel < endChannel; channel++) {
        product *= gains[repeats[channel] * width + lane];
      }
      products[lane] = product;
    }
  }

  /** Divides by a power of two, which rounds nothing, where the numbers have grown too large. */
  void rescale(Coefficients rows) {
    for (int lane = 0; lane < width; lane++) {
      if (Math.getExponent(products[lane]) >= SAFE_EXPONENT) {
        Cancellation.check();
        double scale = Math.scalb(1.0, -Math.getExponent(products[lane]));
        products[lane] *= scale;
        for (int at = rows.at(0) + lane; at < rows.at(rows.rows()); at += width) {
          rows.values()[at] = Coefficients.damp(rows.values()[at], scale);
        }
      }
    }
  }

  /** By how much each lane's numbers are too large. */
  double[] excess() {
    return products;
  }
}

package dev.trotterbench.exact;

import dev.trotterbench.common.Cancellation;
import java.util.Arrays;
import java.util.List;

/**
 * A two-qubit channel damps fifteen strings in sixteen. It is less work to amplify the sixteenth,
 * and to divide by the product of all those gains at the end. This keeps the books on that.
 */
final class Amplification {
  /** The most channels that are merged into one. */
  static final int MAX_REPEATS = 4;

  /** The gains may multiply to 2 to this power before a rescaling, and as much again in a stage. */
  private static final int SAFE_EXPONENT = 450;

  private final int width;
  private final double[] gains;
  private final double[] products;

  Amplification(CellLanes lanes) {
    width = lanes.width();
    gains = new double[(MAX_REPEATS + 1) * width];
    products = new double[width];
    Arrays.fill(gains, 1);
    Arrays.fill(products, 1);
    for (int at = width; at < gains.length; at++) {
      int lane = at % width;
      gains[at] = gains[at - width] * (lane < lanes.cells().size() ? gain(lanes.cell(lane)) : 1);
    }
  }

  private static double gain(Cell cell) {
    return 1 / RewrittenCircuit.nonzero(1 - cell.rate());
  }

  /** How many channels a stage can take, so that no cell's numbers overflow. */
  static int safeChannels(List<Cell> cells, int limit) {
    double exponent = 0;
    for (Cell cell : cells) {
      exponent = Math.max(exponent, Math.log(Math.abs(gain(cell))) / Math.log(2));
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
          rows.values()[at] = ScalarTileKernel.damp(rows.values()[at], scale);
        }
      }
    }
  }

  /** By how much each lane's numbers are too large. */
  double[] excess() {
    return products;
  }
}

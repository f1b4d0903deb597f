package dev.trotterbench.exact.coefficients;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The requests that share a pass, one to a lane. A string's coefficients in them are {@link #width}
 * adjacent doubles: one, or some groups of four with the spare lanes at zero.
 */
public final class RequestLanes {
  public static final int GROUP = 4;

  /** The requests of a batch, as many as the paper has for a circuit. */
  public static final int MAX_REQUESTS = 3 * GROUP;

  /** That many requests in whole vectors of eight. */
  public static final int MAX_WIDTH = 4 * GROUP;

  private final List<PendingRequest> requests;
  private final int width;
  private final double[] damping;

  public RequestLanes(List<PendingRequest> requests, int width) {
    this.requests = requests;
    this.width = width;
    damping = new double[(NoisePlanes.MAX_CHANNELS + 1) * width];
    for (int lane = 0; lane < requests.size(); lane++) {
      damping[lane] = 1;
      damping[width + lane] = 1 - requests.get(lane).rate();
    }
    for (int row = 2 * width; row < damping.length; row += width) {
      for (int lane = 0; lane < width; lane++) {
        damping[row + lane] = damping[row - width + lane] * damping[width + lane];
      }
    }
  }

  /** The least multiple of a kernel's group that holds so many requests. */
  public static int widthFor(int requests, int group) {
    return (requests + group - 1) / group * group;
  }

  /** The greatest width up to a limit for which 2^dimension strings fit the bytes, or else 1. */
  public static int widthThatFits(int limit, int dimension, long bytes) {
    long doubles = Math.min(bytes / Double.BYTES, Integer.MAX_VALUE);
    return Math.max(1, (int) Math.min(limit, doubles >> dimension) / GROUP * GROUP);
  }

  public List<PendingRequest> requests() {
    return requests;
  }

  public PendingRequest request(int lane) {
    return requests.get(lane);
  }

  public int width() {
    return width;
  }

  int[] lanesWhere(Predicate<PendingRequest> chosen) {
    int[] lanes = new int[requests.size()];
    int found = 0;
    for (int lane = 0; lane < lanes.length; lane++) {
      if (chosen.test(requests.get(lane))) {
        lanes[found++] = lane;
      }
    }
    return Arrays.copyOf(lanes, found);
  }

  /** (1 − p)^k for each lane's rate p, from {@code k * width} on, up to a window's channels. */
  public double[] damping() {
    return damping;
  }
}

package dev.trotterbench.simulation.statevector;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliRotation;

/**
 * A Pauli rotation as plane rotations of slots: slot {@code s ^ x} becomes {@code cos} times itself
 * plus {@code sin · (−1)^|z & s|} times slot s. {@code |x & z|} is odd.
 */
public record RealRotation(long x, long z, double cos, double sin) {
  private static final int SLOTS_PER_CHECK = 1 << 16;

  public static RealRotation of(PauliRotation rotation) {
    // Every loop that converts a long circuit comes through here.
    Cancellation.check();
    RealPauli generator = RealPauli.of(rotation.axis(), 3);
    double half = rotation.angle() / 2;
    return new RealRotation(
        generator.x(),
        generator.z(),
        StrictMath.cos(half),
        generator.sign() * StrictMath.sin(half));
  }

  /** The same rotation on the slots {@code origin ^ space.element(i)}, numbered by i. */
  public RealRotation within(Subspace space, long origin) {
    return new RealRotation(
        space.coordinates(x), space.restrict(z), cos, RealPauli.parity(z & origin) * sin);
  }

  /** Rotates every lane of the states. */
  public void applyTo(double[] states, int lanes) {
    int pivot = Integer.highestOneBit((int) x);
    int slots = states.length / lanes;
    // Not through Workers: behind a lambda the JIT loses the constant lanes, and takes 1.7 times as
    // long.
    for (int slot = 0; slot < slots; ) {
      Cancellation.check();
      int end = Math.min(slots, slot + SLOTS_PER_CHECK);
      for (; slot < end; slot = ((slot | pivot) + 1) & ~pivot) {
        double signedSin = RealPauli.parity(z & slot) * sin;
        turn(states, slot * lanes, (slot ^ (int) x) * lanes, lanes, signedSin);
      }
    }
  }

  private void turn(double[] states, int first, int second, int lanes, double signedSin) {
    for (int lane = 0; lane < lanes; lane++) {
      double a = states[first + lane];
      double b = states[second + lane];
      states[first + lane] = cos * a - signedSin * b;
      states[second + lane] = cos * b + signedSin * a;
    }
  }
}

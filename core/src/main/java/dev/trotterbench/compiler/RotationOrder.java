package dev.trotterbench.compiler;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Compares two products of rotations. They count as equal if one becomes the other when commuting
 * neighbours change places and neighbours about one axis merge or split.
 *
 * <p>The expected product is divided by each applied rotation in turn, and nothing may be left.
 * Each division takes as many steps as the rotation has passed others.
 */
final class RotationOrder {
  /** The rounding error allowed in a sum of angles, relative to the angles that went into it. */
  private static final double TOLERANCE = 1e-12;

  /** A rotation that is still owed; {@code scale} is the sum of the |angles| that made it. */
  private record Owed(PauliString axis, double angle, double scale) {
    Owed plus(Owed other) {
      return new Owed(axis, angle + other.angle, scale + other.scale);
    }

    boolean isSettled() {
      return Math.abs(angle) <= TOLERANCE * scale && Double.isFinite(scale);
    }
  }

  private final Deque<Owed> owed = new ArrayDeque<>();
  private final Deque<Owed> passed = new ArrayDeque<>();

  private RotationOrder() {}

  /** How the applied rotations differ from the expected ones, or empty if they do not. */
  static Optional<String> difference(List<PauliRotation> expected, List<PauliRotation> applied) {
    RotationOrder order = new RotationOrder();
    for (PauliRotation rotation : expected) {
      if (!isPhase(rotation)) {
        order.owed.add(new Owed(rotation.axis(), rotation.angle(), Math.abs(rotation.angle())));
      }
    }
    for (PauliRotation rotation : applied) {
      if (!isPhase(rotation) && !order.divide(rotation)) {
        return Optional.of(
            "it rotates about %s by %s where the product does not"
                .formatted(rotation.axis(), rotation.angle()));
      }
    }
    while (!order.owed.isEmpty()) {
      Owed first = order.owed.removeFirst();
      if (!order.mergeIntoFront(first)) {
        return Optional.of(
            "its rotation about %s is off by %s".formatted(first.axis, -first.angle));
      }
    }
    return Optional.empty();
  }

  private static boolean isPhase(PauliRotation rotation) {
    return rotation.angle() == 0 || rotation.axis().isIdentity();
  }

  private boolean divide(PauliRotation rotation) {
    return mergeIntoFront(new Owed(rotation.axis(), -rotation.angle(), Math.abs(rotation.angle())));
  }

  /**
   * Moves a rotation past those that commute with it, and adds up those about its axis until the
   * sum is settled. Returns whether it met any.
   */
  private boolean mergeIntoFront(Owed rotation) {
    Cancellation.check();
    Owed sum = rotation;
    boolean met = false;
    while (!sum.isSettled() && !owed.isEmpty() && owed.getFirst().axis.commutesWith(sum.axis)) {
      Owed next = owed.removeFirst();
      if (next.axis.equals(sum.axis)) {
        sum = sum.plus(next);
        met = true;
      } else {
        passed.addLast(next);
      }
    }
    while (!passed.isEmpty()) {
      owed.addFirst(passed.removeLast());
    }
    if (!sum.isSettled()) {
      owed.addFirst(sum);
    }
    return met;
  }
}

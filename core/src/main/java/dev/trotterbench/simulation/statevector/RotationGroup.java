package dev.trotterbench.simulation.statevector;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects the rotations that will be applied in one {@link Pass}, and tells whether another may
 * join or overtake them.
 */
final class RotationGroup {
  /** A pass's table of angles should stay in the first-level cache. */
  static final int CLASS_LIMIT = 128;

  private final long x;
  private final Map<Integer, RealRotation> members = new LinkedHashMap<>();
  private Subspace zSpan = Subspace.ZERO;

  RotationGroup(long x) {
    this.x = x;
  }

  long x() {
    return x;
  }

  /** By their places in the program. */
  Map<Integer, RealRotation> members() {
    return members;
  }

  Subspace zSpan() {
    return zSpan;
  }

  void add(int place, RealRotation rotation) {
    members.put(place, rotation);
    zSpan = zSpan.with(rotation.z());
  }

  /** Whether the rotation fits, and the longer table costs less than a sweep over the pairs. */
  boolean gainsFrom(RealRotation rotation, int pairs) {
    if (rotation.x() != x) {
      return false;
    }
    long classes = 1L << zSpan.with(rotation.z()).rank();
    long growth = classes * (members.size() + 1) - ((long) members.size() << zSpan.rank());
    return classes <= CLASS_LIMIT && growth <= pairs;
  }

  /** Whether the rotation commutes with every member. */
  boolean commutesWith(RealRotation rotation) {
    long ownClashes = Long.bitCount(x & rotation.z()) & 1;
    for (RealRotation member : members.values()) {
      if ((Long.bitCount(member.z() & rotation.x()) & 1) != ownClashes) {
        return false;
      }
    }
    return true;
  }
}

package dev.trotterbench.statevector;

import java.util.ArrayList;
import java.util.List;

/**
 * A product of rotations, fused into as few sweeps over the state as a greedy rule finds: a
 * rotation joins the latest pass with its X part if it commutes with all that lies between. That
 * holds whatever the angles' signs, so one program serves every shot. Immutable.
 */
public final class RotationProgram {
  /** How many passes a rotation may overtake. It keeps fusing linear in the rotations. */
  private static final int LOOKBACK = 32;

  /** A pass's table of angles should stay in the first-level cache. */
  static final int CLASS_LIMIT = 128;

  private final int rank;
  private final List<Pass> passes = new ArrayList<>();
  private final int[] firstPassFrom;

  /** The rotations act on 2^rank slots. */
  public RotationProgram(int rank, List<RealRotation> rotations) {
    this.rank = rank;
    List<Group> groups = new ArrayList<>();
    firstPassFrom = new int[rotations.size() + 1];
    for (int place = 0; place < rotations.size(); place++) {
      RealRotation rotation = rotations.get(place);
      int home = home(groups, rotation);
      if (home == groups.size()) {
        groups.add(new Group(rotation.x()));
      }
      groups.get(home).add(place, rotation);
      firstPassFrom[place] = home;
    }
    firstPassFrom[rotations.size()] = groups.size();
    for (int place = rotations.size() - 1; place >= 0; place--) {
      firstPassFrom[place] = Math.min(firstPassFrom[place], firstPassFrom[place + 1]);
    }
    for (Group group : groups) {
      passes.add(group.toPass(rank));
    }
  }

  private int home(List<Group> groups, RealRotation rotation) {
    for (int i = groups.size() - 1; i >= Math.max(0, groups.size() - LOOKBACK); i--) {
      Group group = groups.get(i);
      if (group.gainsFrom(rotation, 1 << (rank - 1))) {
        return i;
      }
      if (!group.commutesWith(rotation)) {
        break;
      }
    }
    return groups.size();
  }

  public int slots() {
    return 1 << rank;
  }

  public int rotations() {
    return firstPassFrom.length - 1;
  }

  public int passes() {
    return passes.size();
  }

  /** The first pass that holds this rotation or a later one; {@link #passes} if there is none. */
  public int firstPassFrom(int rotation) {
    return firstPassFrom[rotation];
  }

  Pass pass(int index) {
    return passes.get(index);
  }

  /** A pass in the making. */
  private static final class Group {
    private final long x;
    private final List<RealRotation> members = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private Subspace zSpan = Subspace.ZERO;

    Group(long x) {
      this.x = x;
    }

    void add(int place, RealRotation rotation) {
      places.add(place);
      members.add(rotation);
      zSpan = zSpan.with(rotation.z());
    }

    /** Whether the longer table costs less than a sweep over all the pairs. */
    boolean gainsFrom(RealRotation rotation, int pairs) {
      if (rotation.x() != x) {
        return false;
      }
      long classes = 1L << zSpan.with(rotation.z()).rank();
      long growth = classes * (members.size() + 1) - ((long) members.size() << zSpan.rank());
      return classes <= CLASS_LIMIT && growth <= pairs;
    }

    boolean commutesWith(RealRotation rotation) {
      for (RealRotation member : members) {
        if (RealPauli.parity((x & rotation.z()) ^ (member.z() & rotation.x())) < 0) {
          return false;
        }
      }
      return true;
    }

    Pass toPass(int rank) {
      int[] rotations = new int[members.size()];
      int[] masks = new int[members.size()];
      double[] cosines = new double[members.size()];
      double[] sines = new double[members.size()];
      for (int j = 0; j < rotations.length; j++) {
        rotations[j] = places.get(j);
        masks[j] = (int) zSpan.coordinates(members.get(j).z());
        cosines[j] = members.get(j).cos();
        sines[j] = members.get(j).sin();
      }
      return new Pass((int) x, 1 << zSpan.rank(), rotations, masks, cosines, sines, steps(rank));
    }

    /** Counts through the slots that lack the highest bit of x. The last step is never used. */
    private long[] steps(int rank) {
      long[] steps = new long[rank];
      long slot = 0;
      int count = 0;
      for (long bit = 1; bit < 1L << rank; bit <<= 1) {
        if (bit != Long.highestOneBit(x)) {
          slot |= bit;
          steps[count++] = zSpan.restrict(slot) << 32 | slot;
        }
      }
      return steps;
    }
  }
}

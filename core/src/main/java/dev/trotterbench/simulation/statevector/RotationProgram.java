package dev.trotterbench.simulation.statevector;

import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A product of rotations, arranged to sweep the state as seldom as it can. Immutable.
 *
 * <p>A rotation joins the latest {@link Pass} with its X part if it commutes with all that lies
 * between. That holds whatever the angles' signs, so one program serves every shot. Consecutive
 * passes whose X parts span few dimensions then make a stage, which runs one coset of that span,
 * called a tile, at a time, while it is in the cache.
 */
public final class RotationProgram {
  /** How many passes a rotation may overtake. It keeps fusing linear in the rotations. */
  private static final int LOOKBACK = 32;

  /** A tile of eight lanes takes 256 kB. */
  private static final int TILE_RANK = 12;

  /** Every tile holds the lowest bits, so that it lies in memory in stretches. */
  private static final int STRETCH_RANK = 3;

  /** The passes up to {@code endPass}, and a space with one slot in each of their tiles. */
  record Stage(int endPass, Subspace origins) {}

  private final int rank;
  private final List<Pass> passes = new ArrayList<>();
  private final List<Stage> stageOfPass = new ArrayList<>();
  private final int[] firstPassFrom;

  /** The rotations act on 2^rank slots. */
  public RotationProgram(int rank, List<RealRotation> rotations) {
    this.rank = rank;
    List<RotationGroup> groups = new ArrayList<>();
    firstPassFrom = new int[rotations.size() + 1];
    for (int place = 0; place < rotations.size(); place++) {
      Cancellation.check();
      RealRotation rotation = rotations.get(place);
      int home = home(groups, rotation);
      if (home == groups.size()) {
        groups.add(new RotationGroup(rotation.x()));
      }
      groups.get(home).add(place, rotation);
      firstPassFrom[place] = home;
    }
    firstPassFrom[rotations.size()] = groups.size();
    for (int place = rotations.size() - 1; place >= 0; place--) {
      firstPassFrom[place] = Math.min(firstPassFrom[place], firstPassFrom[place + 1]);
    }
    while (passes.size() < groups.size()) {
      addStage(groups);
    }
  }

  private int tileRank() {
    return Math.min(rank, TILE_RANK);
  }

  private int home(List<RotationGroup> groups, RealRotation rotation) {
    for (int i = groups.size() - 1; i >= Math.max(0, groups.size() - LOOKBACK); i--) {
      RotationGroup group = groups.get(i);
      if (group.gainsFrom(rotation, 1 << (tileRank() - 1))) {
        return i;
      }
      if (!group.commutesWith(rotation)) {
        break;
      }
    }
    return groups.size();
  }

  private void addStage(List<RotationGroup> groups) {
    Subspace stretch = Subspace.ZERO.completedTo(Math.min(rank, STRETCH_RANK));
    var flips =
        stretch.grownTo(tileRank(), i -> groups.get(i).x(), passes.size(), i -> i < groups.size());
    long[] basis = flips.span().completedTo(rank).basis();
    Subspace tile = Subspace.of(Arrays.copyOf(basis, tileRank()));
    Stage stage = new Stage(flips.end(), Subspace.of(Arrays.copyOfRange(basis, tileRank(), rank)));
    for (RotationGroup group : groups.subList(passes.size(), flips.end())) {
      Cancellation.check();
      passes.add(new Pass(group, tile));
      stageOfPass.add(stage);
    }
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

  /** The values that one lane's run reads and writes. */
  public double visits() {
    return (double) slots() * passes();
  }

  /** The first pass that holds this rotation or a later one; {@link #passes} if there is none. */
  public int firstPassFrom(int rotation) {
    return firstPassFrom[rotation];
  }

  Pass pass(int index) {
    return passes.get(index);
  }

  Stage stageOf(int pass) {
    return stageOfPass.get(pass);
  }
}

package dev.trotterbench.formula;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins rotations about one axis that have only commuting rotations between them. A symmetric step
 * of an Ising chain ends "even bonds, odd bonds, odd bonds, even bonds", and all of those commute,
 * so each bond is turned once and not twice. The product stays the same operator.
 *
 * <p>Only the rotations on an axis's own qubits are looked at, and only so many of them, so the
 * time is linear in the letters.
 */
public final class Merging {
  private static final int LOOK_BACK = 64;

  private final List<PauliRotation> merged = new ArrayList<>();
  private final Map<PauliString, Integer> latest = new HashMap<>();

  /** For each qubit, the places of the last rotations on it, in a ring. */
  private final int[][] recent;

  private final int[] counts;

  private Merging(int qubits) {
    recent = new int[qubits][LOOK_BACK];
    counts = new int[qubits];
  }

  public static List<PauliRotation> of(List<PauliRotation> rotations) {
    Merging merging = new Merging(rotations.isEmpty() ? 0 : rotations.get(0).axis().qubits());
    rotations.forEach(merging::add);
    return merging.merged;
  }

  private void add(PauliRotation rotation) {
    Cancellation.check();
    int[] support = rotation.axis().support();
    Integer earlier = latest.get(rotation.axis());
    if (earlier != null && Arrays.stream(support).allMatch(qubit -> reaches(earlier, qubit))) {
      merged.set(
          earlier,
          new PauliRotation(rotation.axis(), merged.get(earlier).angle() + rotation.angle()));
      return;
    }
    for (int qubit : support) {
      recent[qubit][counts[qubit]++ % LOOK_BACK] = merged.size();
    }
    latest.put(rotation.axis(), merged.size());
    merged.add(rotation);
  }

  /** Whether every later rotation on the qubit commutes with the one at this place. */
  private boolean reaches(int place, int qubit) {
    PauliString axis = merged.get(place).axis();
    for (int back = 1; back <= LOOK_BACK; back++) {
      int other = recent[qubit][(counts[qubit] - back) % LOOK_BACK];
      if (other == place || !merged.get(other).axis().commutesWith(axis)) {
        return other == place;
      }
    }
    return false;
  }
}

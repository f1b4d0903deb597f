package dev.trotterbench.ordering.tuned;

/** Lists the entries of an array that a trial move has changed, so that only they are visited. */
final class ChangedIndices {
  private final boolean[] changed;
  private final int[] members;
  private int size;

  ChangedIndices(int capacity) {
    changed = new boolean[capacity];
    members = new int[capacity];
  }

  /** Whether this is the trial's first change to the entry. */
  boolean add(int number) {
    if (changed[number]) {
      return false;
    }
    changed[number] = true;
    members[size++] = number;
    return true;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return members[index];
  }

  void clear() {
    while (size > 0) {
      changed[members[--size]] = false;
    }
  }
}

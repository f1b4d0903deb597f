package dev.trotterbench.ordering;

/** The numbers of the things that a trial has changed, each once. */
final class Touched {
  private final boolean[] touched;
  private final int[] members;
  private int size;

  Touched(int capacity) {
    touched = new boolean[capacity];
    members = new int[capacity];
  }

  /** Whether this is the trial's first change to the thing. */
  boolean touch(int number) {
    if (touched[number]) {
      return false;
    }
    touched[number] = true;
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
      touched[members[--size]] = false;
    }
  }
}

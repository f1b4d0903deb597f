package dev.trotterbench.qasm;

import java.util.List;

/**
 * An index or a slice of a register, as in {@code q[2]} or {@code q[0:3]}. A negative index counts
 * from the end.
 */
sealed interface Subscript {
  /** As in q[2]. */
  record One(int place) implements Subscript {}

  /** As in q[0:2:6], which includes both of its ends. */
  record Slice(int first, int step, int last) implements Subscript {}

  /** As in q[{3, 0}]. */
  record Listed(List<Integer> places) implements Subscript {}
}

package dev.trotterbench.synthesis;

/** Plain constructions that are sure to make progress, for a search that has stalled. */
final class ForcedMoves {
  private ForcedMoves() {}

  /** Does the lightest ready rotation, with one move for each letter but one. */
  static Node doOneRotation(Node node) {
    Agenda agenda = node.agenda();
    Axis lightest = agenda.axis(Long.numberOfTrailingZeros(agenda.readySlots()));
    for (long rest = agenda.readySlots(); rest != 0; rest &= rest - 1) {
      Axis axis = agenda.axis(Long.numberOfTrailingZeros(rest));
      lightest = weight(node, axis) < weight(node, lightest) ? axis : lightest;
    }
    return gather(node, lightest, Long.numberOfTrailingZeros(node.frame().support(lightest)));
  }

  /** Brings X and Z of the cheapest displaced qubit back to it, and touches no restored qubit. */
  static Node restoreOneQubit(Node node) {
    int home = -1;
    int least = Integer.MAX_VALUE;
    for (long rest = node.frame().displaced(); rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      int cost = weight(node, new Axis(bit, 0)) + weight(node, new Axis(0, bit));
      if (cost < least) {
        least = cost;
        home = Long.numberOfTrailingZeros(bit);
      }
    }
    Axis x = new Axis(1L << home, 0);
    Node halfway = gather(node, x, home);
    // Moves that commute with X's letter leave X where it now is.
    return clear(halfway, new Axis(0, 1L << home), home, halfway.frame().letter(x, home));
  }

  private static int weight(Node node, Axis axis) {
    return Long.bitCount(node.frame().support(axis));
  }

  /** Leaves the axis with a letter on the home qubit alone. */
  private static Node gather(Node node, Axis axis, int home) {
    Frame frame = node.frame();
    if (frame.letter(axis, home) == 0) {
      int source = Long.numberOfTrailingZeros(frame.support(axis));
      Move reach = frame.move(source, other(frame.letter(axis, source)), home, 1);
      return gather(node.after(reach), axis, home);
    }
    return clear(node, axis, home, other(frame.letter(axis, home)));
  }

  /** The same, by moves that keep a letter of the home qubit, which must not be the axis's. */
  private static Node clear(Node start, Axis axis, int home, int kept) {
    Node node = start;
    for (long rest = start.frame().support(axis) & ~(1L << home); rest != 0; rest &= rest - 1) {
      int qubit = Long.numberOfTrailingZeros(rest);
      node = node.after(node.frame().move(qubit, node.frame().letter(axis, qubit), home, kept));
    }
    return node;
  }

  private static int other(int letter) {
    return letter % 3 + 1;
  }
}

package dev.trotterbench.synthesis.network.moves;

import dev.trotterbench.synthesis.schedule.Job;

/**
 * One entry of a {@link Network}: a move or a turn. A move is a CNOT up to one-qubit gates, named
 * by the letter that it keeps on each of its qubits. A turn does a rotation that has come down to
 * one letter, and names that letter twice. See {@link Letters} for the codes.
 *
 * @param rotation the number of a turn's rotation; −1 for a move
 */
public record NetworkStep(int first, int firstLetter, int second, int secondLetter, int rotation)
    implements Job {
  public static NetworkStep move(int first, int firstLetter, int second, int secondLetter) {
    return first < second
        ? new NetworkStep(first, firstLetter, second, secondLetter, -1)
        : new NetworkStep(second, secondLetter, first, firstLetter, -1);
  }

  public static NetworkStep turn(int qubit, int letter, int rotation) {
    return new NetworkStep(qubit, letter, qubit, letter, rotation);
  }

  public boolean isMove() {
    return rotation < 0;
  }

  /** The same step on other qubits. */
  public NetworkStep on(int newFirst, int newSecond) {
    return isMove()
        ? move(newFirst, firstLetter, newSecond, secondLetter)
        : turn(newFirst, firstLetter, rotation);
  }

  /** With the names that a table has at 4 · qubit + letter. */
  public NetworkStep renamed(int[] names) {
    return new NetworkStep(
        first, names[4 * first + firstLetter], second, names[4 * second + secondLetter], rotation);
  }

  @Override
  public int width() {
    return isMove() ? 2 : 1;
  }

  @Override
  public int qubit(int index) {
    return index == 0 ? first : second;
  }

  @Override
  public int keptLetter(int index) {
    return index == 0 ? firstLetter : secondLetter;
  }

  @Override
  public int duration() {
    return isMove() ? 1 : 0;
  }
}

package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.GateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records the moves and rotations of a walk, with their cost and depth. A swap merges into a move
 * that it directly follows on the same edge, and a controlled gate cancels against its like.
 */
final class WalkRecord {
  /** A move on an edge, and the rotations that follow it on the edge's two qubits. */
  private static final class Entry {
    private final int first;
    private final int second;
    private int move;
    private List<Integer> thenOnFirst = List.of();
    private List<Integer> thenOnSecond = List.of();
    private @Nullable Entry beforeOnFirst;
    private @Nullable Entry beforeOnSecond;

    private Entry(int first, int second, int move) {
      this.first = first;
      this.second = second;
      this.move = move;
    }

    private boolean isBare() {
      return thenOnFirst.isEmpty() && thenOnSecond.isEmpty();
    }
  }

  private final Terrain terrain;
  private final List<Entry> entries = new ArrayList<>();
  private final Entry[] last;
  private final int[] times;
  private double cost;

  WalkRecord(Terrain terrain) {
    this.terrain = terrain;
    last = new Entry[terrain.qubits()];
    times = new int[terrain.qubits()];
    // An empty entry on each qubit carries the rotations that come before its first move.
    Arrays.setAll(last, qubit -> new Entry(qubit, qubit, EdgeMoves.NONE));
    entries.addAll(List.of(last));
  }

  /** The gates for a walk that started in this layout. */
  List<Gate> gates(List<PauliRotation> rotations, int[] layout) {
    List<Gate> gates = new ArrayList<>();
    GateWriter writer = new GateWriter(layout.length, GateWriter.Style.ON_DEVICE, gates::add);
    for (Entry entry : entries) {
      if (EdgeMoves.isControlled(entry.move)) {
        writer.move(
            entry.first,
            EdgeMoves.firstLetter(entry.move),
            entry.second,
            EdgeMoves.secondLetter(entry.move),
            EdgeMoves.swaps(entry.move));
      } else if (EdgeMoves.swaps(entry.move)) {
        writer.swap(entry.first, entry.second);
      }
      entry.thenOnFirst.forEach(i -> rotate(writer, entry.first, rotations.get(i), layout));
      entry.thenOnSecond.forEach(i -> rotate(writer, entry.second, rotations.get(i), layout));
    }
    writer.finish();
    return gates;
  }

  private static void rotate(GateWriter writer, int qubit, PauliRotation rotation, int[] layout) {
    int[] support = rotation.axis().support();
    int[] places = Arrays.stream(support).map(logical -> layout[logical]).toArray();
    Pauli[] letters = Arrays.stream(support).mapToObj(rotation.axis()::at).toArray(Pauli[]::new);
    writer.rotate(qubit, PauliString.sparse(layout.length, places, letters), rotation.angle());
  }

  /** The sum of {@link Terrain#cnotCost} over the CNOTs. */
  double cost() {
    return cost;
  }

  /** The layer of the last CNOT on a qubit, or a little more where gates have cancelled. */
  int time(int qubit) {
    return times[qubit];
  }

  int depth() {
    return Arrays.stream(times).max().orElse(0);
  }

  /** How many CNOTs a move would add; the first qubit is the lower. */
  int addedCnots(int first, int second, int move) {
    Entry before = last[first];
    return merges(first, second, move)
        ? EdgeMoves.cnots(merged(before, move)) - EdgeMoves.cnots(before.move)
        : EdgeMoves.cnots(move);
  }

  void addMove(int first, int second, int move) {
    int added = addedCnots(first, second, move);
    cost += added * terrain.cnotCost(first, second);
    times[first] = Math.max(times[first], times[second]) + added;
    times[second] = times[first];
    if (merges(first, second, move)) {
      merge(last[first], move);
      return;
    }
    Entry entry = new Entry(first, second, move);
    entry.beforeOnFirst = last[first];
    entry.beforeOnSecond = last[second];
    last[first] = entry;
    last[second] = entry;
    entries.add(entry);
  }

  void addRotation(int qubit, int rotation) {
    Entry entry = last[qubit];
    if (qubit == entry.first) {
      entry.thenOnFirst = with(entry.thenOnFirst, rotation);
    } else {
      entry.thenOnSecond = with(entry.thenOnSecond, rotation);
    }
  }

  private boolean merges(int first, int second, int move) {
    Entry before = last[first];
    return before == last[second]
        && (move == EdgeMoves.SWAP
            || (before.move != EdgeMoves.NONE
                && before.move == move % EdgeMoves.SWAP
                && before.isBare()));
  }

  private static int merged(Entry before, int move) {
    return move == EdgeMoves.SWAP ? EdgeMoves.thenSwap(before.move) : move - before.move;
  }

  private void merge(Entry entry, int move) {
    entry.move = merged(entry, move);
    List<Integer> onFirst = entry.thenOnFirst;
    entry.thenOnFirst = entry.thenOnSecond;
    entry.thenOnSecond = onFirst;
    if (entry.move == EdgeMoves.NONE
        && entry.isBare()
        && entry.beforeOnFirst != null
        && entry.beforeOnSecond != null) {
      last[entry.first] = entry.beforeOnFirst;
      last[entry.second] = entry.beforeOnSecond;
    }
  }

  private static List<Integer> with(List<Integer> rotations, int rotation) {
    List<Integer> longer = rotations.isEmpty() ? new ArrayList<>(2) : rotations;
    longer.add(rotation);
    return longer;
  }
}

package dev.trotterbench.routing.network;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.GateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records the moves and rotations of a walk, with their cost and depth. A swap merges into a move
 * that it directly follows on the same edge, and a controlled gate cancels against its like.
 */
final class Steps {
  /** A move on an edge, and the rotations that follow it on the edge's two qubits. */
  private static final class Step {
    private final int first;
    private final int second;
    private int move;
    private List<Integer> thenOnFirst = List.of();
    private List<Integer> thenOnSecond = List.of();
    private @Nullable Step beforeOnFirst;
    private @Nullable Step beforeOnSecond;

    private Step(int first, int second, int move) {
      this.first = first;
      this.second = second;
      this.move = move;
    }

    private boolean isBare() {
      return thenOnFirst.isEmpty() && thenOnSecond.isEmpty();
    }
  }

  private final Terrain terrain;
  private final List<Step> steps = new ArrayList<>();
  private final Step[] last;
  private final int[] times;
  private double cost;

  Steps(Terrain terrain) {
    this.terrain = terrain;
    last = new Step[terrain.qubits()];
    times = new int[terrain.qubits()];
    // An empty step on each qubit carries the rotations that come before its first move.
    Arrays.setAll(last, qubit -> new Step(qubit, qubit, Moves.NONE));
    steps.addAll(List.of(last));
  }

  /** The gates for a walk that started in this layout. */
  List<Gate> gates(List<PauliRotation> rotations, int[] layout) {
    List<Gate> gates = new ArrayList<>();
    GateWriter writer = new GateWriter(layout.length, GateWriter.Style.ON_DEVICE, gates::add);
    for (Step step : steps) {
      if (Moves.isControlled(step.move)) {
        writer.move(
            step.first,
            Moves.firstLetter(step.move),
            step.second,
            Moves.secondLetter(step.move),
            Moves.swaps(step.move));
      } else if (Moves.swaps(step.move)) {
        writer.swap(step.first, step.second);
      }
      step.thenOnFirst.forEach(i -> rotate(writer, step.first, rotations.get(i), layout));
      step.thenOnSecond.forEach(i -> rotate(writer, step.second, rotations.get(i), layout));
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
    Step before = last[first];
    return merges(first, second, move)
        ? Moves.cnots(merged(before, move)) - Moves.cnots(before.move)
        : Moves.cnots(move);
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
    Step step = new Step(first, second, move);
    step.beforeOnFirst = last[first];
    step.beforeOnSecond = last[second];
    last[first] = step;
    last[second] = step;
    steps.add(step);
  }

  void addRotation(int qubit, int rotation) {
    Step step = last[qubit];
    if (qubit == step.first) {
      step.thenOnFirst = with(step.thenOnFirst, rotation);
    } else {
      step.thenOnSecond = with(step.thenOnSecond, rotation);
    }
  }

  private boolean merges(int first, int second, int move) {
    Step before = last[first];
    return before == last[second]
        && (move == Moves.SWAP
            || (before.move != Moves.NONE && before.move == move % Moves.SWAP && before.isBare()));
  }

  private static int merged(Step before, int move) {
    return move == Moves.SWAP ? Moves.thenSwap(before.move) : move - before.move;
  }

  private void merge(Step step, int move) {
    step.move = merged(step, move);
    List<Integer> onFirst = step.thenOnFirst;
    step.thenOnFirst = step.thenOnSecond;
    step.thenOnSecond = onFirst;
    if (step.move == Moves.NONE
        && step.isBare()
        && step.beforeOnFirst != null
        && step.beforeOnSecond != null) {
      last[step.first] = step.beforeOnFirst;
      last[step.second] = step.beforeOnSecond;
    }
  }

  private static List<Integer> with(List<Integer> rotations, int rotation) {
    List<Integer> longer = rotations.isEmpty() ? new ArrayList<>(2) : rotations;
    longer.add(rotation);
    return longer;
  }
}

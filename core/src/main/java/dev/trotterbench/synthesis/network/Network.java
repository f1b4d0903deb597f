package dev.trotterbench.synthesis.network;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Lists;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.synthesis.gates.CancellingGateList;
import dev.trotterbench.synthesis.schedule.Objective;
import dev.trotterbench.synthesis.schedule.Scheduler;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A circuit as the searches see it: moves and rotations in order, without angles, signs or
 * one-qubit Clifford gates. It ends in the frame in which it began, except that each qubit's X, Y
 * and Z may have changed names. Only an excerpt from a network may end elsewhere. Immutable.
 */
final class Network {
  private final List<Step> steps;

  /** At 4 · qubit + letter, what that letter is called after the last step. */
  private final int[] renaming;

  private final int cnots;
  private final int depth;

  Network(List<Step> steps, int[] renaming) {
    this.steps = steps;
    this.renaming = renaming;
    cnots = steps.stream().mapToInt(Step::duration).sum();
    depth = Scheduler.duration(qubits(), steps);
  }

  /** At 4 · qubit + letter, the letter itself. */
  static int[] noRenaming(int qubits) {
    int[] renaming = new int[4 * qubits];
    Arrays.setAll(renaming, at -> at & 3);
    return renaming;
  }

  static Comparator<Network> bestFirst(Objective objective) {
    return objective.comparing(Network::cnots, Network::depth);
  }

  List<Step> steps() {
    return steps;
  }

  List<Step> moves() {
    return steps.stream().filter(Step::isMove).toList();
  }

  /** The numbers of the rotations, in the order of their turns. */
  List<Integer> rotations() {
    return steps.stream().filter(step -> !step.isMove()).map(Step::rotation).toList();
  }

  int qubits() {
    return renaming.length / 4;
  }

  int cnots() {
    return cnots;
  }

  int depth() {
    return depth;
  }

  int renamed(int qubit, int letter) {
    return renaming[4 * qubit + letter];
  }

  /** The same gates, with commuting ones moved to where they leave the fewest layers. */
  Network scheduled() {
    int[] ranks = IntStream.range(0, steps.size()).toArray();
    return new Network(Scheduler.shallowest(qubits(), steps, ranks), renaming);
  }

  /** The layer in which each qubit has its last move, if it comes free in the given one. */
  int[] clocksAfter(int[] arrivals) {
    int[] clock = arrivals.clone();
    for (Step step : steps) {
      int layer = Math.max(clock[step.first()], clock[step.second()]) + step.duration();
      clock[step.first()] = layer;
      clock[step.second()] = layer;
    }
    return clock;
  }

  /** The gates, with one CNOT for each move. */
  Circuit circuit(List<PauliRotation> rotations) {
    CancellingGateList gates = new CancellingGateList(qubits());
    GateWriter writer = new GateWriter(qubits(), GateWriter.Style.ALL_TO_ALL, gates::add);
    for (Step step : steps) {
      if (step.isMove()) {
        writer.move(
            step.first(),
            step.firstLetter(),
            step.second(),
            step.secondLetter(),
            /* thenSwap= */ false);
      } else {
        PauliRotation rotation = rotations.get(step.rotation());
        writer.rotate(step.first(), rotation.axis(), rotation.angle());
      }
    }
    writer.finish();
    return new Circuit(qubits(), 0, gates.toList());
  }

  /** Just the renaming. */
  Network withoutSteps() {
    return new Network(List.of(), renaming);
  }

  /** The network that does the same rotations last first. */
  Network reversed() {
    int[] inverse = new int[renaming.length];
    for (int at = 0; at < renaming.length; at++) {
      inverse[(at & ~3) + renaming[at]] = at & 3;
    }
    return new Network(
        Lists.reversed(steps).stream().map(step -> step.renamed(inverse)).toList(), inverse);
  }
}

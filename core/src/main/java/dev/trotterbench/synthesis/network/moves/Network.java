package dev.trotterbench.synthesis.network.moves;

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
public final class Network {
  private final List<NetworkStep> steps;

  /** At 4 · qubit + letter, what that letter is called after the last step. */
  private final int[] renaming;

  private final int cnots;
  private final int depth;

  public Network(List<NetworkStep> steps, int[] renaming) {
    this.steps = steps;
    this.renaming = renaming;
    cnots = steps.stream().mapToInt(NetworkStep::duration).sum();
    depth = Scheduler.duration(qubits(), steps);
  }

  /** At 4 · qubit + letter, the letter itself. */
  public static int[] noRenaming(int qubits) {
    int[] renaming = new int[4 * qubits];
    Arrays.setAll(renaming, at -> at & 3);
    return renaming;
  }

  public static Comparator<Network> bestFirst(Objective objective) {
    return objective.comparing(Network::cnots, Network::depth);
  }

  public List<NetworkStep> steps() {
    return steps;
  }

  public List<NetworkStep> moves() {
    return steps.stream().filter(NetworkStep::isMove).toList();
  }

  /** The numbers of the rotations, in the order of their turns. */
  public List<Integer> rotations() {
    return steps.stream().filter(step -> !step.isMove()).map(NetworkStep::rotation).toList();
  }

  public int qubits() {
    return renaming.length / 4;
  }

  public int cnots() {
    return cnots;
  }

  public int depth() {
    return depth;
  }

  public int renamed(int qubit, int letter) {
    return renaming[4 * qubit + letter];
  }

  /** The same gates, with commuting ones moved to where they leave the fewest layers. */
  public Network scheduled() {
    int[] ranks = IntStream.range(0, steps.size()).toArray();
    return new Network(Scheduler.shallowest(qubits(), steps, ranks), renaming);
  }

  /** The layer in which each qubit has its last move, if it comes free in the given one. */
  public int[] clocksAfter(int[] arrivals) {
    int[] clock = arrivals.clone();
    for (NetworkStep step : steps) {
      int layer = Math.max(clock[step.first()], clock[step.second()]) + step.duration();
      clock[step.first()] = layer;
      clock[step.second()] = layer;
    }
    return clock;
  }

  /** The gates, with one CNOT for each move. */
  public Circuit circuit(List<PauliRotation> rotations) {
    CancellingGateList gates = new CancellingGateList(qubits());
    GateWriter writer = new GateWriter(qubits(), GateWriter.Style.ALL_TO_ALL, gates::add);
    for (NetworkStep step : steps) {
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
  public Network withoutSteps() {
    return new Network(List.of(), renaming);
  }

  /** The network that does the same rotations last first. */
  public Network reversed() {
    int[] inverse = new int[renaming.length];
    for (int at = 0; at < renaming.length; at++) {
      inverse[(at & ~3) + renaming[at]] = at & 3;
    }
    return new Network(
        Lists.reversed(steps).stream().map(step -> step.renamed(inverse)).toList(), inverse);
  }
}

package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns each CX·RZ·CX into one rzz where that is less noisy, and leaves all other gates alone. */
record RzzFusion(RzzChoice rzz) implements BlockPass.Rule {
  @Override
  public Optional<List<Gate>> rewrite(PairBlock block) {
    if (!rzz.isOpen(block)) {
      return Optional.empty();
    }
    List<Gate> given = block.gates();
    List<Gate> gates = new ArrayList<>();
    int next = 0;
    while (next < given.size()) {
      if (next + 2 < given.size() && isRotationAboutZz(given.subList(next, next + 3))) {
        addRzz(given.get(next + 1).angle(), block, gates);
        next += 3;
      } else {
        gates.add(given.get(next++));
      }
    }
    return rzz.prefers(gates, given, block) ? Optional.of(gates) : Optional.empty();
  }

  private static boolean isRotationAboutZz(List<Gate> three) {
    return three.get(0).kind() == GateKind.CX
        && three.get(1).kind() == GateKind.RZ
        && three.get(1).qubit() == three.get(0).target()
        && three.get(2).equals(three.get(0));
  }

  /** Brings the angle into (0, π/2]: a Z on each qubit is a turn by π, and X negates the angle. */
  private static void addRzz(double angle, PairBlock block, List<Gate> gates) {
    double turn =
        Math.abs(angle) <= Math.PI
            ? angle
            : StrictMath.atan2(StrictMath.sin(angle), StrictMath.cos(angle));
    if (Math.abs(turn) > Math.PI / 2) {
      turn -= Math.copySign(Math.PI, turn);
      gates.add(Gate.of(GateKind.Z, block.one()));
      gates.add(Gate.of(GateKind.Z, block.other()));
    }
    if (turn != 0) {
      List<Gate> negation = turn < 0 ? List.of(Gate.of(GateKind.X, block.other())) : List.of();
      gates.addAll(negation);
      gates.add(Gate.rzz(block.one(), block.other(), Math.abs(turn)));
      gates.addAll(negation);
    }
  }
}

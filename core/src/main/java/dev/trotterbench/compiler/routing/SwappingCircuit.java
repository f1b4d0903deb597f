package dev.trotterbench.compiler.routing;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.common.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A routed circuit as it grows, and where each logical qubit now is. One-qubit gates are held back
 * until their qubit's next CNOT, so that a swap can follow a CNOT on the same pair directly. The
 * two then take two CNOTs in place of four.
 */
final class SwappingCircuit {
  private final List<Gate> logical;
  private final int[] places;
  private final int[] occupants;
  private final List<ArrayDeque<Integer>> heldBack;
  private final List<Gate> gates = new ArrayList<>();

  /** For each place, the last gate on it; −1 before the first. */
  private final int[] lastGates;

  private int cnots;

  SwappingCircuit(List<Gate> logical, int[] layout) {
    this.logical = logical;
    places = layout.clone();
    occupants = new int[layout.length];
    IntStream.range(0, layout.length).forEach(qubit -> occupants[layout[qubit]] = qubit);
    lastGates = new int[layout.length];
    Arrays.fill(lastGates, -1);
    heldBack = Stream.generate(ArrayDeque<Integer>::new).limit(layout.length).toList();
    for (int i = 0; i < logical.size(); i++) {
      Cancellation.check();
      if (!logical.get(i).isOnTwoQubits()) {
        heldBack.get(logical.get(i).qubit()).add(i);
      }
    }
  }

  int place(int qubit) {
    return places[qubit];
  }

  int occupant(int place) {
    return occupants[place];
  }

  int[] layout() {
    return places.clone();
  }

  List<Gate> gates() {
    return gates;
  }

  int cnots() {
    return cnots;
  }

  /** Applies the CNOT that stands at this index among the logical gates. */
  void applyCnot(int index) {
    Gate cnot = logical.get(index);
    release(cnot.qubit(), index);
    release(cnot.target(), index);
    add(cnot.renumbered(qubit -> places[qubit]));
  }

  boolean isCheapSwap(int one, int other) {
    return lastGates[one] >= 0
        && lastGates[one] == lastGates[other]
        && gates.get(lastGates[one]).kind() == GateKind.CX;
  }

  void swap(int one, int other) {
    if (isCheapSwap(one, other)) {
      Gate last = gates.get(lastGates[one]);
      gates.set(lastGates[one], Gate.cx(last.target(), last.qubit()));
      add(last);
    } else {
      List.of(Gate.cx(one, other), Gate.cx(other, one), Gate.cx(one, other)).forEach(this::add);
    }
    int first = occupants[one];
    occupants[one] = occupants[other];
    occupants[other] = first;
    places[occupants[one]] = one;
    places[occupants[other]] = other;
  }

  void finish() {
    IntStream.range(0, places.length).forEach(qubit -> release(qubit, logical.size()));
  }

  private void release(int qubit, int before) {
    ArrayDeque<Integer> held = heldBack.get(qubit);
    while (!held.isEmpty() && held.element() < before) {
      add(logical.get(held.remove()).renumbered(same -> places[same]));
    }
  }

  private void add(Gate gate) {
    lastGates[gate.qubit()] = gates.size();
    lastGates[gate.target()] = gates.size();
    cnots += gate.isOnTwoQubits() ? 1 : 0;
    gates.add(gate);
  }
}

package dev.trotterbench.qasm;

import dev.trotterbench.circuit.PlacedCircuit;
import java.util.List;

/**
 * A circuit from OpenQASM, and what else its file says.
 *
 * @param measuredQubits the qubit that is measured into each bit, in the order of the bits; empty
 *     if the file measures into none
 * @param notes for the user, on what was ignored or may be read otherwise than was meant
 * @param revision the first revision of the reader that gives this circuit for this text. Revision
 *     2 rounds a division of integers down in OpenQASM 3, and heeds layout comments in any
 *     spelling.
 * @param asksForPlacement whether it says "// initial-layout: auto"
 */
public record QasmCircuit(
    PlacedCircuit circuit,
    List<Integer> measuredQubits,
    List<String> notes,
    int revision,
    boolean asksForPlacement) {
  public QasmCircuit {
    measuredQubits = List.copyOf(measuredQubits);
    notes = List.copyOf(notes);
  }
}

package dev.trotterbench.pauli;

/** The unitary exp(−i · angle · axis / 2). A term c·P applied for time t has the angle 2ct. */
public record PauliRotation(PauliString axis, double angle) {}

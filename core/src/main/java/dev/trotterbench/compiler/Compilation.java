package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;

/** A product of rotations, and a circuit that has been checked to equal it up to a phase. */
public record Compilation(Product product, Circuit circuit) {}

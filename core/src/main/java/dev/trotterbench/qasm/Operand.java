package dev.trotterbench.qasm;

import org.jspecify.annotations.Nullable;

/**
 * The qubits or bits that a statement acts on: a register, some of its members, or a physical qubit
 * such as $3.
 */
record Operand(Token name, @Nullable Subscript index) {}

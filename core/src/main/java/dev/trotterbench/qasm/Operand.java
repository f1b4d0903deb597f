package dev.trotterbench.qasm;

import org.jspecify.annotations.Nullable;

/** A register, some of its members, or a physical qubit such as $3. */
record Operand(Token name, @Nullable Subscript index) {}

/**
 * Turns a product of Pauli rotations into CNOTs and one-qubit gates, on a machine where any two
 * qubits can share a CNOT. A synthesis lets only commuting rotations change places, so it decides
 * the noise and has no effect on the Trotter error.
 *
 * <p>The package {@code gates} has the fixed constructions, and {@code network} the search.
 */
@NullMarked
package dev.trotterbench.synthesis;

import org.jspecify.annotations.NullMarked;

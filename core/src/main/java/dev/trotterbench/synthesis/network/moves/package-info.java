/**
 * What the searches for a Pauli network share: their input and output, the rule for who waits for
 * whom, the writer of gates, and the parts of a beam search.
 *
 * <p>The searches ignore signs and one-qubit Clifford gates. That leaves nine different CNOTs on a
 * pair of qubits, called <em>moves</em>. A move is named by the letter that it keeps on each qubit.
 * A string that anticommutes with one of the two is multiplied by the other.
 *
 * <p>For example, the plain CNOT from qubit 0 to qubit 1 keeps Z on 0 and X on 1. ZZ anticommutes
 * with that X, so it is multiplied by Z on qubit 0 and becomes ZI.
 */
@NullMarked
package dev.trotterbench.synthesis.network.moves;

import org.jspecify.annotations.NullMarked;

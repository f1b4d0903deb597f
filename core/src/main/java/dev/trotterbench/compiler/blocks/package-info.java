/**
 * Shortens the stretches of a circuit that act on only two qubits. However long such a block is, it
 * can be made with three two-qubit gates, and often with fewer.
 *
 * <p>{@link BlockPass} cuts the circuit into blocks, offers each to a rule, and accepts what comes
 * back only if its 4×4 matrix is the block's. The rules are {@link ShortestForm} and {@link
 * RzzFusion}.
 *
 * <p>Every block is exp(−i(a·XX + b·YY + c·ZZ)/2) between one-qubit gates. This is its KAK
 * decomposition, and the three angles decide its cost: no CNOT if all are 0, one if they are (0, 0,
 * π/2), two if any is 0, and otherwise three. With rzz gates it takes one for each angle that is
 * not 0. For example, a Heisenberg bond comes as three rotations of two CNOTs each, has the angles
 * (θ, θ, θ), and leaves with three CNOTs. A swap beside it adds π/2 to each angle, so the nine
 * CNOTs of both leave as three too.
 *
 * <p>{@link Kak} finds the angles with real arithmetic. Up to a phase, a gate on two qubits is a
 * rotation of six dimensions, which are the axes x, y and z of each qubit. A one-qubit gate turns
 * its qubit's three axes as it turns the Bloch sphere, and a rotation about X⊗Z turns the first
 * qubit's x towards the second one's z. One-qubit rotations are taken off both ends until only the
 * planes xx, yy and zz are left.
 *
 * <p>Axes that the block's own rotations never mix have exact zeros between them, and no step turns
 * a plane in which there is nothing to remove. So each new rotation is about a product of the old
 * rotations' Pauli strings, and the engines need no more memory for the new circuit than for the
 * old.
 */
@NullMarked
package dev.trotterbench.compiler.blocks;

import org.jspecify.annotations.NullMarked;

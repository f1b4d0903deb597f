/**
 * The exact engine: what infinitely many shots of a noisy circuit would show.
 *
 * <p>A general simulator sends the 4^n entries of a density matrix through every gate. This one
 * keeps the expectation ⟨P⟩ of each Pauli string P, called its coefficient, and does far less:
 *
 * <ul>
 *   <li>Clifford gates are moved to the end, where they only rename the strings.
 *   <li>A rotation then turns about a string Q, its axis. It mixes ⟨P⟩ with ⟨PQ⟩ where P
 *       anticommutes with Q. A noise channel never mixes: it multiplies most coefficients by a
 *       factor.
 *   <li>The outcomes depend only on the strings of I and Z, and so only on the products of those
 *       and the axes. Just this group is stored. Each Z-type symmetry of the Hamiltonian halves it.
 *   <li>Requests whose channels lie in the same places run side by side, as lanes of a vector.
 * </ul>
 *
 * <p>For example, take Rx(60°) on qubit 0, a CNOT to qubit 1, and depolarizing at p = 0.2. The axis
 * X0 and the two Z's generate 8 of the 16 strings. The rotation takes ⟨Z0⟩ and ⟨Z0 Z1⟩ from 1 to
 * 0.5, and leaves ⟨Z1⟩ at 1. The channel multiplies all three by 0.8, and the CNOT swaps the names
 * of Z1 and Z0 Z1. The outcome 00 has the probability (1 + 0.4 + 0.4 + 0.8)/4 = 0.65.
 *
 * <p>Under the paper's noise, an {@code OutcomeSimulation} gives the distributions and a {@code
 * FidelitySimulation} the fidelities. An {@code UnevenSimulation} gives both under any other noise.
 * All loops round in one order, with no fused multiply-add, so a result has the same bits with any
 * vectors, threads and memory, and whichever requests share the call.
 */
@NullMarked
package dev.trotterbench.exact;

import org.jspecify.annotations.NullMarked;

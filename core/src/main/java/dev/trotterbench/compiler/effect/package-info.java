/**
 * Says what leaving out a term costs, and refits the remaining angles to make up for it. {@code
 * AutoDrop} weighs that cost against the noise of the term's CNOTs.
 *
 * <p>Leaving out c·P costs about (ct)² of fidelity, but far less if P does not commute with heavy
 * terms: they turn it round so fast that its effect averages out. In 10·Z + 0.1·X at t = 1, leaving
 * out X costs (0.1 · sin 10 / 10)² = 0.00003, and not 0.01.
 *
 * <p>Refitting needs the exact evolution, so it stops at 12 qubits and at a bound on its work. It
 * serves the average over all states, and hides part of an ordering's Trotter error.
 */
@NullMarked
package dev.trotterbench.compiler.effect;

import org.jspecify.annotations.NullMarked;

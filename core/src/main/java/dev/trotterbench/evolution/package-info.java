/**
 * The exact evolution U = exp(−iHt), and how far a product of rotations V is from it.
 *
 * <p>A term's X part is the set of qubits that it flips. If the X parts span k dimensions, H and V
 * fall into independent blocks of size 2^k. A state is evolved by the cheaper of two methods:
 *
 * <ul>
 *   <li>Up to 8 qubits, each block can be diagonalized, in 2^n · 4^k steps whatever the time.
 *   <li>A Chebyshev series writes U as a polynomial in H, which needs only products with a sparse
 *       matrix. It runs on each sector, the basis states that H can reach from one of the state's.
 *       Its length is about half the sector's range of energies times t.
 * </ul>
 *
 * <p>For example, H = XX + YY + ZZ has k = 1, and the blocks {00, 11} and {01, 10}. XX and YY
 * cancel between 00 and 11, so each of those is a sector by itself, and only gains a phase.
 *
 * <p>Up to 8 qubits the blocks of U†V give the process fidelity and the diamond distance, and a
 * repeated step is raised to its power by squaring. If U†V is a rotation by ε, they are cos²(ε/2)
 * and 2·sin(ε/2). From 9 to 18 qubits there is only the process fidelity, from probe vectors. A
 * random probe's variance is at most 2/2^n, so a wide system needs few.
 *
 * <p>Methods and probes are chosen by a model of their cost and never by a clock, so the choice is
 * the same on every machine.
 */
@NullMarked
package dev.trotterbench.evolution;

import org.jspecify.annotations.NullMarked;

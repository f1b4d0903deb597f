/**
 * The trajectory engine, which imitates a noisy machine one shot at a time. A state vector has 2^n
 * numbers where a density matrix has 4^n, so it reaches about twice the qubits of the exact engine,
 * at the price of shot noise.
 *
 * <ol>
 *   <li>The Clifford gates move to the start, which leaves a start state and rotations about Pauli
 *       strings. Those before the first noise channel are applied once for all shots.
 *   <li>A rotation's X part is the set of qubits that it flips. If the X parts span k dimensions,
 *       the basis states fall into blocks of 2^k that no rotation leaves. A shot draws its block by
 *       its weight in the start state, and simulates only that.
 *   <li>The shot draws its errors. One random number gives the distance to the next, so channels
 *       that make none cost nothing.
 *   <li>The errors move to the end. On its way an error reverses each rotation that it anticommutes
 *       with, and at the end it flips measured bits. So shots differ only in the signs of their
 *       angles, and eight of them run as lanes of a vector.
 *   <li>The rotations run, one outcome is drawn, and errors of readout are applied to it.
 * </ol>
 *
 * <p>For example, rotations by a about XXI and by b about IXX keep the parity of the three bits, so
 * there are two blocks of four. A shot that meets the error ZII before them runs the angles −a and
 * b. One that meets IIX before them runs a and b, and has its last bit flipped.
 *
 * <p>A shot's random numbers come from the seed and its number alone, so ranges of shots add up to
 * exactly the whole. The fidelity takes a second block for each shot and changes no count. Its
 * standard error comes from the spread of the samples, so it cannot show errors that no shot met.
 */
@NullMarked
package dev.trotterbench.trajectory;

import org.jspecify.annotations.NullMarked;

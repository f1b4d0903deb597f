/**
 * Turns ordered terms into the rotations that approximate exp(−iHt), and measures the error of an
 * order. A term c·P applied for the time τ is a rotation about P by the angle 2cτ.
 *
 * <p>For example, two second-order steps of the terms A and B are A/2, B/2, B/2, A/2, twice over.
 * Neighbours about one string merge, which leaves A/2, B, A, B, A/2. The error of r steps falls as
 * 1/r, 1/r² and 1/r⁴ at the orders 1, 2 and 4.
 */
@NullMarked
package dev.trotterbench.formula;

import org.jspecify.annotations.NullMarked;

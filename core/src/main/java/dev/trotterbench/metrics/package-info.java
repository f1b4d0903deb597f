/**
 * Shots, and the distances between distributions of outcomes.
 *
 * <p>Both infidelities come from H² = ½ Σ (√P − √Q)². The Hellinger infidelity is H, and the
 * classical one H²(2 − H²). Neither subtracts from 1, so both keep their digits near 0. For P = (1,
 * 0) and Q = (0.64, 0.36), H² is 0.2, and they are 0.447 and 0.36.
 *
 * <p>A seed is hashed before shots are drawn, which keeps those of neighbouring seeds unrelated.
 */
@NullMarked
package dev.trotterbench.metrics;

import org.jspecify.annotations.NullMarked;

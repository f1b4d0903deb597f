/**
 * The exact engine: noisy outcome distributions from the Pauli coefficients of the density matrix.
 * docs/exact-engine.md explains the design.
 */
@NullMarked
package dev.trotterbench.exact;

import org.jspecify.annotations.NullMarked;

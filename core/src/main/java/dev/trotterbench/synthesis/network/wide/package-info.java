/**
 * Finds a network from scratch, at any width, by a beam search: it adds one move at a time and
 * keeps the best few states. A state scores higher the more rotations it has done, the lighter the
 * others are, the nearer its frame is to the first one, and the shallower it is.
 *
 * <p>Only the pairs of qubits in the lightest strings are scored. If those are ZZZ on three of
 * 1,000 qubits, that is three pairs and not half a million. On each pair, four of the nine moves
 * take a letter away.
 */
@NullMarked
package dev.trotterbench.synthesis.network.wide;

import org.jspecify.annotations.NullMarked;

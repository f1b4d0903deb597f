/**
 * The synthesis {@code network} on a device, where CNOTs must lie on a graph's edges. Clifford
 * gates bring each rotation in turn onto one qubit, and are not undone in between. Their product so
 * far is the <em>frame</em>. A swap is one more Clifford gate, so the search does its own routing,
 * and the last frame need only be a permutation of the qubits.
 *
 * <p>A string costs the CNOTs that would gather it along a tree in the graph: one for each of its
 * qubits but the last, and two for each other qubit that the tree crosses. On the line 0–1–2, ZZZ
 * costs 2 and ZIZ costs 3. Apart from one-qubit gates, an edge has 19 <em>moves</em>: nine of one
 * CNOT, nine of two (a CNOT and a swap), and the swap. The swap of 0 and 1 takes ZIZ to ZZI, which
 * costs 1.
 *
 * <p>A {@link Walk} makes one circuit greedily. {@link GraphNetwork} makes many with different
 * weightings, since a molecule gains from a frame that strays far, and a lattice from one that
 * stays near a permutation. The work is counted, never timed, and grows in proportion to the
 * effort. On a wide lattice it pays for few walks.
 *
 * <p>On a calibrated machine a walk also pays for its depth, at the errors that the qubits gather
 * in waiting for one layer.
 *
 * <p>The constants were fitted on the first, third, fifth and so on of 65 HamLib files, in the
 * order of their names. The others were held out, but the compiler's safeguard of a routed ladder
 * answers a failure on one of those.
 */
@NullMarked
package dev.trotterbench.compiler.routing.network;

import org.jspecify.annotations.NullMarked;

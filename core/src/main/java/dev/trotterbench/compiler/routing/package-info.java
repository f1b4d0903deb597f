/**
 * Makes any circuit obey a machine's graph, by swapping qubits next to each other. A swap is three
 * CNOTs. A <em>layout</em> gives the machine's qubit for each of the circuit's, and a circuit may
 * end in another layout than it started in.
 *
 * <p>For example, on the line 0–1–2 a CNOT between 0 and 2 needs a swap first, which makes four
 * CNOTs. The router then goes backwards from the layout in which it ended, and so finds a start in
 * which the two are neighbours and one CNOT suffices.
 *
 * <p>{@link Router} takes any circuit, and first looks for a layout that needs no swap at all.
 * {@link RotationRouter} takes a product of rotations, and so knows which qubits must meet. For ZZZ
 * on the places 0, 5 and 6 of a line, it swaps the first qubit along to 4, which takes 12 CNOTs,
 * and then rotates with 4 more. Or it leaves the qubits where they are and passes the parity across
 * the four between, which takes 20 in all but keeps the layout for the rotations to come.
 */
@NullMarked
package dev.trotterbench.compiler.routing;

import org.jspecify.annotations.NullMarked;

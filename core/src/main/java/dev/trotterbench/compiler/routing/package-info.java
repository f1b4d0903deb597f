/**
 * Makes any circuit obey a machine's graph, by swapping qubits next to each other. A swap is three
 * CNOTs. A <em>layout</em> gives the machine's qubit for each of the circuit's, and a circuit may
 * end in another layout than it started in.
 *
 * <p>For example, on the line 0–1–2 a CNOT between 0 and 2 needs a swap first, which makes four
 * CNOTs. The router then goes backwards from the layout in which it ended, and so finds a start in
 * which the two are neighbours and one CNOT suffices.
 */
@NullMarked
package dev.trotterbench.compiler.routing;

import org.jspecify.annotations.NullMarked;

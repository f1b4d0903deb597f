/**
 * Searches on few qubits, where a string fits in two words and every move can be scored. A block of
 * up to 10 qubits is searched whole. A network of any width is cut into random <em>windows</em> of
 * up to 24 moves on up to 8 qubits, and each is searched anew between the frames at its two ends.
 *
 * <p>For example, a window may hold the CNOTs 0→1, 1→2, 0→1 and 1→2, with no rotation among them.
 * The one CNOT 0→2 leads to the same frame, and replaces them.
 */
@NullMarked
package dev.trotterbench.synthesis.network.narrow;

import org.jspecify.annotations.NullMarked;

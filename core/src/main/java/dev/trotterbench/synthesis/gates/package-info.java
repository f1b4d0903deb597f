/**
 * The fixed constructions of Gui et al. (arXiv:2001.05983). Each turns a rotation's letters into Z,
 * gathers their parity on one qubit by CNOTs, rotates that qubit, and undoes the rest. What the
 * next rotation would do again cancels.
 *
 * <p>For ZZZ and then ZZI, {@code star-ancilla} needs 6 CNOTs in place of 10, since only one letter
 * changes. {@code star} needs 4, and {@code ladder} 6, since a ladder's CNOTs do not commute with
 * each other. For XZZ and then ZZZ, {@code ladder} needs 6 and {@code star} 8, since a Hadamard
 * gate on a star's target blocks all its CNOTs. Nothing cancels between stars whose targets differ.
 */
@NullMarked
package dev.trotterbench.synthesis.gates;

import org.jspecify.annotations.NullMarked;

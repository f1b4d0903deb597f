/**
 * The synthesis {@code network}, which searches for a circuit of few CNOTs. The other syntheses
 * undo each rotation's CNOTs, and this one leaves them in place. They are Clifford gates, which
 * turn each coming rotation's string into another. The <em>frame</em> is the record of those
 * changes, and a string's <em>weight</em> is its number of letters other than I. A rotation of
 * weight one is a one-qubit gate. So the task is a short sequence of CNOTs that brings each
 * rotation to weight one, in an allowed order, and ends in the first frame.
 *
 * <p>For example, one CNOT turns XX into X on its control and ZZ into Z on its target. Both
 * rotations are then one-qubit gates, and a second CNOT restores the frame. That is two CNOTs in
 * place of four.
 *
 * <p>{@link PartitionRace} cuts the product into parts, each of which returns to the first frame.
 * {@link BlockSearch} finds each part's network with the package {@code wide}, and shortens it with
 * {@code narrow}. Parts that commute are put side by side, and their joints are shortened too.
 * One-qubit gates and signs are filled in last.
 *
 * <p>The budget counts loop steps and grows with the square of the effort, but every rotation gets
 * at least one greedy pass. Each effort and objective is a different search, so a greater effort
 * may give one file a few more CNOTs.
 *
 * <p>The constants were fitted on every second file of the 4-, 6- and 8-qubit sets of Gui et al.
 * (arXiv:2001.05983), with the shares of the budget checked on samples of all of them. Those of
 * {@code wide} were fitted on the first, third, fifth and so on of 65 HamLib files, in the order of
 * their names.
 */
@NullMarked
package dev.trotterbench.synthesis.network;

import org.jspecify.annotations.NullMarked;

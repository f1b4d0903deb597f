package dev.trotterbench.compiler;

import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The approximation of exp(−iHt), before any gate is chosen.
 *
 * @param stepTerms the terms of one step, first applied first. qDRIFT repeats no step, so these are
 *     all its samples, each with the coefficient that it has when applied for the whole time
 * @param rotations what the circuit applies over all steps; empty for the synthesis {@code none}
 * @param cliques the number of commuting groups, or null if the ordering forms none
 * @param notes what the user should know, such as a work bound that was reached
 */
public record Product(
    List<PauliTerm> stepTerms,
    List<PauliRotation> rotations,
    @Nullable Integer cliques,
    int droppedTerms,
    List<String> notes) {
  public Product {
    stepTerms = List.copyOf(stepTerms);
    rotations = List.copyOf(rotations);
    notes = List.copyOf(notes);
  }
}

package dev.trotterbench.synthesis.network;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.formula.Merging;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.gates.ParityTree;
import dev.trotterbench.synthesis.network.moves.Letters;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Pauli network: instead of undoing each rotation's CNOTs, it carries their Clifford frame along,
 * picks the next CNOTs so that coming rotations get weight one, and restores the frame at the end.
 * The idea is that of Goubault de Brugière and Martiel (Rustiq, arXiv:2404.03280) and of Schmitz et
 * al. (arXiv:2103.08602); the search is {@link PartitionRace}.
 *
 * <p>The circuit is the best, by the objective, of the network, {@code star} and {@code ladder}.
 * Time is bounded by counted work, never by the clock, and grows with the square of the effort.
 */
public final class PauliNetwork {
  private PauliNetwork() {}

  /**
   * A circuit for the product.
   *
   * @param known a step whose network has been found before, or null. If the product is just that
   *     step, there is no further search
   */
  public static Circuit circuit(
      int qubits,
      List<PauliRotation> product,
      Objective objective,
      int effort,
      long seed,
      @Nullable FreeStep known) {
    List<PauliRotation> rotations =
        product.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
    List<PauliString> axes = rotations.stream().map(PauliRotation::axis).toList();
    List<PauliRotation> merged = Merging.of(rotations);
    List<Circuit> circuits =
        new ArrayList<>(
            List.of(
                ParityTree.STAR.circuit(qubits, merged),
                ParityTree.LADDER.circuit(qubits, merged)));
    Optional.ofNullable(known)
        .flatMap(step -> step.repeatedFor(axes))
        .ifPresent(network -> circuits.add(network.circuit(rotations)));
    if (known == null || !known.axes().equals(axes)) {
      List<PauliString> fewer = merged.stream().map(PauliRotation::axis).toList();
      circuits.add(
          new PartitionRace(qubits, objective, effort, seed)
              .run(fewer, !allCommute(fewer))
              .circuit(merged));
    }
    return Collections.min(circuits, objective.comparing(Circuit::cnots, Circuit::twoQubitDepth));
  }

  /** Sees only the plain case, such as a sum of Z strings, in which each qubit has one letter. */
  private static boolean allCommute(List<PauliString> axes) {
    int[] letters = new int[axes.isEmpty() ? 0 : axes.get(0).qubits()];
    for (PauliString axis : axes) {
      Cancellation.check();
      for (int qubit : axis.support()) {
        int letter = Letters.code(axis.at(qubit));
        if (letters[qubit] != 0 && letters[qubit] != letter) {
          return false;
        }
        letters[qubit] = letter;
      }
    }
    return true;
  }
}

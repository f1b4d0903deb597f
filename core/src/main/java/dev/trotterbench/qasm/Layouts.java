package dev.trotterbench.qasm;

import dev.trotterbench.circuit.PlacedCircuit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Works out on which of a file's qubits the Hamiltonian's qubits start and end. It goes by the
 * layout comments, or else by the closing measurements.
 */
final class Layouts {
  private Layouts() {}

  /** The comments that count. One in our own spelling overrules any other on the same layout. */
  static List<LayoutComment> binding(List<Token> tokens, Notes notes) {
    List<LayoutComment> binding = new ArrayList<>();
    for (String which : List.of("initial", "final")) {
      List<LayoutComment> found =
          tokens.stream()
              .map(LayoutComment::new)
              .filter(comment -> comment.isAbout(which))
              .toList();
      boolean hasStandard = found.stream().anyMatch(LayoutComment::isStandard);
      for (LayoutComment comment : found) {
        if (hasStandard ? comment.isStandard() : !comment.isProse()) {
          binding.add(comment);
        } else {
          notes.ignore("a comment on the " + which + " layout");
        }
      }
    }
    return binding;
  }

  /** Whether the comments in our own spelling, by themselves, would give other layouts. */
  static boolean restsOnOtherSpellings(
      PlacedCircuit placed, Program program, List<LayoutComment> comments, Token end) {
    List<LayoutComment> standard = comments.stream().filter(LayoutComment::isStandard).toList();
    try {
      return standard.size() < comments.size()
          && !place(program, standard, placed.dataQubits(), end).equals(placed);
    } catch (Refusal withoutThem) {
      return true;
    }
  }

  static PlacedCircuit place(
      Program program, List<LayoutComment> comments, int dataQubits, Token end) {
    Optional<List<Integer>> stated = stated("initial", comments, program, dataQubits);
    if (stated.isEmpty() && !program.qubits().holds(dataQubits - 1)) {
      throw new Refusal(
          end,
          "the circuit has %s qubits, and its Hamiltonian has %s"
              .formatted(program.qubits().size(), dataQubits));
    }
    List<Integer> initial = stated.orElseGet(() -> IntStream.range(0, dataQubits).boxed().toList());
    List<Integer> last =
        stated("final", comments, program, dataQubits)
            .or(() -> measured(program, dataQubits))
            .orElse(initial);
    return new PlacedCircuit(dataQubits, program.circuit(), initial, last);
  }

  private static Optional<List<Integer>> stated(
      String which, List<LayoutComment> comments, Program program, int dataQubits) {
    List<LayoutComment> found =
        comments.stream().filter(comment -> comment.isAbout(which)).toList();
    if (found.isEmpty() || (found.size() == 1 && found.get(0).asksForPlacement())) {
      return Optional.empty();
    }
    LayoutComment comment = found.get(found.size() - 1);
    List<Integer> layout = comment.asksForPlacement() ? List.of() : comment.qubits();
    if (found.size() > 1
        || !places(layout, dataQubits)
        || !layout.stream().allMatch(program.qubits()::holds)) {
      throw new Refusal(
          comment.token(),
          "the %s layout must be given once, and name %s or more different qubits of the circuit"
              .formatted(which, dataQubits));
    }
    return Optional.of(layout);
  }

  private static Optional<List<Integer>> measured(Program program, int dataQubits) {
    List<Integer> layout = program.measuredQubits();
    if (!layout.isEmpty() && !places(layout, dataQubits)) {
      throw new Refusal(
          program.firstMeasurement().orElseThrow(),
          "the measurements say where the qubits end, so they must read %s or more different ones; or state a final layout"
              .formatted(dataQubits));
    }
    return Optional.of(layout).filter(qubits -> !qubits.isEmpty());
  }

  private static boolean places(List<Integer> layout, int dataQubits) {
    return layout.size() >= dataQubits && Set.copyOf(layout).size() == layout.size();
  }
}

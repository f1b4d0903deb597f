package dev.trotterbench.qasm.outside;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Lists;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Guesses how a circuit's file may be meant, if not as it stands: with another factor of the time,
 * or with other layouts. Each guess is tried on one {@link ProbeState}.
 *
 * <p>Where the data ends is found by running the probe forwards and matching what each qubit looks
 * like by itself. Where it starts is found by running it backwards. If both are unknown, {@link
 * Renumbering} matches the circuit's rotations with the Hamiltonian's terms.
 */
final class LayoutGuesses {
  private static final List<Double> TIME_FACTORS = List.of(1.0, -1.0, 2.0, -2.0, 0.5, -0.5);

  /** Each change that a reading makes must cut the infidelity on the state by this factor. */
  private static final double GAIN_PER_CHANGE = 1.5;

  private static final double ROUNDING = 1e-12;

  /** The widest circuit, ancillas included, that is run backwards. */
  private static final int BACKWARD_QUBIT_LIMIT = 20;

  /** How a reading's layouts differ from the stated ones. */
  enum Layout {
    AS_STATED,
    REVERSED,
    PERMUTED_OUTPUTS,
    OTHER
  }

  /** A circuit with its guessed layouts, and the fidelity that it then has on the probe. */
  record Reading(PlacedCircuit circuit, Layout layout, double factor, double overlap) {
    private double cost() {
      int changes = (layout == Layout.AS_STATED ? 0 : 1) + (factor == 1 ? 0 : 1);
      return (1 - overlap + ROUNDING) * StrictMath.pow(GAIN_PER_CHANGE, changes);
    }
  }

  private final Hamiltonian hamiltonian;
  private final PlacedCircuit stated;
  private final double time;
  private final List<Integer> inOrder;
  private final Circuit probe;
  private final ProbeState untouched;
  private final ExactEvolution evolution;
  private final Map<Double, ProbeState> wanted = new HashMap<>();
  private final List<Reading> readings = new ArrayList<>();

  LayoutGuesses(Hamiltonian hamiltonian, PlacedCircuit circuit, double time) {
    this.hamiltonian = hamiltonian;
    this.time = time;
    inOrder = IntStream.range(0, hamiltonian.qubits()).boxed().toList();
    stated = renumbered(circuit, inOrder);
    probe = ProbeState.preparation(hamiltonian.qubits());
    untouched = ProbeState.after(probe, List.of());
    evolution = ExactEvolution.of(hamiltonian);
  }

  /** Empty if the ancillas take part however the file is read. */
  Optional<Reading> best() {
    runForwards(stated);
    runForwards(renumbered(stated, Lists.reversed(inOrder)));
    LogicalRotations.of(stated)
        .ifPresent(
            rotations ->
                TIME_FACTORS.stream()
                    .flatMap(
                        factor -> Renumbering.find(hamiltonian, rotations, time * factor).stream())
                    .distinct()
                    .forEach(places -> runForwards(renumbered(stated, places))));
    runBackwards();
    return readings.stream().min(Comparator.comparingDouble(Reading::cost));
  }

  private void runForwards(PlacedCircuit circuit) {
    LogicalRotations.of(circuit)
        .map(rotations -> ProbeState.after(probe, rotations))
        .ifPresent(
            made -> {
              for (double factor : TIME_FACTORS) {
                for (List<Integer> outputs : List.of(inOrder, wanted(factor).matchQubits(made))) {
                  add(
                      circuit.initialLayout(),
                      pick(circuit.finalLayout(), outputs),
                      factor,
                      wanted(factor).overlap(made, outputs));
                }
              }
            });
  }

  private void runBackwards() {
    PlacedCircuit.Compact compact =
        circuit(stated.finalLayout(), stated.finalLayout()).compact(List.of());
    if (compact.evolution().qubits() > BACKWARD_QUBIT_LIMIT) {
      return;
    }
    ProbeState made = ProbeState.afterInverse(probe, compact.evolution());
    for (double factor : TIME_FACTORS) {
      List<Integer> inputs = wanted(-factor).matchQubits(made);
      List<Integer> initial = pick(compact.physicalQubits(), inputs);
      if (LogicalRotations.of(circuit(initial, stated.finalLayout())).isPresent()) {
        add(initial, stated.finalLayout(), factor, wanted(-factor).overlap(made, inputs));
      }
    }
  }

  private void add(List<Integer> initial, List<Integer> last, double factor, double overlap) {
    // A shorter time flatters any circuit that does little, even an empty one.
    if (Math.abs(factor) >= 1
        || 1 - overlap < (1 - wanted(factor).overlap(untouched, inOrder)) / GAIN_PER_CHANGE) {
      readings.add(new Reading(circuit(initial, last), kindOf(initial, last), factor, overlap));
    }
  }

  private Layout kindOf(List<Integer> initial, List<Integer> last) {
    if (initial.equals(stated.initialLayout())) {
      return last.equals(stated.finalLayout()) ? Layout.AS_STATED : Layout.PERMUTED_OUTPUTS;
    }
    return initial.equals(Lists.reversed(stated.initialLayout()))
            && last.equals(Lists.reversed(stated.finalLayout()))
        ? Layout.REVERSED
        : Layout.OTHER;
  }

  private ProbeState wanted(double factor) {
    return wanted.computeIfAbsent(
        factor, unseen -> new ProbeState(evolution.state(probe, time * factor)));
  }

  private PlacedCircuit circuit(List<Integer> initial, List<Integer> last) {
    return new PlacedCircuit(stated.dataQubits(), stated.gates(), initial, last);
  }

  /** The circuit in which logical qubit j is what it calls {@code places[j]}. */
  private static PlacedCircuit renumbered(PlacedCircuit circuit, List<Integer> places) {
    return new PlacedCircuit(
        circuit.dataQubits(),
        circuit.gates(),
        pick(circuit.initialLayout(), places),
        pick(circuit.finalLayout(), places));
  }

  private static List<Integer> pick(List<Integer> layout, List<Integer> places) {
    return places.stream().map(layout::get).toList();
  }
}

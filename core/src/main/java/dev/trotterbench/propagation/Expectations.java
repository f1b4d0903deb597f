package dev.trotterbench.propagation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What observables read in one state. One instance may serve many threads. */
public final class Expectations {
  public static final int QUBIT_LIMIT = 2000;

  /** Terms that start within so many qubits travel together, since their strings soon coincide. */
  private static final int NEIGHBOURHOOD = 4;

  private final Function<Precision, Optional<BackwardCircuit>> source;

  private Expectations(Function<Precision, Optional<BackwardCircuit>> source) {
    this.source = source;
  }

  /** The state at a circuit's end, before readout. Observables are on its data qubits. */
  public static Expectations after(NoisyCircuit circuit) {
    Optional<BackwardCircuit> only =
        Optional.of(source(circuit.qubits(), circuit.instructions(), 0));
    return new Expectations(precision -> only);
  }

  /** The prepared state, evolved exactly. */
  public static Expectations evolved(Circuit preparation, Hamiltonian hamiltonian, double time) {
    Map<Double, Optional<BackwardCircuit>> byError = new ConcurrentHashMap<>();
    Function<Double, Optional<BackwardCircuit>> within =
        error ->
            HighOrderProduct.of(hamiltonian, time, error)
                .map(
                    product -> {
                      List<Instruction> all = new ArrayList<>(preparation.gates());
                      all.addAll(product.gates());
                      return source(preparation.qubits(), all, product.error());
                    });
    return new Expectations(
        precision -> byError.computeIfAbsent(HighOrderProduct.wantedError(precision), within));
  }

  private static BackwardCircuit source(int qubits, List<Instruction> instructions, double error) {
    return new BackwardCircuit(qubits, instructions, new BitSet(), error);
  }

  /** The value of a sum of Pauli strings, its identity term included. */
  public Approximation of(Hamiltonian observable, Precision precision) {
    double norm = observable.terms().stream().mapToDouble(PauliTerm::magnitude).sum();
    if (norm == 0) {
      return Approximation.exact(observable.constant());
    }
    BackwardCircuit made = source.apply(precision).orElse(null);
    if (made == null) {
      return new Approximation(observable.constant(), norm, false, true);
    }
    Ladder ladder =
        Ladder.climb(
            precision,
            climber(made, observable, precision.bytes()),
            rungs -> ErrorBar.of(rungs) + made.error() <= precision.tolerance());
    double error = ErrorBar.of(ladder.rungs()) + made.error();
    // Bringing a value within what is possible can only bring it nearer to the truth.
    double value = Math.max(-1, Math.min(1, ladder.last().value()));
    return new Approximation(
        observable.constant() + norm * value,
        norm * Math.min(error, 1 + Math.abs(value)),
        error <= precision.tolerance(),
        ladder.outgrewBudget());
  }

  /** Its rungs are those of the observable with the sum of its magnitudes brought to 1. */
  static Ladder.Climber climber(BackwardCircuit circuit, Hamiltonian observable, long bytes) {
    double norm = observable.terms().stream().mapToDouble(PauliTerm::magnitude).sum();
    double largest = observable.terms().stream().mapToDouble(PauliTerm::magnitude).max().orElse(0);
    Collection<List<PauliTerm>> batches =
        observable.terms().stream()
            .map(term -> new PauliTerm(term.coefficient() / norm, term.pauli()))
            .collect(
                Collectors.groupingBy(
                    term -> term.pauli().support()[0] / NEIGHBOURHOOD,
                    TreeMap::new,
                    Collectors.toList()))
            .values();
    // The terms' errors tend to have one sign, so they add up like magnitudes and not like squares.
    double coherence =
        1
            / batches.stream()
                .flatMap(List::stream)
                .mapToDouble(term -> term.coefficient() * term.coefficient())
                .sum();
    return (cutoff, work) -> {
      Rung all = Rung.EMPTY;
      for (List<PauliTerm> batch : batches) {
        MovingSum sum =
            circuit.carry(batch, cutoff * largest / norm, Math.max(0, work - all.work()), bytes);
        all = all.plus(sum.rung(sum.table.sumOfCoefficients(), coherence));
      }
      return all;
    };
  }
}

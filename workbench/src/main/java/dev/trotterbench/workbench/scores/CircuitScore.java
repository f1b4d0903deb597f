package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.evolution.TrotterError;
import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.outside.CircuitFidelity;
import dev.trotterbench.outside.HiddenConventions;
import dev.trotterbench.outside.ImpliedFidelity;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.Locale;
import java.util.Optional;

/** The figures that depend on the circuit alone. Each is worked out once for all of its cells. */
public enum CircuitScore {
  GATE_COUNTS {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      row.set(Column.CNOTS, scored.circuit().cnots())
          .set(Column.DEPTH, scored.circuit().depth())
          .set(Column.TWO_QUBIT_DEPTH, scored.circuit().twoQubitDepth());
    }
  },

  /** What star + ancilla needs with no cancellation: two CNOTs for each letter. */
  UNCANCELLED_CNOTS {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      scored
          .product()
          .map(product -> product.rotations().stream().mapToLong(r -> 2L * r.axis().weight()).sum())
          .ifPresent(cnots -> row.set(Column.UNCANCELLED_CNOTS, cnots));
    }
  },

  LAYOUTS {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      Optional.ofNullable(scored.sourced.placed())
          .ifPresent(
              placed ->
                  row.set(Column.INITIAL_LAYOUT, PlacedCircuit.spaced(placed.initialLayout()))
                      .set(Column.FINAL_LAYOUT, PlacedCircuit.spaced(placed.finalLayout())));
    }
  },

  COMMUTATOR_NORM {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      scored
          .repeatedTerms()
          .map(CommutatorNorm::of)
          .ifPresent(norm -> norm.ifPresent(value -> row.set(Column.COMMUTATOR_NORM, value)));
    }

    @Override
    public Cost estimate(Hamiltonian hamiltonian, CircuitSize size, double time) {
      return CommutatorNorm.estimate(hamiltonian.terms().size(), hamiltonian.qubits());
    }
  },

  TROTTER_ERROR {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      Hamiltonian hamiltonian = scored.named().hamiltonian();
      PlacedCircuit placed = scored.sourced.asGiven();
      TrotterError error =
          scored
              .product()
              .map(
                  known ->
                      scored.evolution.trotterError(
                          known.rotations(), 1, scored.time(), scored.seed()))
              .orElseGet(
                  () -> CircuitFidelity.of(hamiltonian, placed, scored.time(), scored.seed()));
      if (scored.product().isEmpty()) {
        Double implied =
            ImpliedFidelity.toJudge(
                    error.processFidelity(),
                    hamiltonian,
                    scored.evolution,
                    scored.formula(),
                    scored.seed())
                .orElse(null);
        row.set(Column.IMPLIED_PROCESS_FIDELITY, implied);
        new HiddenConventions(hamiltonian, placed, scored.time(), scored.seed())
            .note(error, implied)
            .ifPresent(row::addNote);
      }
      row.set(Column.PROCESS_FIDELITY, error.processFidelity())
          .set(Column.PROCESS_FIDELITY_ERROR, error.standardError())
          .set(Column.DIAMOND_DISTANCE, error.diamondDistance());
    }

    @Override
    public Cost estimate(Hamiltonian hamiltonian, CircuitSize size, double time) {
      double sweeps = Math.ceil(size.rotations() / Math.max(1, hamiltonian.terms().size()));
      return ExactEvolution.estimateTrotterError(hamiltonian, (long) sweeps, time);
    }
  };

  public abstract void fill(ScoredCircuit scored, ResultRow row);

  /** For the forecast and the memory gate; a score that only walks the gates may leave it out. */
  public Cost estimate(Hamiltonian hamiltonian, CircuitSize size, double time) {
    return Cost.FREE;
  }

  /** A score overrides this with a higher number when its values change. */
  public Revision revision() {
    return new Revision(name().toLowerCase(Locale.ROOT).replace('_', '-'), 1);
  }
}

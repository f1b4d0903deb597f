package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.evolution.TrotterError;
import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.qasm.outside.CircuitFidelity;
import dev.trotterbench.qasm.outside.HiddenConventions;
import dev.trotterbench.qasm.outside.ImpliedFidelity;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.engines.ExactReference;
import dev.trotterbench.workbench.grid.CostlyScore;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The figures that depend on the circuit alone. Each is worked out once for all of its cells. */
public enum CircuitScore {
  /** What the compiler has to say of its circuit. */
  ORIGIN {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      scored.compiled.notes().forEach(row::addNote);
      if (scored.compiled.origin() instanceof Compiled.Own own) {
        row.set(Column.STEPS, own.options().formula().steps())
            .set(Column.CLIQUES, own.product().cliques())
            .set(Column.DROPPED_TERMS, own.product().droppedTerms())
            .set(Column.ANGLES, own.product().refitted() ? "refitted" : null);
      } else if (scored.compiled.origin() instanceof Compiled.Outside outside) {
        row.set(Column.COMPILE_SECONDS, outside.seconds())
            .set(Column.CIRCUIT_HASH, outside.textHash());
      }
    }
  },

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
          .compiled
          .own()
          .map(
              own ->
                  own.product().rotations().stream().mapToLong(r -> 2L * r.axis().weight()).sum())
          .ifPresent(cnots -> row.set(Column.UNCANCELLED_CNOTS, cnots));
    }
  },

  LAYOUTS {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      Optional.of(scored.compiled.placed())
          .filter(any -> scored.compiled.hasLayout())
          .ifPresent(
              placed ->
                  row.set(Column.INITIAL_LAYOUT, PlacedCircuit.spaced(placed.initialLayout()))
                      .set(Column.FINAL_LAYOUT, PlacedCircuit.spaced(placed.finalLayout())));
    }
  },

  COMMUTATOR_NORM {
    @Override
    public void fill(ScoredCircuit scored, ResultRow row) {
      // qDRIFT repeats no step, and the synthesis none applies none.
      scored
          .compiled
          .own()
          .filter(
              own ->
                  own.options().repeatsOneStep()
                      && !own.options().synthesis().equals(Syntheses.NONE))
          .map(own -> CommutatorNorm.of(own.product().stepTerms()))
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
      Problem problem = scored.problem;
      ExactEvolution evolution = ExactReference.evolutionOf(problem.hamiltonian());
      TrotterError error;
      if (scored.compiled.origin() instanceof Compiled.Outside outside) {
        // Advice must name the qubits of the user's file, and not those of the router.
        error =
            CircuitFidelity.of(
                problem.hamiltonian(), outside.given(), problem.time(), problem.seed());
        Double implied =
            ImpliedFidelity.toJudge(
                    error.processFidelity(),
                    problem.hamiltonian(),
                    evolution,
                    problem.formula(),
                    problem.seed())
                .orElse(null);
        row.set(Column.IMPLIED_PROCESS_FIDELITY, implied);
        new HiddenConventions(
                problem.hamiltonian(), outside.given(), problem.time(), problem.seed())
            .note(error, implied)
            .ifPresent(row::addNote);
      } else {
        List<PauliRotation> rotations = scored.compiled.own().orElseThrow().product().rotations();
        error = evolution.trotterError(rotations, 1, problem.time(), problem.seed());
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

  /** Whether {@code --scores} leaves it in. */
  public boolean isWantedAt(Point circuit) {
    return (this != TROTTER_ERROR && this != COMMUTATOR_NORM)
        || CostlyScore.TROTTER.isWantedAt(circuit);
  }

  /** For the forecast and the memory gate; a score that only walks the gates may leave it out. */
  public Cost estimate(Hamiltonian hamiltonian, CircuitSize size, double time) {
    return Cost.FREE;
  }

  /** A score overrides this with a higher number when its values change. */
  public Revision revision() {
    return new Revision(name().toLowerCase(Locale.ROOT).replace('_', '-'), 1);
  }
}

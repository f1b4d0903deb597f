package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Revision;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.metrics.SamplingBias;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.workbench.grid.CostlyScore;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The figures that depend on a cell's initial state and noise too. */
public enum CellScore {
  PREPARATION_GATES {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      row.set(Column.PREP_CNOTS, cell.start().run.preparation().cnots());
    }
  },

  SUCCESS_PROBABILITY {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      PlacedCircuit.Compact run = cell.start().run;
      NoiseModel noise = cell.start().circuit.noise(cell.place(), run);
      row.set(
          Column.SUCCESS_PROBABILITY, noise.successProbability(run.preparation(), run.evolution()));
    }
  },

  SAMPLED_INFIDELITY(CostlyScore.HELLINGER) {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      if (cell.result() != null) {
        Counts counts = cell.result().counts();
        Infidelity sampled = Infidelity.between(cell.start().targetOutcomes(), counts);
        row.set(Column.HELLINGER_INFIDELITY, sampled.hellinger())
            .set(Column.CLASSICAL_INFIDELITY, sampled.classical());
        SamplingBias.warning(cell.start().targetOutcomes(), counts).ifPresent(row::addNote);
      }
    }
  },

  EXACT_INFIDELITY(CostlyScore.HELLINGER) {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      cell.exactInfidelity(cell.result())
          .ifPresent(
              exact ->
                  row.set(Column.EXACT_HELLINGER_INFIDELITY, exact.hellinger())
                      .set(Column.EXACT_CLASSICAL_INFIDELITY, exact.classical()));
    }
  },

  STATE_FIDELITY(CostlyScore.STATE_FIDELITY) {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      if (cell.result() != null) {
        row.set(Column.NOISELESS_STATE_FIDELITY, cell.start().noiselessFidelity());
      }
      Optional.ofNullable(cell.measured().fidelity())
          .ifPresent(
              fidelity ->
                  row.set(Column.STATE_FIDELITY, fidelity.value())
                      .set(Column.STATE_FIDELITY_ERROR, fidelity.standardError()));
    }
  },

  CONTROL_STATE_FIDELITY(CostlyScore.STATE_FIDELITY) {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      if (cell.result() != null && cell.start().control().isAffordable()) {
        row.set(Column.CONTROL_STATE_FIDELITY, cell.start().control().fidelity(cell.place()));
      }
    }
  },

  BEST_CONTROL_STATE_FIDELITY(CostlyScore.STATE_FIDELITY) {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      if (cell.result() != null) {
        cell.start()
            .bestControlFidelity(cell.place())
            .ifPresent(best -> row.set(Column.BEST_CONTROL_STATE_FIDELITY, best));
      }
    }
  },

  CONTROL_INFIDELITY(CostlyScore.HELLINGER) {
    @Override
    public void fill(ScoredCell cell, ResultRow row) {
      cell.exactInfidelity(cell.control())
          .ifPresent(exact -> row.set(Column.CONTROL_HELLINGER_INFIDELITY, exact.hellinger()));
    }
  };

  private final @Nullable CostlyScore askedAs;

  CellScore() {
    this(null);
  }

  CellScore(@Nullable CostlyScore askedAs) {
    this.askedAs = askedAs;
  }

  /** Whether {@code --scores} leaves it in. */
  boolean isWantedAt(Point cell) {
    return askedAs == null || askedAs.isWantedAt(cell);
  }

  public abstract void fill(ScoredCell cell, ResultRow row);

  /** A score overrides this with a higher number when its values change. */
  public Revision revision() {
    return new Revision(name().toLowerCase(Locale.ROOT).replace('_', '-'), 1);
  }
}

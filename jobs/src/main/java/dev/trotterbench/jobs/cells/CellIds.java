package dev.trotterbench.jobs.cells;

import dev.trotterbench.common.Digest;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.grid.RunSettings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hashes of all that defines a result. Stored rows are found by them, so they cannot change. */
public final class CellIds {
  private CellIds() {}

  public static String ofHamiltonian(NamedHamiltonian named) {
    return new Digest()
        .add(named.hamiltonian().contentHash())
        .add(orEmpty(named.hartreeFock()))
        .id();
  }

  static String ofCircuit(NamedHamiltonian named, CompileOptions options, RunSettings run) {
    ProductFormula formula = options.formula();
    return new Digest()
        .add(orEmpty(run.experiment()))
        .add(named.name())
        .add(ofHamiltonian(named))
        .add(options.ordering())
        .add(orEmpty(options.cover()))
        .add(orEmpty(options.path()))
        .add(options.synthesis())
        .add(orEmpty(options.effort()))
        .add(options.dropBudget())
        .add(options.revisions())
        .add(formula.time())
        .add((long) formula.steps())
        .add((long) formula.order())
        .add(Objects.requireNonNullElse(run.diamondTarget(), 0.0))
        .add(run.seed())
        .add((long) run.shots())
        .add(run.engine().toString())
        .id();
  }

  static String ofCell(String circuitId, Cell.Noise noise) {
    return new Digest().add(circuitId).add(noise.state()).add(noise.errorRate()).id();
  }

  private static String orEmpty(@Nullable Object value) {
    return Objects.toString(value, "");
  }
}

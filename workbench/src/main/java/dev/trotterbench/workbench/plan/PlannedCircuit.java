package dev.trotterbench.workbench.plan;

import dev.trotterbench.compiler.Problem;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.compilers.Compiler;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One Hamiltonian at one place of the grid, with all that is known of it before any work.
 *
 * @param deviceHash of the machine's file, if there is one
 * @param deviceRate the typical error rate of a calibrated machine, and otherwise 0
 */
public record PlannedCircuit(
    Problem problem,
    Point place,
    Compiler compiler,
    String revision,
    @Nullable String deviceHash,
    double deviceRate,
    Wishes wishes)
    implements Serializable {
  /** The id of the circuit's row with no engine, from which those of its cells are made. */
  public String id() {
    return CellIds.ofCircuit(
        problem.named(),
        place,
        Stream.of(revision, compiler.contentHash(), deviceHash, wishes.unusualPrecision())
            .filter(Objects::nonNull)
            .collect(Collectors.joining("/")));
  }

  public ResultRow columns() {
    NamedHamiltonian named = problem.named();
    return new ResultRow()
        .set(Column.HAMILTONIAN, named.name())
        .set(Column.HAMILTONIAN_HASH, CellIds.ofHamiltonian(named))
        .set(Column.MOLECULE, named.molecule())
        .set(Column.MAPPING, named.mapping())
        .set(Column.QUBITS, named.hamiltonian().qubits())
        .set(Column.TERMS, named.hamiltonian().terms().size())
        .set(Column.REVISION, revision)
        .set(Column.CIRCUIT_HASH, compiler.contentHash())
        .set(Column.DEVICE_HASH, deviceHash);
  }
}

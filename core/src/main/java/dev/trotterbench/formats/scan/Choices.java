package dev.trotterbench.formats.scan;

import dev.trotterbench.hamiltonian.fermion.Mapping;
import org.jspecify.annotations.Nullable;

/** The user's flags for reading files. Each is null unless it was given. */
public record Choices(
    @Nullable Boolean qubitZeroOnTheLeft,
    @Nullable Mapping mapping,
    @Nullable ActiveSpace activeSpace,
    @Nullable Integer electrons,
    @Nullable Integer qubits,
    @Nullable String encoding,
    @Nullable Character decimalMark) {
  /** The part of a molecule that is mapped to qubits. */
  public record ActiveSpace(int electrons, int orbitals) {}
}

/**
 * Reads HDF5 files: HamLib's trees of operators in text, and OpenFermion's MolecularData. Only this
 * package loads jhdf.
 *
 * <p>A dataset is named by its file and path, as in {@code H2/ham_JW-4}, and its attribute {@code
 * nqubits} gives its width. HamLib keeps a fermionic operator beside its forms on qubits. That one
 * is read only if the user gives a mapping, or picks no dataset on qubits. Numeric datasets, links
 * and text that is no operator are skipped with a warning.
 */
@NullMarked
package dev.trotterbench.formats.hdf5;

import org.jspecify.annotations.NullMarked;

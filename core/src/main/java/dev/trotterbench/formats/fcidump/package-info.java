/**
 * Reads a molecule's integrals from an FCIDUMP file, which is a Fortran namelist followed by rows
 * of {@code value i j k l}.
 *
 * <p>Indices count from 1, in chemists' order. A row {@code value i 0 0 0} is an orbital energy,
 * and no part of the operator. Symmetric forms of an integral may repeat, but must agree to 1e-6.
 *
 * <p>An unrestricted file has separate orbitals for the two spins, in one of three layouts:
 *
 * <ul>
 *   <li>With {@code UHF=.TRUE.} (Psi4), NORB counts spin orbitals, and the odd ones are α.
 *   <li>With {@code IUHF=1}, the blocks αα, ββ, αβ, α and β each end in a row of zeros.
 *   <li>With no flag and indices up to 2·NORB (Qiskit Nature), the β orbitals follow the α
 *       orbitals.
 * </ul>
 *
 * <p>The tests reproduce Psi4's energies of water under all three mappings, and of H3 in all three
 * layouts, to 1e-9 hartree.
 */
@NullMarked
package dev.trotterbench.formats.fcidump;

import org.jspecify.annotations.NullMarked;

/**
 * Turns a Hamiltonian of electrons into one of qubits.
 *
 * <p>Electrons occupy modes, or spin orbitals, and a mapping gives each mode a qubit. Under
 * Jordan–Wigner, for example, the number of electrons in mode 0 becomes (I − Z0)/2.
 *
 * <p>An active space keeps a few orbitals, and freezes the electrons below them, whose energy goes
 * into the identity term. Orbitals are taken to be in order of energy. If a file lists them one
 * symmetry after another, a local search finds the occupation of lowest energy, and the diagonal of
 * its Fock matrix ranks them. Either way the qubits keep the file's order.
 */
@NullMarked
package dev.trotterbench.hamiltonian.fermion;

import org.jspecify.annotations.NullMarked;

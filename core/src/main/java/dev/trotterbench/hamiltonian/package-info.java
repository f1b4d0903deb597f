/** Hamiltonians as sums of Pauli terms. */
@NullMarked
package dev.trotterbench.hamiltonian;

import org.jspecify.annotations.NullMarked;

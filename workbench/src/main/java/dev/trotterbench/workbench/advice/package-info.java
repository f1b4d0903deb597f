/** Finds the circuit to run for one Hamiltonian, one device and one time. */
@NullMarked
package dev.trotterbench.workbench.advice;

import org.jspecify.annotations.NullMarked;

/** Molecular integrals, active spaces, and mappings from fermions to qubits. */
@NullMarked
package dev.trotterbench.fermion;

import org.jspecify.annotations.NullMarked;

/** Observables and local fidelities of wide circuits, by Pauli propagation. */
@NullMarked
package dev.trotterbench.propagation;

import org.jspecify.annotations.NullMarked;

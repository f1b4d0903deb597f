/** The whole path from a Hamiltonian to a checked circuit. */
@NullMarked
package dev.trotterbench.compiler;

import org.jspecify.annotations.NullMarked;

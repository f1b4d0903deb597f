/** Pauli strings of any width, and their algebra. */
@NullMarked
package dev.trotterbench.pauli;

import org.jspecify.annotations.NullMarked;

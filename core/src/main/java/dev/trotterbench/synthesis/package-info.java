/** From a sequence of Pauli rotations to gates. */
@NullMarked
package dev.trotterbench.synthesis;

import org.jspecify.annotations.NullMarked;

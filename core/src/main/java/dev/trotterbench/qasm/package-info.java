/** Circuits as OpenQASM text. */
@NullMarked
package dev.trotterbench.qasm;

import org.jspecify.annotations.NullMarked;

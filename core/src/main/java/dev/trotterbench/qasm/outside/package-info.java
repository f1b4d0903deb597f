/** Judges circuits that others have made, of which nothing is known but their gates. */
@NullMarked
package dev.trotterbench.qasm.outside;

import org.jspecify.annotations.NullMarked;

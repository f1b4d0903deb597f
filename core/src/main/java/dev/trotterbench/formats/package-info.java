/** Reading and writing Hamiltonian files. */
@NullMarked
package dev.trotterbench.formats;

import org.jspecify.annotations.NullMarked;

/** Gate lists, and the Clifford frame that reasons about them. */
@NullMarked
package dev.trotterbench.circuit;

import org.jspecify.annotations.NullMarked;

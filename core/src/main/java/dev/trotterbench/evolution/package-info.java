/** Exact time evolution, and how far a product of rotations is from it. */
@NullMarked
package dev.trotterbench.evolution;

import org.jspecify.annotations.NullMarked;

/** Product formulas: from ordered terms to a sequence of rotations. */
@NullMarked
package dev.trotterbench.formula;

import org.jspecify.annotations.NullMarked;

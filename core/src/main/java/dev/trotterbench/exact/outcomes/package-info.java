/**
 * The exact engine's pass for outcome distributions under the paper's noise, up to 16 requests at a
 * time.
 *
 * <p>All channels have one rate p, so it only matters how many of them damp a string. A mask
 * records which of 64 do, and the factor is applied when a rotation next needs the string. For
 * example, channels 0, 1 and 3 damp a string with the mask 1011. A rotation after channel 1 takes
 * the two low bits, multiplies by (1 − p)², and leaves 1000 for later.
 *
 * <p>The strings that can still affect the outcomes come first in the array, and that part shrinks
 * towards the end of the circuit.
 */
@NullMarked
package dev.trotterbench.exact.outcomes;

import org.jspecify.annotations.NullMarked;

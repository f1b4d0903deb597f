/**
 * The exact engine's pass for noise whose channels differ in strength, such as a machine's measured
 * noise. It gives both the distribution and the state fidelity, one request at a time.
 *
 * <p>Neighbouring channels are multiplied into one table, so that a sweep serves two or three
 * CNOTs. For example, let one channel multiply by 0.9 the strings that anticommute with ZI, and
 * another by 0.8 those that anticommute with IZ. Their table is (1, 0.9, 0.8, 0.72). XY
 * anticommutes with both, so its code is 11 and its factor 0.72.
 */
@NullMarked
package dev.trotterbench.exact.uneven;

import org.jspecify.annotations.NullMarked;

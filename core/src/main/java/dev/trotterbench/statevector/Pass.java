package dev.trotterbench.statevector;

/**
 * Rotations with one X part, applied in one sweep over the state. They turn the same pairs of
 * slots, so their angles add up. The sum depends only on a pair's class: its parities under a basis
 * of the rotations' Z parts.
 *
 * @param x the X part
 * @param classes the number of classes, a power of two
 * @param rotations the rotations' places in the program
 * @param masks rotation j turns the other way in class c if {@code |masks[j] & c|} is odd
 * @param steps a cursor holds a pair's class in its high half and its first slot in its low half.
 *     Pair 0 has cursor 0, and pair i differs from pair i − 1 by {@code steps[trailing zeros of i]}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the kernels need plain arrays.
record Pass(
    int x,
    int classes,
    int[] rotations,
    int[] masks,
    double[] cosines,
    double[] sines,
    long[] steps) {}

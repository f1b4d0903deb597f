package dev.trotterbench.synthesis.network.narrow;

/**
 * A move as an {@link UnsignedFrame} names it: by the axes that its two kept letters stand for. The
 * move keeps both axes and is its own inverse, so the same moves in reverse order retrace a path of
 * frames.
 */
record CnotMove(int first, PackedAxis onFirst, int second, PackedAxis onSecond) {}

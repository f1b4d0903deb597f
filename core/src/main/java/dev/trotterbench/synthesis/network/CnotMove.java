package dev.trotterbench.synthesis.network;

/**
 * A move as an {@link UnsignedFrame} names it: by the axes that its two kept letters stand for. The
 * move keeps both axes and is its own inverse, so the same moves in reverse order retrace a path of
 * frames.
 */
record CnotMove(int first, Axis onFirst, int second, Axis onSecond) {}

/**
 * What the exact engine's three passes share: which Pauli strings are stored, their coefficients at
 * the start, and the scores that are read from them at the end. It is public only for the engine.
 *
 * <p>A pass goes through the circuit in stages: runs of rotations whose axes span few dimensions. A
 * stage cuts the array into tiles that its rotations never leave, and takes one tile at a time
 * through all of them. So the array comes from memory once for each stage, and threads can share
 * the tiles. For example, rotations about XXI and IXX keep III, XXI, IXX and XIX in one tile.
 */
@NullMarked
package dev.trotterbench.exact.coefficients;

import org.jspecify.annotations.NullMarked;

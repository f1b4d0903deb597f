/**
 * Noise models, and the circuits with channels of noise that they make.
 *
 * <p>A {@code NoiseModel} lists channels among a circuit's gates: {@code Depolarizing} turns "H,
 * CNOT" into "H, CNOT, {@code TwoQubitDepolarizing}". The engines run whatever channels they find,
 * so a new model needs no change to them.
 */
@NullMarked
package dev.trotterbench.noise;

import org.jspecify.annotations.NullMarked;

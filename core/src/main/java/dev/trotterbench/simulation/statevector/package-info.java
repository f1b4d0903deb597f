/**
 * The state-vector code that exact evolution and the trajectory engine share. It is public only for
 * them, and may change in any release.
 *
 * <p>States are real vectors. The amplitude of outcome b has its real part in slot 2b and its
 * imaginary part in slot 2b + 1, as if the phase were one more, unmeasured qubit. Every Pauli
 * rotation is then the same operation: plane rotations of pairs of slots. Several states can lie
 * side by side as lanes, with lane l of slot s at {@code s * lanes + l}.
 *
 * <p>For example, 0.6|0⟩ + 0.8i|1⟩ is (0.6, 0, 0, 0.8). A rotation about X turns slot 0 with slot
 * 3, and slot 1 with slot 2.
 */
@NullMarked
package dev.trotterbench.simulation.statevector;

import org.jspecify.annotations.NullMarked;

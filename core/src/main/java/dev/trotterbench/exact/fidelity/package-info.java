/**
 * The exact engine's pass for state fidelities under the paper's noise, up to eight requests at a
 * time.
 *
 * <p>The fidelity needs all 4^n Pauli strings, and not only the group that reaches the measurement.
 * The others fall into cosets, shifted copies of the group, which no rotation leaves. They are
 * simulated one after another in the same array, so the fidelity takes much more time than the
 * outcomes and little more memory. For example, 8 qubits with a group of 2^14 strings have 4
 * cosets.
 *
 * <p>A coset is skipped for a state that has no coefficient in it. A bit string lies in one coset
 * and {@code entangled} in at most two, while {@code superposition} and {@code complex} reach them
 * all. The ancilla of {@code star-ancilla} doubles the work, because here both of its letters
 * matter.
 */
@NullMarked
package dev.trotterbench.exact.fidelity;

import org.jspecify.annotations.NullMarked;

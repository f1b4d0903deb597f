/**
 * Describes the machine that a circuit is compiled for: which pairs of qubits can share a gate, and
 * the errors that were measured on them.
 *
 * <p>A topology is sized to the circuit's n qubits, as in Benchpress. A square's side is √n,
 * rounded up. The heavy-hex graph is that of the heavy-hexagon code (Chamberland et al.,
 * arXiv:1907.09528) for the least odd d with (5d² − 2d − 1)/2 ≥ n, numbered as by rustworkx.
 *
 * <p>A calibration becomes random Pauli errors, because those keep both engines fast.
 * docs/concepts.md defines them. For example, a coupler with the reported error e = 0.003 gets
 * depolarizing at p = 4e/3 = 0.004, which has that average infidelity. Qiskit Aer's {@code
 * NoiseModel.from_backend} converts it likewise when relaxation is off. Only the qubits that a
 * circuit touches are simulated.
 */
@NullMarked
package dev.trotterbench.device;

import org.jspecify.annotations.NullMarked;

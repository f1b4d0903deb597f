/**
 * Finds layouts in which a circuit needs no swap. A <em>bond</em> is a pair of the circuit's qubits
 * that share a gate, and an <em>embedding</em> is a layout that puts every bond on a coupler.
 * Couplers may be left over between the chosen qubits, so this is subgraph monomorphism. That is
 * NP-complete, and the searches give up after a counted amount of work.
 *
 * <p>For example, take the line 0–1–2–3, whose couplers fail 1%, 2% and 9% of the time. A circuit
 * with two gates on a–b and ten on b–c has four embeddings. The best puts c, b and a on 0, 1 and 2,
 * for 10 × 1% + 2 × 2% = 0.14 errors. {@link Prices} adds to this what each qubit loses in its
 * one-qubit gates, its waits and its readout.
 *
 * <p>{@link ShapeSearch} takes any shape, and backtracks. It does badly on a long chain, where a
 * wrong turn shows only dozens of qubits later, so {@link ChainSearch} takes chains and rings.
 * Where there is no embedding, {@link Embeddings} gives up a few bonds, and the router has to bring
 * only those together.
 *
 * <p>The constants were chosen on the calibrations of IBM's Fez and Kingston.
 */
@NullMarked
package dev.trotterbench.compiler.routing.embedding;

import org.jspecify.annotations.NullMarked;

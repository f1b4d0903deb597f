/**
 * What observables read, and how well each qubit comes through, in circuits too wide to simulate.
 *
 * <p>An observable is a sum of Pauli strings. We carry it backwards through the circuit, and read
 * it in |0…0⟩ at the start. Back through rx(θ), for example, Z becomes cos θ · Z + sin θ · Y. In
 * |0⟩, Z reads 1 and Y reads 0, so the value is cos θ. Noise only shrinks coefficients. The sum
 * would grow exponentially, so strings below a cutoff are dropped. This is sparse Pauli dynamics,
 * as in Begušić, Gray and Chan (arXiv:2308.05077).
 *
 * <p>{@code Expectations} and {@code LocalFidelity} are the ways in. Beneath them:
 *
 * <ol>
 *   <li>{@code FusedPair} joins all that happens to two qubits in a row, noise included, into one
 *       16 × 16 matrix. Strings are dropped only between pairs, so what cancels within one is safe.
 *   <li>{@code MeanField} guesses the state, and gives each letter an {@code Outlook}. The cutoff
 *       applies to a coefficient times what its string is expected to read.
 *   <li>{@code BackwardCircuit} takes a {@code MovingSum} across the pairs that touch it. Its
 *       {@code StringTable} has no index. For each pair, {@code Buckets} sorts the strings that
 *       change into pieces that fit the cache, and {@code Mixer} matches and multiplies each piece.
 *   <li>{@code Ladder} repeats that at ever tighter cutoffs, from which {@code ErrorBar} and {@code
 *       FidelityTrend} tell the error.
 * </ol>
 *
 * <p>The exact evolution is one more circuit, a {@code HighOrderProduct}.
 */
@NullMarked
package dev.trotterbench.propagation;

import org.jspecify.annotations.NullMarked;

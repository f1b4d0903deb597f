/**
 * Puts gates, or groups of terms, side by side so that a circuit is shallow.
 *
 * <p>For example, the ZZ bonds 0–1, 1–2, 2–3 and 3–4 of a chain take four rounds in that order.
 * {@link Colouring} gives 0–1 and 2–3 one colour and the others a second, so two rounds suffice.
 * {@link Scheduler} makes such changes only where the gates commute, so the unitary stays.
 */
@NullMarked
package dev.trotterbench.synthesis.schedule;

import org.jspecify.annotations.NullMarked;

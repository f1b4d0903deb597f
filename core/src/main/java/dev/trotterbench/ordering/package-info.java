/**
 * Chooses the order in which a Trotter step applies its terms. The order matters twice: terms that
 * do not commute give another result in each order, and neighbours with similar strings share
 * CNOTs. A term is <em>heavy</em> if its |coefficient| is large. "The paper" is Gui et al.,
 * arXiv:2001.05983.
 *
 * <p>Take 1.0·ZI + 0.5·XX + 0.3·IZ. {@code mag} sorts it to ZI, XX, IZ, and {@code lex} to IZ, XX,
 * ZI. The paper's {@code mctsp} keeps ZI and IZ together, since they commute. It splits the terms
 * into commuting groups and orders those (package {@code cover}), and then orders each group for
 * few CNOTs ({@code path}).
 *
 * <p>Every search is bounded by a count of operations and never by a clock, so its result is the
 * same on every machine. An ordering that reaches a bound says so in a note.
 */
@NullMarked
package dev.trotterbench.ordering;

import org.jspecify.annotations.NullMarked;

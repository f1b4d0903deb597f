/**
 * Orders the terms of a group so that many CNOTs cancel. The <em>distance</em> between two terms is
 * the number of CNOTs that {@code star-ancilla} needs to get from one to the other, so the cheapest
 * order is a travelling salesperson's path. It starts from the group before and heads for the group
 * after, or else from and to the identity.
 *
 * <p>For example, ZZI, IZZ, ZZZ takes 2 + 2 + 1 + 3 = 8 CNOTs, and ZZI, ZZZ, IZZ takes 2 + 1 + 1 +
 * 2 = 6.
 */
@NullMarked
package dev.trotterbench.ordering.path;

import org.jspecify.annotations.NullMarked;

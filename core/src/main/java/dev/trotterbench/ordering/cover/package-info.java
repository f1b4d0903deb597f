/**
 * Splits the terms into <em>cliques</em>: groups in which all terms commute, so that their order
 * within a group causes no Trotter error. Such a split is a <em>cover</em>. Two terms
 * <em>conflict</em> if they do not commute. Each built-in cover takes away one clique after
 * another.
 *
 * <p>Take ZZ, ZI, XX and YY, heaviest first. {@code sorted-insertion} takes each term that fits,
 * and makes {ZZ, ZI} and {XX, YY}. {@code bron-kerbosch} takes a largest clique, and makes {ZZ, XX,
 * YY} and {ZI}. Fewer or larger cliques do not mean fewer CNOTs.
 *
 * <p>The covers are written here, on bit sets. JGraphT's Bron–Kerbosch search takes 0.8 s on
 * six-qubit H2O where this one takes 0.01 s, and only a clock can stop it.
 */
@NullMarked
package dev.trotterbench.ordering.cover;

import org.jspecify.annotations.NullMarked;

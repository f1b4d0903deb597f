/**
 * What the engines have in common: what they are asked, what they answer and what it costs.
 *
 * <p>A {@code Simulator} takes one evolution circuit and a list of {@code Request}s, and gives a
 * {@code Result} for each. The paper's three states at four error rates are twelve requests, which
 * belong in one call because they share most of the work.
 */
@NullMarked
package dev.trotterbench.simulation;

import org.jspecify.annotations.NullMarked;

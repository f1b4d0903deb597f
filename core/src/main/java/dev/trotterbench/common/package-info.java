/** What every other package shares: refusals, seeds, costs and named methods. */
@NullMarked
package dev.trotterbench.common;

import org.jspecify.annotations.NullMarked;

/** The initial states of a benchmark, as the circuits that prepare them. */
@NullMarked
package dev.trotterbench.state;

import org.jspecify.annotations.NullMarked;

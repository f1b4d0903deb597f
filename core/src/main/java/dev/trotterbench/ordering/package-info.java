/** The order in which a Trotter step applies its terms. */
@NullMarked
package dev.trotterbench.ordering;

import org.jspecify.annotations.NullMarked;

/** The figures by which a circuit is judged. */
@NullMarked
package dev.trotterbench.workbench.scores;

import org.jspecify.annotations.NullMarked;

/** The report's figures, drawn with JFreeChart. */
@NullMarked
package dev.trotterbench.jobs.figures;

import org.jspecify.annotations.NullMarked;

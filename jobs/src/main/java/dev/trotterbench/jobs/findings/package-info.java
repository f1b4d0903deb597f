/** Stored results as aggregated groups, and the statistics taken across them. */
@NullMarked
package dev.trotterbench.jobs.findings;

import org.jspecify.annotations.NullMarked;

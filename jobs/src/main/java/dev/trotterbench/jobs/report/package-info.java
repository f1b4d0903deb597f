/** The HTML report: its sections, built from the groups that Spark SQL aggregates. */
@NullMarked
package dev.trotterbench.jobs.report;

import org.jspecify.annotations.NullMarked;

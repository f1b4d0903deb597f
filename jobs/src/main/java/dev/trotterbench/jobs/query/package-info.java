/** Spark SQL over a results folder. */
@NullMarked
package dev.trotterbench.jobs.query;

import org.jspecify.annotations.NullMarked;

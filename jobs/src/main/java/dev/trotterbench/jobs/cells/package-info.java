/** From a grid to tasks, and from a task to rows. Nothing here needs Spark. */
@NullMarked
package dev.trotterbench.jobs.cells;

import org.jspecify.annotations.NullMarked;

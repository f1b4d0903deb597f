/** From a grid to tasks, and from a task to rows. Nothing here needs Spark. */
@NullMarked
package dev.trotterbench.workbench.plan;

import org.jspecify.annotations.NullMarked;

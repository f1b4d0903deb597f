/** Running a grid on Spark. */
@NullMarked
package dev.trotterbench.jobs.run;

import org.jspecify.annotations.NullMarked;

/**
 * One question and its answer, with no Spark: a {@code grid} is cut into the tasks of a {@code
 * plan}, and {@link dev.trotterbench.workbench.Workbench} takes each through one of the {@code
 * compilers}, the {@code engines} and the {@code scores} to its {@code rows}.
 */
@NullMarked
package dev.trotterbench.workbench;

import org.jspecify.annotations.NullMarked;

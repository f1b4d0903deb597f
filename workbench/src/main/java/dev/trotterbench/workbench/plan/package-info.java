/** Cuts a grid into tasks, gives their cells ids, and foresees their time and memory. */
@NullMarked
package dev.trotterbench.workbench.plan;

import org.jspecify.annotations.NullMarked;

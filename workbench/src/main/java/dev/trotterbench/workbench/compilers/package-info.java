/** Where a task's circuit comes from. */
@NullMarked
package dev.trotterbench.workbench.compilers;

import org.jspecify.annotations.NullMarked;

/** The columns of a result, and the rows that every front end gets. */
@NullMarked
package dev.trotterbench.workbench.rows;

import org.jspecify.annotations.NullMarked;

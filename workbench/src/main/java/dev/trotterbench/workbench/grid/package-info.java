/** What to compute: settings from flags and config files, and the Hamiltonians they name. */
@NullMarked
package dev.trotterbench.workbench.grid;

import org.jspecify.annotations.NullMarked;

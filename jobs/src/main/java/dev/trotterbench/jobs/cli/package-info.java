/** The command line. */
@NullMarked
package dev.trotterbench.jobs.cli;

import org.jspecify.annotations.NullMarked;

/** The results folder: its rows, its manifests and how they are committed. */
@NullMarked
package dev.trotterbench.jobs.results;

import org.jspecify.annotations.NullMarked;

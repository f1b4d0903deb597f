/** Shots, and the distances between distributions of outcomes. */
@NullMarked
package dev.trotterbench.metrics;

import org.jspecify.annotations.NullMarked;

/** Lattice models and random sums, generated from parameters. */
@NullMarked
package dev.trotterbench.models;

import org.jspecify.annotations.NullMarked;

package dev.trotterbench.jobs.grid;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What all the cells of a grid have in common.
 *
 * @param experiment the label of the rows, or null for the main benchmark
 * @param diamondTarget the diamond distance for which steps are searched, or null if they are given
 */
public record RunSettings(
    @Nullable String experiment,
    long seed,
    int shots,
    Engine engine,
    @Nullable Double diamondTarget)
    implements Serializable {}

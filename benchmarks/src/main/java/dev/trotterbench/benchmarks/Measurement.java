package dev.trotterbench.benchmarks;

import java.util.function.Function;

/**
 * One table of the docs. To add one, make one of these and name it in {@link Main}.
 *
 * @param name the name on the command line
 * @param caption what is measured and how, in a sentence or two
 * @param measure measures, and gives the filled table
 */
record Measurement(String name, String caption, Function<BenchmarkInputs, Markdown> measure) {}

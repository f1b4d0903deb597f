package dev.trotterbench.benchmarks;

/** One table of the docs. To add one, implement this and name it in {@link Main}. */
interface Measurement {
  /** The name on the command line. */
  String name();

  /** What is measured and how, in a sentence or two. */
  String caption();

  /** Measures, and gives the filled table. */
  Markdown measure(BenchmarkInputs inputs);
}

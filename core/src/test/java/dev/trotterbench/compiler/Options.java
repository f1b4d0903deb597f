package dev.trotterbench.compiler;

import dev.trotterbench.formula.ProductFormula;

/** Short ways to write options in tests. */
final class Options {
  static final ProductFormula ONE_STEP = new ProductFormula(1, 1, 1);

  private Options() {}

  static CompileOptions of(String ordering, String synthesis) {
    return of(ordering, synthesis, ONE_STEP, 0);
  }

  /** With the least effort, to be quick. */
  static CompileOptions of(String ordering, String synthesis, ProductFormula formula, long seed) {
    return new CompileOptions(ordering, null, null, synthesis, formula, 1, 0, seed);
  }
}

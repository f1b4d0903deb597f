package dev.trotterbench.workbench.advice;

/**
 * What a circuit falls short by: an infidelity, or the mean error of the observables.
 *
 * @param ofSteps the part that it would lose with no noise too
 * @param error a half-width of the total, which holds the truth 19 times in 20
 */
record Loss(double total, double ofSteps, double error) {
  double ofNoise() {
    return total - ofSteps;
  }
}

package dev.trotterbench.ordering.tuned;

/** A vector of complex amplitudes, one for each eigenstate that {@link TransitionError} samples. */
final class Phasors {
  private final double[] real;
  private final double[] imaginary;

  Phasors(int states) {
    real = new double[states];
    imaginary = new double[states];
  }

  void add(int state, double realPart, double imaginaryPart) {
    real[state] += realPart;
    imaginary[state] += imaginaryPart;
  }

  void add(double factor, Phasors other) {
    addScaled(real, factor, other.real);
    addScaled(imaginary, factor, other.imaginary);
  }

  private static void addScaled(double[] sum, double factor, double[] values) {
    for (int state = 0; state < sum.length; state++) {
      sum[state] += factor * values[state];
    }
  }

  void copyFrom(Phasors other) {
    System.arraycopy(other.real, 0, real, 0, real.length);
    System.arraycopy(other.imaginary, 0, imaginary, 0, real.length);
  }

  /** Multiplies each number by cosine + i · sine · its sign. */
  void turn(double cosine, double sine, double[] signs) {
    double[] re = real;
    double[] im = imaginary;
    for (int state = 0; state < re.length; state++) {
      double signed = sine * signs[state];
      double oldReal = re[state];
      double oldImaginary = im[state];
      re[state] = cosine * oldReal - signed * oldImaginary;
      im[state] = cosine * oldImaginary + signed * oldReal;
    }
  }

  /** Σ weight · (real² + share · imaginary²). */
  double weightedSquares(double[] weights, double imaginaryShare) {
    double sum = 0;
    for (int state = 0; state < real.length; state++) {
      sum +=
          weights[state]
              * (real[state] * real[state] + imaginaryShare * imaginary[state] * imaginary[state]);
    }
    return sum;
  }
}

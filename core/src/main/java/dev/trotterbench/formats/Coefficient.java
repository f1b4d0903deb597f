package dev.trotterbench.formats;

/** A complex number as a file gives it. */
record Coefficient(double real, double imaginary) {
  static final Coefficient ONE = new Coefficient(1, 0);

  Coefficient times(double factor) {
    return new Coefficient(factor * real, factor * imaginary);
  }

  Coefficient times(Coefficient other) {
    return new Coefficient(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }
}

package dev.trotterbench.qasm;

/** Which version of OpenQASM a file is in, and the arithmetic in which 2 and 3 differ. */
final class Dialect {
  private static final int UNKNOWN = 0;

  private final Notes notes;
  private int stated = UNKNOWN;
  private int implied = UNKNOWN;
  private boolean hasRounded;

  Dialect(Notes notes) {
    this.notes = notes;
  }

  void state(Token number) {
    if (!number.image.matches("[23](\\.\\d*)?")) {
      throw new Refusal(number, "OpenQASM " + Refusal.quoted(number) + " is neither 2 nor 3");
    }
    stated = number.image.startsWith("3") ? 3 : 2;
  }

  /** A statement that belongs to one version stands in for a missing first line. */
  void implies(int version) {
    implied = Math.max(implied, version);
  }

  /** Whether a division has lost its remainder. */
  boolean hasRounded() {
    return hasRounded;
  }

  void checkCaret(Token caret) {
    if (stated == 3) {
      throw new Refusal(caret, "'^' is no power in OpenQASM 3; write '**'");
    }
  }

  /** In OpenQASM 3, Qiskit and Braket both round a quotient of integers down. */
  Expression divide(Expression left, Token slash, Expression right) {
    Expression quotient = left.combine(slash, right);
    int version = stated == UNKNOWN ? implied : stated;
    if (version == 2 || !left.isInteger() || !right.isInteger()) {
      return quotient;
    }
    double exact = quotient.constantValue();
    if (!Double.isFinite(exact) || exact == Math.floor(exact)) {
      return quotient;
    }
    long dividend = (long) left.constantValue();
    long divisor = (long) right.constantValue();
    if (version == UNKNOWN) {
      throw new Refusal(
          slash,
          "%s/%s is rounded down in OpenQASM 3 and not in 2; begin the file with 'OPENQASM 2.0;' or 'OPENQASM 3.0;'"
              .formatted(dividend, divisor));
    }
    hasRounded = true;
    notes.warn(
        "division",
        slash,
        "%s/%s is taken as %s, since OpenQASM 3 rounds a division of integers down (write %s.0/%s for the fraction)"
            .formatted(dividend, divisor, (long) Math.floor(exact), dividend, divisor));
    return Expression.constant(Math.floor(exact), true);
  }
}

package dev.trotterbench.qasm;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * An angle, as a function of the parameters of the gate in whose body it stands.
 *
 * @param operations how many an evaluation takes; 0 for a constant, which is worked out at once
 * @param isInteger whether it is a whole number made of integer literals alone, as 2*3 is and 6.0
 *     is not
 */
record Expression(ToDoubleFunction<double[]> value, int operations, boolean isInteger) {
  private static final int MAX_NESTING = 100;
  private static final int MAX_OPERATIONS = 500;
  private static final double[] NO_PARAMETERS = {};

  static Expression number(Token digits) {
    return constant(Double.parseDouble(digits.image), digits.kind == QasmParserConstants.INTEGER);
  }

  static Expression named(Token name, List<String> parameters) {
    int place = parameters.indexOf(name.image);
    if (place >= 0) {
      return new Expression(values -> values[place], 1, false);
    }
    return constant(
        switch (name.image) {
          case "pi", "π" -> Math.PI;
          case "tau", "τ" -> 2 * Math.PI;
          case "euler", "ℇ" -> Math.E;
          default ->
              throw new Refusal(
                  name,
                  Refusal.quoted(name) + " has no value; bind the circuit's parameters first");
        },
        false);
  }

  static void checkNesting(int depth, Token at) {
    if (depth > MAX_NESTING) {
      throw new Refusal(at, "brackets are nested past the limit of " + MAX_NESTING);
    }
  }

  /** A function, or the minus sign. */
  Expression apply(Token name) {
    DoubleUnaryOperator function =
        switch (name.image) {
          case "-" -> x -> -x;
          case "sin" -> StrictMath::sin;
          case "cos" -> StrictMath::cos;
          case "tan" -> StrictMath::tan;
          case "asin", "arcsin" -> StrictMath::asin;
          case "acos", "arccos" -> StrictMath::acos;
          case "atan", "arctan" -> StrictMath::atan;
          case "exp" -> StrictMath::exp;
          case "ln", "log" -> StrictMath::log;
          case "sqrt" -> StrictMath::sqrt;
          default -> throw new Refusal(name, "unknown function " + Refusal.quoted(name));
        };
    return of(
        values -> function.applyAsDouble(at(values)),
        operations,
        isInteger && name.image.equals("-"),
        name);
  }

  Expression combine(Token operator, Expression right) {
    DoubleBinaryOperator operation =
        switch (operator.image) {
          case "+" -> Double::sum;
          case "-" -> (a, b) -> a - b;
          case "*" -> (a, b) -> a * b;
          case "/" -> (a, b) -> a / b;
          default -> StrictMath::pow;
        };
    return of(
        values -> operation.applyAsDouble(at(values), right.at(values)),
        operations + right.operations,
        isInteger && right.isInteger,
        operator);
  }

  double at(double[] parameters) {
    return value.applyAsDouble(parameters);
  }

  double constantValue() {
    return at(NO_PARAMETERS);
  }

  private static Expression of(
      ToDoubleFunction<double[]> value, int operationsBelow, boolean ofIntegers, Token at) {
    if (operationsBelow >= MAX_OPERATIONS) {
      throw new Refusal(at, "an expression is past the limit of " + MAX_OPERATIONS + " operations");
    }
    return operationsBelow == 0
        ? constant(value.applyAsDouble(NO_PARAMETERS), ofIntegers)
        : new Expression(value, operationsBelow + 1, false);
  }

  static Expression constant(double number, boolean ofIntegers) {
    return new Expression(values -> number, 0, ofIntegers && number == Math.rint(number));
  }
}

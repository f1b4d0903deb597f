package dev.trotterbench.jobs.hardware;

import dev.trotterbench.formats.scan.Source;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Turns the keys of a counts file into outcomes, in which bit j is data qubit j, under one choice
 * of bit order and of what integer keys mean.
 */
record Outcomes(
    SavedCounts saved, ExportIndex.Entry circuit, BitOrder order, IntegerKeys integers) {
  static boolean isDecimal(String key) {
    return key.matches("0|[1-9]\\d{0,999}");
  }

  Histogram histogram() {
    SortedMap<BigInteger, Double> weights = new TreeMap<>();
    saved.weights().forEach((key, weight) -> weights.merge(outcome(key), weight, Double::sum));
    weights.values().removeIf(weight -> weight == 0);
    return new Histogram(weights, saved.shots());
  }

  private BigInteger outcome(String key) {
    return switch (saved.spelling().keys()) {
      case BITS -> ofBits(key);
      case BITS_OR_QUBITS -> ofBitsOrQubits(key);
      case INTEGERS_OF_BITS, INTEGERS_OF_QUBITS, INTEGERS_OF_EITHER -> ofDecimal(key);
    };
  }

  /** The exported circuit measures data qubit j into bit j. */
  private BigInteger ofBits(String key) {
    if (key.matches("0[xX]\\p{XDigit}{1,25000}")) {
      return ordered(new BigInteger(key.substring(2), 16), bits(), key);
    }
    return ofWidth(digits(key), bits(), key);
  }

  private BigInteger ofBitsOrQubits(String key) {
    String digits = digits(key);
    List<Integer> listed = saved.spelling().listedQubits();
    if (listed.isEmpty()) {
      return digits.length() == bits()
          ? ofWidth(digits, bits(), key)
          : select(ofWidth(digits, circuit.width(), key), qubit -> qubit);
    }
    if (digits.length() != listed.size() || !listed.containsAll(circuit.measuredQubits())) {
      throw new CountsFault(
          "%s and the measured qubits %s do not fit the circuit's %s"
              .formatted(Source.quote(key), listed, circuit.measuredQubits()));
    }
    return select(ofWidth(digits, listed.size(), key), listed::indexOf);
  }

  private BigInteger ofDecimal(String key) {
    if (!isDecimal(key)) {
      throw new CountsFault(Source.quote(key) + " is not a decimal number, as IonQ's outcomes are");
    }
    return integers == IntegerKeys.BITS
        ? ordered(new BigInteger(key), bits(), key)
        : select(ordered(new BigInteger(key), circuit.width(), key), qubit -> qubit);
  }

  private BigInteger select(BigInteger all, IntUnaryOperator placeOfQubit) {
    BigInteger outcome = BigInteger.ZERO;
    for (int bit = 0; bit < bits(); bit++) {
      if (all.testBit(placeOfQubit.applyAsInt(circuit.measuredQubits().get(bit)))) {
        outcome = outcome.setBit(bit);
      }
    }
    return outcome;
  }

  /** The ones and zeros of a bit string, or of a row such as (0,1,1). */
  private static String digits(String key) {
    boolean isRow = key.startsWith("(");
    String digits =
        isRow ? key.replaceAll("[(),]", "") : key.replaceFirst("^0b", "").replace(" ", "");
    if (!digits.matches("[01]+") || (isRow && key.length() != 2 * digits.length() + 1)) {
      throw new CountsFault(Source.quote(key) + " is not an outcome of ones and zeros");
    }
    return digits;
  }

  private BigInteger ofWidth(String digits, int width, String key) {
    if (digits.length() != width) {
      throw new CountsFault(
          "%s has %s bits, and the circuit measures %s"
              .formatted(Source.quote(key), digits.length(), bits()));
    }
    return ordered(new BigInteger(digits, 2), width, key);
  }

  /** The left end of a number is the highest of its binary digits. */
  private BigInteger ordered(BigInteger written, int width, String key) {
    if (written.bitLength() > width) {
      throw new CountsFault(
          "%s needs %s bits, and the circuit has %s"
              .formatted(Source.quote(key), written.bitLength(), width));
    }
    if (order == BitOrder.RIGHT) {
      return written;
    }
    String reversed = new StringBuilder(written.toString(2)).reverse().toString();
    return new BigInteger(reversed, 2).shiftLeft(width - reversed.length());
  }

  private int bits() {
    return circuit.measuredQubits().size();
  }
}

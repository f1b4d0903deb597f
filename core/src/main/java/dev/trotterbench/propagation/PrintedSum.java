package dev.trotterbench.propagation;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * A finished sum, kept only for taking dot products. A string is known by its print: the XOR of a
 * random number for each of its bits, which does not depend on where a table keeps that bit.
 */
final class PrintedSum {
  private final long[] prints;
  private final double[] coefficients;
  private final Rung account;

  PrintedSum(MovingSum sum) {
    account = sum.rung(0, 1);
    long[] own = prints(sum.table, qubit -> qubit);
    prints = new long[own.length + own.length / 2 + 1];
    coefficients = new double[prints.length];
    for (int string = 0; string < own.length; string++) {
      int place = place(own[string]);
      prints[place] = own[string];
      coefficients[place] += sum.table.coefficients[string];
    }
  }

  /** The dot product with another sum, and the account of both. */
  Rung dot(MovingSum other, IntUnaryOperator ownQubit) {
    long[] others = prints(other.table, ownQubit);
    double product = 0;
    for (int string = 0; string < others.length; string++) {
      product += coefficients[place(others[string])] * other.table.coefficients[string];
    }
    return other.rung(product, 1).plus(account);
  }

  long bytes() {
    return 16L * prints.length;
  }

  private int place(long print) {
    int place = (int) (((print >>> 32) * prints.length) >>> 32);
    while (prints[place] != print && prints[place] != 0) {
      place = place + 1 == prints.length ? 0 : place + 1;
    }
    return place;
  }

  private static long[] prints(StringTable table, IntUnaryOperator name) {
    int[] qubits = table.qubitsOfSlots();
    long[] prints = new long[table.size];
    long[] ofBits = new long[Long.SIZE];
    for (int word = 0; word < table.words.length; word++) {
      for (int bit = 0; bit < Long.SIZE; bit++) {
        int qubit = name.applyAsInt(qubits[word * StringTable.SLOTS_PER_WORD + bit / 2]);
        ofBits[bit] = new SplittableRandom(2L * qubit + bit % 2).nextLong();
      }
      for (int string = 0; string < table.size; string++) {
        for (long rest = table.words[word][string]; rest != 0; rest &= rest - 1) {
          prints[string] ^= ofBits[Long.numberOfTrailingZeros(rest)];
        }
      }
    }
    return prints;
  }
}

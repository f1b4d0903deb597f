package dev.trotterbench.formats;

import dev.trotterbench.formats.scan.Coefficient;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.formats.terms.Metadata;
import dev.trotterbench.formats.terms.Operator;
import dev.trotterbench.formats.terms.TermCollector;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A sum of Pauli strings as arrays, which another program can hand over far more quickly than text.
 * It is held to the same rules as a file that has one term on each line.
 *
 * @param coefficients the real and the imaginary part of each term
 * @param letters for each term in turn, any number of triples: 2³² times the term's number plus w,
 *     and then x bits and z bits of the qubits from 64w on. No qubit comes twice in a term.
 */
public record PackedTerms(long qubits, DoubleBuffer coefficients, LongBuffer letters) {
  private static final Pauli[] BY_BITS = {Pauli.I, Pauli.X, Pauli.Z, Pauli.Y};

  public NamedHamiltonian read(String name, ReadOptions options, Consumer<String> warnings) {
    int count = coefficients.limit() / 2;
    Limits.check(name, count, qubits);
    Source source = Source.ofFile(name, options.choices(), warnings);
    TermCollector terms = new TermCollector(new Cursor(source, "\n".repeat(count)));
    int[] positions = new int[(int) qubits];
    Pauli[] paulis = new Pauli[(int) qubits];
    for (int term = 0, next = 0; term < count; term++) {
      int weight = 0;
      for (; next < letters.limit() && letters.get(next) >> 32 == term; next += 3) {
        int first = Long.SIZE * (int) letters.get(next);
        long x = letters.get(next + 1);
        long z = letters.get(next + 2);
        for (long rest = x | z; rest != 0; rest &= rest - 1) {
          int bit = Long.numberOfTrailingZeros(rest);
          positions[weight] = first + bit;
          paulis[weight++] = BY_BITS[(int) ((x >>> bit & 1) | (z >>> bit & 1) << 1)];
        }
      }
      PauliString string =
          PauliString.sparse(
              (int) qubits, Arrays.copyOf(positions, weight), Arrays.copyOf(paulis, weight));
      terms.add(
          term,
          new Coefficient(coefficients.get(2 * term), coefficients.get(2 * term + 1)),
          Operator.dense(string));
    }
    return terms.build(new Metadata(source));
  }
}

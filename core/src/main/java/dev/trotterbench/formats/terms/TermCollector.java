package dev.trotterbench.formats.terms;

import dev.trotterbench.formats.scan.Coefficient;
import dev.trotterbench.formats.scan.Cursor;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.LadderSum;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the terms of any format, and holds the rules that are the same for all of them. */
public final class TermCollector {
  private static final double LARGEST_IMAGINARY_NOISE = 1e-6;
  private static final double SMALLEST_MAPPED_TERM = 1e-8;
  private static final int FEWEST_ROW_NUMBERS = 3;

  private final Cursor text;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Entry firstDense;
  private @Nullable Entry firstIndexed;
  private boolean denseLetters;
  private boolean fermionic;
  private double total;
  private int widest;
  private boolean qubitZeroOnTheLeft;

  private record Entry(int position, double real, double imaginary, Operator operator) {}

  public TermCollector(Cursor text) {
    this.text = text;
    qubitZeroOnTheLeft = Boolean.TRUE.equals(text.source().options().qubitZeroOnTheLeft());
  }

  /** For the format of a tool whose labels have qubit 0 on the left, whatever the flag says. */
  public void putQubitZeroOnTheLeft(String tool) {
    if (!qubitZeroOnTheLeft && text.source().options().qubitZeroOnTheLeft() != null) {
      text.source().warn("--qubit-order is ignored: " + tool + " writes qubit 0 on the left");
    }
    qubitZeroOnTheLeft = true;
  }

  /** Forgets the terms, so that the text can be read in another way. */
  public void clear() {
    entries.clear();
    firstDense = null;
    firstIndexed = null;
    denseLetters = false;
    fermionic = false;
    total = 0;
    widest = 0;
  }

  public void add(int position, Coefficient coefficient, Operator operator) {
    if (entries.size() == Limit.TERMS.most()) {
      throw text.refusalAt(position, Limit.TERMS.exceeded());
    }
    Entry entry = new Entry(position, coefficient.real(), coefficient.imaginary(), operator);
    if (operator.isDense()) {
      firstDense = firstDense == null ? entry : firstDense;
      denseLetters = denseLetters || !operator.isIdentity();
      if (operator.qubits() != firstDense.operator.qubits()) {
        throw text.refusalAt(
            position,
            "labels of unequal length: %s here and %s on line %s"
                .formatted(
                    operator.qubits(),
                    firstDense.operator.qubits(),
                    text.lineOf(firstDense.position)));
      }
    } else if (operator.isFermionic()) {
      fermionic = true;
    } else if (firstIndexed == null && !operator.isIdentity()) {
      firstIndexed = entry;
    }
    if (denseLetters && firstIndexed != null) {
      throw text.refusalAt(position, "labels such as XZ are mixed with indexed ones such as X1 Z0");
    }
    if (fermionic && (denseLetters || firstIndexed != null)) {
      throw text.refusalAt(position, "fermionic terms are mixed with Pauli strings");
    }
    total += Math.abs(entry.real) + Math.abs(entry.imaginary);
    if (!Double.isFinite(total)) {
      throw text.refusalAt(position, "the coefficients do not add up to a finite number");
    }
    widest = Math.max(widest, operator.qubits());
    entries.add(entry);
  }

  public int size() {
    return entries.size();
  }

  /** For a file that does not say that its numbers are coefficients. */
  public void refuseRowNumbers() {
    if (entries.size() >= FEWEST_ROW_NUMBERS
        && IntStream.range(0, entries.size()).allMatch(i -> entries.get(i).real == i)) {
      throw text.source()
          .refusal(
              "0, 1, 2 may be row numbers or coefficients; name them index or coeff, as in the header index,label");
    }
  }

  public boolean hasIdentity() {
    return entries.stream().anyMatch(entry -> entry.operator.isIdentity());
  }

  public NamedHamiltonian build(Metadata metadata) {
    if (entries.isEmpty()) {
      throw text.source().refusal("holds no terms");
    }
    int qubits = width(metadata.qubits());
    Limit.checkSize(text.source().place(), entries.size(), qubits);

    return metadata.describe(
        fermionic ? mapped(metadata.chooseMapping(), qubits) : onQubits(qubits));
  }

  private Hamiltonian mapped(Mapping mapping, int modes) {
    Source source = text.source();
    Limit.MODES.check(modes, source.place());
    LadderSum sum = new LadderSum(mapping, modes);
    double largest = Double.MIN_NORMAL;
    for (Entry entry : entries) {
      sum.add(entry.real, entry.imaginary, entry.operator.ladders());
      Limit.checkSize(source.place(), sum.strings(), modes);
      largest = Math.max(largest, Math.abs(entry.real) + Math.abs(entry.imaginary));
    }
    // In small units, a whole operator may lie below the usual thresholds.
    double scale = Math.min(1, largest);
    double imaginary = sum.largestImaginaryPart();
    if (imaginary >= LARGEST_IMAGINARY_NOISE * scale) {
      throw source.refusal(
          "not Hermitian: mapped to qubits, this fermionic operator has the imaginary part %s; is a term's conjugate missing?"
              .formatted(imaginary));
    }
    warnOfNoise(imaginary < SMALLEST_MAPPED_TERM * scale ? 0 : imaginary);
    return sum.toHamiltonian(SMALLEST_MAPPED_TERM * scale);
  }

  private Hamiltonian onQubits(int qubits) {
    List<PauliTerm> terms = new ArrayList<>(entries.size());
    Map<PauliString, Double> imaginary = new HashMap<>();
    for (Entry entry : entries) {
      PauliString pauli =
          (qubitZeroOnTheLeft ? entry.operator.mirrored() : entry.operator).on(qubits);
      terms.add(new PauliTerm(entry.real, pauli));
      if (entry.imaginary != 0) {
        imaginary.merge(pauli, entry.imaginary, Double::sum);
      }
    }
    if (!imaginary.isEmpty()) {
      checkHermitian(terms, imaginary);
    }
    entries.clear();
    return Hamiltonian.of(qubits, terms);
  }

  private int width(@Nullable Integer declared) {
    Integer flag = text.source().options().qubits();
    if (declared == null && flag == null) {
      return Math.max(1, widest);
    }
    for (Entry entry : entries) {
      int needed = entry.operator.qubits();
      boolean exact = denseLetters && entry.operator.isDense();
      if (declared != null && (exact ? needed != declared : needed > declared)) {
        throw text.refusalAt(
            entry.position, "a term on " + needed + " qubits, but the file declares " + declared);
      }
      if (flag != null && needed > flag) {
        throw text.refusalAt(
            entry.position, "a term on " + needed + " qubits does not fit --qubits " + flag);
      }
    }
    return flag != null ? flag : Objects.requireNonNull(declared);
  }

  /** Judges the sums, since the imaginary parts of duplicates may cancel. */
  private void checkHermitian(List<PauliTerm> terms, Map<PauliString, Double> imaginary) {
    double largest = 0;
    for (int i = 0; i < terms.size(); i++) {
      Entry entry = entries.get(i);
      double part = entry.imaginary == 0 ? 0 : imaginary.getOrDefault(terms.get(i).pauli(), 0.0);
      if (Math.abs(part) >= LARGEST_IMAGINARY_NOISE) {
        throw text.refusalAt(
            entry.position, "not Hermitian: this term has the imaginary part " + part);
      }
      largest = Math.max(largest, Math.abs(part));
    }
    warnOfNoise(largest);
  }

  private void warnOfNoise(double largest) {
    if (largest > 0) {
      text.source().warn("dropped imaginary parts as rounding noise; the largest is " + largest);
    }
  }
}

package dev.trotterbench.circuit;

import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of gate does, on one qubit or two. As in every label, its first qubit is rightmost.
 *
 * <p>A Pauli string on those qubits is numbered by two bits for each, the first qubit's lowest: 0
 * for I, 1 for X, 2 for Z and 3 for Y.
 */
public final class GateRow {
  private static final List<Pauli> LETTERS = List.of(Pauli.I, Pauli.X, Pauli.Z, Pauli.Y);

  private final int qubits;
  private final @Nullable PauliString axis;
  private final String inverse;
  private final String spelling;
  private final String matrix;

  /** By string P: C†PC for a Clifford gate, and for a rotation that of its quarter turn. */
  private final SignedPauli[] images;

  private final int[] imageNumbers;
  private final Pauli[] keptLetters;

  // A row names kinds that do not exist yet when it is made, so it looks them up at first use.
  private @Nullable GateKind inverseKind;
  private @Nullable List<Gate> spelt;

  private GateRow(
      int qubits,
      @Nullable PauliString axis,
      String inverse,
      String spelling,
      String matrix,
      IntFunction<SignedPauli> image) {
    this.qubits = qubits;
    this.axis = axis;
    this.inverse = inverse;
    this.spelling = spelling;
    this.matrix = matrix;
    images = IntStream.range(0, 1 << (2 * qubits)).mapToObj(image).toArray(SignedPauli[]::new);
    imageNumbers = Stream.of(images).mapToInt(each -> number(each.pauli())).toArray();
    keptLetters = new Pauli[qubits];
    Arrays.fill(keptLetters, Pauli.I);
    for (int qubit = 0; qubit < qubits; qubit++) {
      for (int letter = 1; letter < 4; letter++) {
        int string = letter << (2 * qubit);
        if (imageNumbers[string] == string && images[string].sign() > 0) {
          keptLetters[qubit] = LETTERS.get(letter);
        }
      }
    }
  }

  /**
   * A Clifford gate C, which turns each Pauli string into another.
   *
   * @param inverse the name of the kind that undoes it
   * @param images C†XC and C†ZC for its first qubit, and then for its second
   * @param spelling gates that make it, phase included, and that come down to H, S and CX. The
   *     digits after a name are its qubits.
   * @param matrix its rows, up to a positive factor
   */
  static GateRow clifford(String inverse, String images, String spelling, String matrix) {
    List<SignedPauli> ofXAndZ =
        Stream.of(images.split(" "))
            .map(
                word ->
                    new SignedPauli(
                        word.startsWith("-") ? -1 : 1, PauliString.parse(word.substring(1))))
            .toList();
    int qubits = ofXAndZ.size() / 2;
    return new GateRow(
        qubits,
        null,
        inverse,
        spelling,
        matrix,
        string -> {
          SignedPauli image = new SignedPauli(1, PauliString.identity(qubits));
          for (int qubit = 0; qubit < qubits; qubit++) {
            SignedPauli x = ofXAndZ.get(2 * qubit);
            SignedPauli z = ofXAndZ.get(2 * qubit + 1);
            int letter = (string >> (2 * qubit)) & 3;
            image = letter == 0 ? image : image.times(List.of(x, z, x.iTimes(z)).get(letter - 1));
          }
          return image;
        });
  }

  /**
   * The rotation exp(−iθP/2).
   *
   * @param axis the string P
   * @param quarterTurn Clifford gates that make it at θ = π/2, up to a phase
   */
  static GateRow rotation(String axis, String quarterTurn) {
    SignedPauli about = new SignedPauli(1, PauliString.parse(axis));
    return new GateRow(
        axis.length(),
        about.pauli(),
        "",
        quarterTurn,
        "",
        number -> {
          SignedPauli string = new SignedPauli(1, string(number, axis.length()));
          return string.pauli().commutesWith(about.pauli()) ? string : about.iTimes(string);
        });
  }

  public int qubits() {
    return qubits;
  }

  boolean isRotation() {
    return axis != null;
  }

  PauliString axis() {
    return Objects.requireNonNull(axis, "a Clifford gate has no axis");
  }

  /** Of a Clifford gate. */
  GateKind inverse() {
    if (inverseKind == null) {
      inverseKind = GateKind.valueOf(inverse);
    }
    return inverseKind;
  }

  /** Of a Clifford gate, as its row gives it. */
  String matrix() {
    return matrix;
  }

  /** C†PC, for a Clifford gate C and one letter on its first or second qubit. */
  SignedPauli image(Pauli letter, int qubit) {
    return images[LETTERS.indexOf(letter) << (2 * qubit)];
  }

  /** The letter on its first or second qubit that it commutes with, or I if there is none. */
  public Pauli keptLetter(int qubit) {
    return keptLetters[qubit];
  }

  /** The simpler gates that make a Clifford gate, or a rotation's quarter turn, on its qubits. */
  public List<Gate> spelling(Gate gate) {
    List<Gate> own = spelt;
    if (own == null) {
      own = Stream.of(spelling.split(" ")).map(GateRow::parseGate).toList();
      spelt = own;
    }
    List<Gate> gates = new ArrayList<>(own.size());
    own.forEach(
        each -> gates.add(each.renumbered(qubit -> qubit == 0 ? gate.qubit() : gate.target())));
    return gates;
  }

  private static Gate parseGate(String word) {
    String on = word.replaceAll("\\D", "");
    return new Gate(
        GateKind.valueOf(word.replace(on, "")),
        on.charAt(0) - '0',
        on.charAt(on.length() - 1) - '0',
        0);
  }

  /** Takes the expectations of all Pauli strings on its qubits, by number, through the gate. */
  public void transform(double angle, double[] expectations) {
    double cos = axis == null ? 0 : StrictMath.cos(angle);
    double sin = axis == null ? 1 : StrictMath.sin(angle);
    double[] before = expectations.clone();
    for (int string = 1; string < images.length; string++) {
      if (axis == null || imageNumbers[string] != string) {
        expectations[string] =
            cos * before[string] + images[string].sign() * sin * before[imageNumbers[string]];
      }
    }
  }

  static PauliString string(int number, int qubits) {
    PauliString string = PauliString.identity(qubits);
    for (int qubit = 0; qubit < qubits; qubit++) {
      string = string.with(qubit, LETTERS.get((number >> (2 * qubit)) & 3));
    }
    return string;
  }

  private static int number(PauliString string) {
    return IntStream.range(0, string.qubits())
        .map(qubit -> LETTERS.indexOf(string.at(qubit)) << (2 * qubit))
        .sum();
  }
}

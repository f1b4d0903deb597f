package dev.trotterbench.formats.terms;

import java.util.HashMap;
import java.util.Map;

/**
 * The meaning of a table's column or a JSON member, as told by its name. For example, {@code coeff}
 * and {@code weight} both hold the coefficient.
 */
public enum Field {
  LABEL(
      "label labels pauli paulis paulistring paulistrings pauliword string term terms operator op word"),
  COEFFICIENT(
      "coefficient coefficients coeff coeffs coef coefs weight weights value real re coeffreal"),
  IMAGINARY("imag im imaginary coeffimag coeffsimag coefimag imagcoeff imagcoeffs imagpart"),
  /** The qubits that the letters of the label act on. */
  QUBITS(
      "qubits qubit indices qubitindices qubitindex wires wire sites site targets support qargs"),
  SIGN("sign signs"),
  /** The number of the row or of its group. pandas leaves this column unnamed. */
  INDEX("index idx id no nr row termid termindex unnamed0 group groupid clique"),
  UNKNOWN("");

  private static final Map<String, Field> BY_NAME = new HashMap<>();

  static {
    for (Field field : values()) {
      for (String name : field.names.split(" ", -1)) {
        BY_NAME.put(name, field);
      }
    }
  }

  private final String names;

  Field(String names) {
    this.names = names;
  }

  public static Field named(String name) {
    Field exact = BY_NAME.get(name);
    return exact != null ? exact : BY_NAME.getOrDefault(key(name), UNKNOWN);
  }

  /** A column's or a JSON member's name without its case, spaces and underscores. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.toString();
  }
}

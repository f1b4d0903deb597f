package dev.trotterbench.qasm.outside;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.evolution.TrotterError;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Finds out why a circuit misses its Hamiltonian. Compilers differ in the order of the qubits and
 * in the sign and factor of the time, and some move the qubits without saying so.
 *
 * <p>{@link LayoutGuesses} guesses how else the file may be meant, and the best guess is confirmed
 * by its process fidelity. It is only ever reported, since it could flatter a circuit that is
 * wrong.
 */
public record HiddenConventions(
    Hamiltonian hamiltonian, PlacedCircuit circuit, double time, long seed) {
  /** Below this fidelity other readings are tried. */
  private static final double SUSPECT = 0.99;

  /** The note of a circuit that has no process fidelity. */
  public static final String UNCHECKED =
      "unchecked: the circuit is too wide to compare with the exact evolution, so it may not be one";

  /** A reading fits if it leaves at most this share of the infidelity. */
  private static final double FITTING_SHARE = 0.25;

  /**
   * What a row should say of the circuit.
   *
   * @param implied the {@link ImpliedFidelity}, if that was worked out
   */
  public Optional<String> note(TrotterError error, @Nullable Double implied) {
    Double fidelity = error.processFidelity();
    if (fidelity == null) {
      return Optional.of(UNCHECKED);
    }
    if (fidelity >= SUSPECT) {
      return Optional.empty();
    }
    Optional<LayoutGuesses.Reading> best = new LayoutGuesses(hamiltonian, circuit, time).best();
    TrotterError fitted =
        best.map(
                reading ->
                    CircuitFidelity.of(
                        hamiltonian, reading.circuit(), time * reading.factor(), seed))
            .orElse(error);
    double reached = Objects.requireNonNullElse(fitted.processFidelity(), fidelity);
    boolean fallsShort = fallsShort(error, implied);
    if (1 - reached <= FITTING_SHARE * (1 - fidelity)
        || (fallsShort && reached > fidelity && !fallsShort(fitted, implied))) {
      return Optional.of(
          "scored as it stands, but its process fidelity would be %s with %s"
              .formatted(fixed(reached), advice(best.orElseThrow())));
    }
    if (!fallsShort || implied == null) {
      return Optional.empty();
    }
    return Optional.of(
        "poor process fidelity, where a plain product formula has %s; %s"
            .formatted(
                fixed(implied),
                best.isEmpty()
                    ? "its ancillas take part, so no other convention was tried"
                    : "neither reversed qubits, nor another sign or factor of the time, nor another layout would fit"));
  }

  private static boolean fallsShort(TrotterError error, @Nullable Double implied) {
    return implied != null
        && ImpliedFidelity.fallsShort(
            Objects.requireNonNullElse(error.processFidelity(), 0.0),
            Objects.requireNonNullElse(error.standardError(), 0.0),
            implied);
  }

  private String advice(LayoutGuesses.Reading reading) {
    PlacedCircuit read = reading.circuit();
    String finalLayout = "'// final-layout: " + PlacedCircuit.spaced(read.finalLayout()) + "'";
    String comments =
        "the comments '// initial-layout: %s' and %s"
            .formatted(PlacedCircuit.spaced(read.initialLayout()), finalLayout);
    StringJoiner advice = new StringJoiner(" and ");
    if (reading.factor() != 1) {
      String other =
          BigDecimal.valueOf(time * reading.factor()).stripTrailingZeros().toPlainString();
      advice.add("another time (--time " + other + ")");
    }
    switch (reading.layout()) {
      case AS_STATED -> {}
      case REVERSED ->
          advice.add(
              "reversed qubits ("
                  + comments
                  + ", or the other --qubit-order for a file of dense labels)");
      case PERMUTED_OUTPUTS -> advice.add("permuted outputs (the comment " + finalLayout + ")");
      case OTHER -> advice.add("another layout (" + comments + ")");
    }
    return advice.toString();
  }

  private static String fixed(double fidelity) {
    return String.format(Locale.ROOT, "%.4f", fidelity);
  }
}

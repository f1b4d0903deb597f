package dev.trotterbench.suites;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Hamiltonians that users choose by name. */
public final class Suites {
  private Suites() {}

  public static Optional<List<NamedHamiltonian>> resolve(String spec) {
    return Optional.empty();
  }

  public static Map<String, String> descriptions() {
    return Map.of();
  }
}

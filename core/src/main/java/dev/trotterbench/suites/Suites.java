package dev.trotterbench.suites;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Supported;
import dev.trotterbench.formats.NamePattern;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.suites.models.Model;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Hamiltonians that users choose by name. */
@Supported
public final class Suites {
  private Suites() {}

  /**
   * Takes a suite ({@code paper}), some of one ({@code paper:Cl2_*_AS2}) or a model ({@code
   * ising:lattice=3x3,h=0.5}). Empty if the part before the colon names none of these; a fault
   * after the colon is refused.
   */
  public static Optional<List<NamedHamiltonian>> resolve(String spec) {
    int colon = spec.indexOf(':');
    String name = colon < 0 ? spec : spec.substring(0, colon);
    String detail = colon < 0 ? "" : spec.substring(colon + 1);
    for (Model model : Model.values()) {
      if (model.label().equals(name)) {
        return Optional.of(List.of(model.generate(detail)));
      }
    }
    if (!descriptions().containsKey(name)) {
      return Optional.empty();
    }
    NamePattern pattern = new NamePattern(detail.isEmpty() ? "*" : detail);
    List<NamedHamiltonian> chosen =
        switch (name) {
          case "lattice" -> LatticeSuite.small(pattern);
          case "wide" -> LatticeSuite.wide(pattern);
          default -> StoredSuite.read(name, pattern);
        };
    if (chosen.isEmpty()) {
      throw new BadInputException("no name in the suite " + name + " matches '" + detail + "'");
    }
    return Optional.of(chosen);
  }

  /** The suites and then the models, each with a line for {@code trotterbench list}. */
  public static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    descriptions.put("paper", "156 operators of 4 and 6 qubits, from 40 molecules as in the paper");
    descriptions.put("paper-8", "77 operators of 8 qubits by the paper's recipe");
    descriptions.put("valence", "232 physical active spaces of the same molecules, 4 to 8 qubits");
    descriptions.put("lattice", "42 Ising, Heisenberg and Hubbard models of 4 to 8 qubits");
    descriptions.put("wide", "14 of the same models on 20 to 127 qubits");
    for (Model model : Model.values()) {
      descriptions.put(model.label(), model.description());
    }
    return Collections.unmodifiableMap(descriptions);
  }
}

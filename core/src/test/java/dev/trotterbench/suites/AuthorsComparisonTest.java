package dev.trotterbench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.hamiltonian.fermion.Mapping;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.AuthorsFiles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets our operators beside the authors', and prints the table of datasets/README.md. */
class AuthorsComparisonTest {
  /** Where core orbitals are nearly degenerate, how they mix depends on the SCF's convergence. */
  private static final Map<String, Double> LOOSER =
      Map.of("NitrogenDioxide", 0.08, "Nitrate", 2e-4);

  private static final double TOLERANCE = 4e-5;

  @ParameterizedTest
  @CsvSource({"paper,4,79", "paper,6,77", "paper-8,8,77"})
  void theOperatorsAgreeUpToTheSignsOfOrbitals(String suite, int qubits, int files) {
    List<NamedHamiltonian> authors = AuthorsFiles.paper(qubits);
    List<NamedHamiltonian> bundled = Suites.resolve(suite + ":*AS" + qubits / 2).orElseThrow();
    assertThat(bundled).hasSize(files).hasSameSizeAs(authors);
    List<Double> gaps = new ArrayList<>();
    int sameStrings = 0;
    for (int i = 0; i < files; i++) {
      NamedHamiltonian ours = bundled.get(i);
      NamedHamiltonian theirs = authors.get(i);
      assertThat(List.of(ours.name(), ours.molecule(), ours.mapping()))
          .containsExactly(theirs.name(), theirs.molecule(), theirs.mapping());
      gaps.add(gapUpToOrbitalSigns(ours, theirs.hamiltonian()));
      assertThat(gaps.get(i))
          .as(ours.name())
          .isLessThan(LOOSER.getOrDefault(ours.molecule(), TOLERANCE));

      List<PauliString> ourOrder = strings(ours.hamiltonian());
      List<PauliString> theirOrder = strings(theirs.hamiltonian());
      sameStrings += ourOrder.equals(theirOrder) ? 1 : 0;
      ourOrder.retainAll(theirOrder);
      theirOrder.retainAll(ourOrder);
      assertThat(ourOrder).as(ours.name()).isEqualTo(theirOrder);

      // The identity of the authors' H2 fits the nuclear repulsion at 0.743 Å, not 1.0 Å.
      double offset = ours.molecule().equals("H2") ? 0.183232 : 0;
      assertThat(ours.hamiltonian().constant() + offset)
          .isCloseTo(theirs.hamiltonian().constant(), within(TOLERANCE));
    }
    System.out.printf(
        Locale.ROOT,
        "%d qubits: %d within 1e-7, %d within 1e-4, %d with the same strings; ours %s; theirs %s%n",
        qubits,
        gaps.stream().filter(gap -> gap < 1e-7).count(),
        gaps.stream().filter(gap -> gap < 1e-4).count(),
        sameStrings,
        totals(bundled),
        totals(authors));
  }

  /** The largest difference of a coefficient, under the best choice of the orbitals' signs. */
  private static double gapUpToOrbitalSigns(NamedHamiltonian ours, Hamiltonian theirs) {
    return IntStream.range(0, 1 << (theirs.qubits() / 2))
        .mapToDouble(negated -> gap(ours, theirs, negated))
        .min()
        .orElseThrow();
  }

  private static double gap(NamedHamiltonian ours, Hamiltonian theirs, int negatedOrbitals) {
    // Negating a mode negates the terms that change its occupation, which their X bits encode.
    Mapping mapping = Mapping.named(ours.mapping());
    int qubits = theirs.qubits();
    Map<Long, Integer> signOfFlips = new HashMap<>();
    for (int modes = 0; modes < 1 << qubits; modes++) {
      int negations = 0;
      for (int mode = 0; mode < qubits; mode++) {
        negations += (modes >> mode) & (negatedOrbitals >> (mode / 2)) & 1;
      }
      String flips = mapping.encode(BitSet.valueOf(new long[] {modes}), qubits);
      signOfFlips.put(Long.parseLong(flips, 2), 1 - 2 * (negations % 2));
    }
    Map<PauliString, Double> differences = new HashMap<>();
    theirs.terms().forEach(term -> differences.put(term.pauli(), -term.coefficient()));
    for (PauliTerm term : ours.hamiltonian().terms()) {
      double signed = signOfFlips.get(term.pauli().xWord(0)) * term.coefficient();
      differences.merge(term.pauli(), signed, Double::sum);
    }
    return differences.values().stream().mapToDouble(Math::abs).max().orElseThrow();
  }

  private static List<PauliString> strings(Hamiltonian hamiltonian) {
    return new ArrayList<>(hamiltonian.terms().stream().map(PauliTerm::pauli).toList());
  }

  private static String totals(List<NamedHamiltonian> suite) {
    int terms = suite.stream().mapToInt(named -> named.hamiltonian().terms().size()).sum();
    return terms + " terms, lex " + cnots(suite, "lex") + ", mag " + cnots(suite, "mag");
  }

  private static int cnots(List<NamedHamiltonian> suite, String ordering) {
    CompileOptions options =
        new CompileOptions(
            ordering, null, null, "star-ancilla", new ProductFormula(1, 1, 1), null, 0, 0);
    return suite.stream()
        .mapToInt(named -> TrotterCompiler.compile(named.hamiltonian(), options).circuit().cnots())
        .sum();
  }
}

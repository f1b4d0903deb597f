package dev.trotterbench.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.testing.AuthorsFiles;
import dev.trotterbench.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CNOT counts on the authors' files, against counts that were made elsewhere. */
class ReferenceCountsTest {
  private static int cnots(NamedHamiltonian file, String ordering, String synthesis) {
    return TrotterCompiler.compile(file.hamiltonian(), Options.of(ordering, synthesis))
        .circuit()
        .cnots();
  }

  private static int total(int qubits, String ordering, String synthesis) {
    return AuthorsFiles.paper(qubits).stream()
        .mapToInt(file -> cnots(file, ordering, synthesis))
        .sum();
  }

  @Test
  void everyCircuitOfTheAerReferenceHasItsCount() throws IOException {
    List<List<String>> circuits =
        Files.readAllLines(ReferenceData.resolve("aer-reference.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .map(row -> List.of(row[0], row[3], row[6]))
            .distinct()
            .toList();
    assertThat(circuits).hasSizeGreaterThan(100);
    for (List<String> circuit : circuits) {
      assertThat(cnots(AuthorsFiles.named(circuit.get(0)), circuit.get(1), "star-ancilla"))
          .as("%s", circuit)
          .isEqualTo(Integer.parseInt(circuit.get(2)));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 9378, 5420, 6210", "6, 55880, 26192, 36200", "8, 177628, 77392, 108654"})
  void starAncillaTotals(int qubits, int uncancelled, int lex, int mag) {
    assertThat(total(qubits, "lex", "star-ancilla-uncancelled")).isEqualTo(uncancelled);
    assertThat(total(qubits, "lex", "star-ancilla")).isEqualTo(lex);
    assertThat(total(qubits, "mag", "star-ancilla")).isEqualTo(mag);
  }

  /** Rustiq's best of ten needs 2,190, 12,647 and 44,510. */
  @ParameterizedTest
  @CsvSource({"4, 1970", "6, 11380", "8, 40000"})
  void networkIsATenthUnderRustiqEvenAtTheLeastEffort(int qubits, int limit) {
    assertThat(total(qubits, "mag", "network")).isLessThanOrEqualTo(limit);
  }
}

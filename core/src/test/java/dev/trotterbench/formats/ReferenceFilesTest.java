package dev.trotterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.testing.AuthorsFiles;
import dev.trotterbench.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"aer-reference.csv", "rustiq-counts.csv"})
  void theAuthorsFilesHaveTheTabulatedSizes(String table) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(ReferenceData.resolve(table)).stream()
            .skip(1)
            .map(line -> List.of(line.split(",")).subList(0, 3))
            .distinct()
            .toList();
    assertThat(rows).hasSizeGreaterThan(70);
    for (List<String> row : rows) {
      Hamiltonian read = AuthorsFiles.named(row.get(0)).hamiltonian();
      assertThat(List.of(row.get(0), "" + read.qubits(), "" + read.terms().size())).isEqualTo(row);
    }
  }
}

package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintingCommandsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeHamiltonian() throws IOException {
    file = Cli.write(folder.resolve("h.txt"), "0.1 ZI\n-0.7 IX\n3 II\n0.30000000000000004 XY\n");
  }

  @Test
  void compilePrintsTermsInTheOrderApplied() {
    assertThat(Cli.ok("compile", file, "--ordering", "mag").out().lines())
        .containsExactly("-0.7 IX", "0.30000000000000004 XY", "0.1 ZI");
  }

  @Test
  void compiledQasmHasTheCnotsOfTheRow() {
    String qasm =
        Cli.ok(
                "compile",
                file,
                "--ordering=lex",
                "--synthesis=star",
                "--steps=3",
                "--trotter-order=2",
                "--format=qasm2")
            .out();
    JsonNode row =
        Cli.simulate(file, "--orderings=lex", "--syntheses=star", "--steps=3", "--trotter-order=2")
            .get(0);
    assertThat(qasm).startsWith("OPENQASM 2.0;");
    assertThat(qasm.lines().filter(line -> line.startsWith("cx ")))
        .hasSize(row.get("cnots").asInt())
        .isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"terms", "openfermion", "json"})
  void convertLosesNothing(String format) throws IOException {
    Path converted =
        Cli.write(folder.resolve("converted"), Cli.ok("convert", file, "--to", format).out());
    assertThat(Cli.ok("convert", converted).out().lines())
        .containsExactly("0.1 ZI", "-0.7 IX", "3.0 II", "0.30000000000000004 XY");
  }

  @Test
  void convertMirrorsLabelsOnRequest() {
    assertThat(Cli.ok("convert", file, "--qubit-order", "left").out()).contains("0.1 IZ", " YX");
  }

  @Test
  void compileTakesOneHamiltonian() {
    assertThat(Cli.run("compile", "paper").err()).contains("holds 156 Hamiltonians");
  }

  @Test
  void listNamesWhatGridsTake() {
    assertThat(Cli.ok("list").out())
        .contains("paper-8", "valence", "mctsp", "qdrift", "network", "christofides", "neel");
  }
}

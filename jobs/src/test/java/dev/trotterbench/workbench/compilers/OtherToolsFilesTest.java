package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tools' files, from the command line to the row. */
class OtherToolsFilesTest {
  @TempDir Path folder;

  private static Path misread(String name) {
    Path file = Path.of(System.getProperty("trotterbench.data", "none"), "misread", name);
    assumeTrue(Files.exists(file));
    return file;
  }

  private static JsonNode score(Path hamiltonian, Path circuit) {
    return Cli.simulate(
            hamiltonian,
            "--circuits",
            circuit,
            "--orderings=lex",
            "--states=neel",
            "--error-rates=0")
        .stream()
        .filter(row -> row.hasNonNull("compiler"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void notesReachTheRowAndOnlyAChangedReadingGetsANewRevision() throws IOException {
    Path hamiltonian = Cli.write(folder.resolve("z.txt"), "0.75 Z");
    String text = "OPENQASM 3; qubit q; barrier q; rz(3/2) q;";
    JsonNode rounded = score(hamiltonian, Cli.write(folder.resolve("z.a.qasm"), text));
    assertThat(rounded.get("process_fidelity").asDouble())
        .isCloseTo(Math.pow(Math.cos(0.25), 2), within(1e-12));
    assertThat(rounded.get("notes").asText())
        .contains("line 1: 3/2 is taken as 1", "ignored in the OpenQASM: barrier");
    assertThat(rounded.get("revision").asText()).isEqualTo("file;qasm@2");
    JsonNode exact =
        score(hamiltonian, Cli.write(folder.resolve("z.b.qasm"), text.replace("3/2", "3.0/2")));
    assertThat(exact.get("revision").asText()).isEqualTo("file");
  }

  @Test
  void deepConfigIsRefusedWithItsLine() throws IOException {
    Path config = Cli.write(folder.resolve("c.json"), "{\"format_version\":\n" + "[".repeat(5000));
    assertThat(Cli.run("simulate", "--config", config).err())
        .contains("c.json, line 2: brackets are nested past the limit of 1000");
  }

  @ParameterizedTest
  @CsvSource({
    "x.txt, x.intdiv.qasm, 0.938791",
    "x.txt, x.let.qasm, 1",
    "h.json, h.qk3delaytor.qasm, 0.969200",
    "h.json, h.bknative.qasm, 0.969200",
    "h.json, h.tktk2h.qasm, 0.969200"
  })
  void circuitHasItsProcessFidelity(String hamiltonian, String circuit, double fidelity) {
    assertThat(score(misread(hamiltonian), misread(circuit)).get("process_fidelity").asDouble())
        .isCloseTo(fidelity, within(2e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "qiskit-integers, --integer-keys=bits, 0.094450",
    "qiskit-integers, --no-report, 0.094450",
    "qbraid, --bit-order=right, 0.104336",
    "sampler-result, --no-report, 0.094450",
    "pytket-result, --no-report, 0.094450"
  })
  void countsHaveTheirInfidelity(String exported, String flag, double infidelity) throws Exception {
    Cli.ok("import", misread(exported), "--backend=lab", "--out", folder, flag);
    assertThat(
            (double) Stored.query(folder, "SELECT hellinger_infidelity FROM results").get(0).get(0))
        .isCloseTo(infidelity, within(1e-6));
  }
}

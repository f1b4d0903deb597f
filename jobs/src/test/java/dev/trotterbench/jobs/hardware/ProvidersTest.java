package dev.trotterbench.jobs.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Makes the manual's round trip with the providers' own packages. The property names a Python that
 * has those of .ci/requirements.txt.
 */
@EnabledIfSystemProperty(named = "trotterbench.python", matches = ".+")
class ProvidersTest {
  /** No reflection or flip of the qubits leaves this problem's outcomes as they are. */
  private static final String PROBLEM =
      "random:qubits=4,terms=7,weight=2,seed=3 --orderings=layers --syntheses=network --effort=1 --states=0001 ";

  @TempDir Path folder;

  /** The machines have CX, ECR, CZ, and CX beside rzz. */
  @ParameterizedTest
  @CsvSource({
    "FakeManilaV2, --format=qasm2, cx",
    "FakeSherbrooke, --format=qasm2, ecr",
    "FakeSherbrooke, --format=qasm3, ecr",
    "FakeFez, --format=qasm3, cz",
    "FakeFractionalBackend, --format=qasm2 --gates=rzz, rzz",
    "FakeFractionalBackend, --format=qasm3 --gates=rzz, rzz"
  })
  void samplerTakesNativeFilesAsTheyAre(String backend, String flags, String gate)
      throws Exception {
    String properties =
        python(
            "-c",
            "from qiskit_ibm_runtime.fake_provider import %s as b; print(b.dirname + '/' + b.props_filename)"
                .formatted(backend));
    String file = export(flags + " --native --devices=" + properties.strip());
    assertThat(file).contains("\n" + gate);
    python(
        "-c",
        """
        import sys
        from qiskit import QuantumCircuit, qasm3
        from qiskit_ibm_runtime import fake_provider
        from qiskit_ibm_runtime.utils.validations import validate_isa_circuits
        text = sys.argv[2]
        circuit = qasm3.loads(text) if "OPENQASM 3" in text else QuantumCircuit.from_qasm_str(text)
        validate_isa_circuits([circuit], getattr(fake_provider, sys.argv[1])().target)
        """,
        backend,
        file);
    python("../examples/hardware/run_ibm.py", folder.toString(), backend);
    assertThat(importedInfidelity()).isLessThan(0.4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--devices=all-to-all", "--devices=heavy-hex", "--devices=line --gates=rzz"})
  void braketRunsItsFormat(String flags) throws Exception {
    export(flags + " --format=braket");
    python("../examples/hardware/run_braket.py", folder.toString());
    double noiseless =
        Cli.simulate((Object[]) (PROBLEM + flags + " --error-rates=0").split(" "))
            .get(0)
            .get("exact_hellinger_infidelity")
            .asDouble();
    assertThat(importedInfidelity()).isCloseTo(noiseless, within(0.05));
  }

  private String export(String flags) throws IOException {
    Cli.ok((Object[]) ("export " + PROBLEM + flags + " --to=" + folder).split(" "));
    try (Stream<Path> files = Files.list(folder)) {
      return Files.readString(
          files.filter(file -> file.toString().endsWith(".qasm")).findFirst().orElseThrow());
    }
  }

  private double importedInfidelity() throws SQLException {
    Path results = folder.resolve("results");
    Cli.ok("import", folder, "--backend=theirs", "--no-report", "--out", results);
    return (double) Stored.query(results, "SELECT hellinger_infidelity FROM results").get(0).get(0);
  }

  private static String python(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("trotterbench.python"), "-W", "ignore"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}

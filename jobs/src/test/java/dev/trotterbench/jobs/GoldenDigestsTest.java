package dev.trotterbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Method;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Topology;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.synthesis.Syntheses;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds each method, engine, noise model and score to the output that its revision stands for.
 *
 * <p>golden/digests.tsv has a line for each case and revision. After raising a revision or adding a
 * case, run this with {@code -Dtrotterbench.recordGolden=true}. That only adds lines, so a changed
 * output cannot be recorded under the revisions that it had.
 */
class GoldenDigestsTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");
  private static final Path DIGESTS = FOLDER.resolve("digests.tsv");
  private static final List<String> HAMILTONIANS =
      List.of("paper:H2O_*_JW_*_AS2", "paper:Ethene_*_BK_*_AS3", "hubbard:lattice=2x2");

  /** A later column gets cases of its own, so that these keep their digests. */
  private static final String FIRST_COLUMNS =
      "engine cliques dropped_terms steps cnots prep_cnots uncancelled_cnots depth two_qubit_depth initial_layout final_layout commutator_norm process_fidelity process_fidelity_error diamond_distance success_probability hellinger_infidelity classical_infidelity exact_hellinger_infidelity exact_classical_infidelity state_fidelity state_fidelity_error noiseless_state_fidelity control_state_fidelity control_hellinger_infidelity";

  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(?:[eE][-+]?\\d+)?");

  /** Every built-in method has a case, so a new one fails here until it is recorded. */
  static Stream<String> circuitCases() {
    return Stream.of(
            flags("--effort=2 --ordering=", TrotterCompiler.orderings()),
            flags("--cover=", Orderings.covers()),
            flags("--path=", Orderings.paths()),
            flags("--effort=2 --steps=2 --synthesis=", Syntheses.all()),
            Stream.of(Topology.values()).map(topology -> "--device=" + topology.label()),
            Stream.of(
                "--trotter-order=2 --steps=3 --time=0.7",
                "--trotter-order=4 --synthesis=ladder",
                "--drop-budget=0.05",
                "--ordering=layers --synthesis=network --effort=1 --steps=2 --trotter-order=2",
                "--ordering=layers --synthesis=network --effort=1 --gates=rzz",
                "--synthesis=ladder --gates=rzz --device=line",
                "--ordering=layers --synthesis=network --objective=depth --effort=1",
                "--ordering=free --synthesis=network --effort=2",
                "--ordering=free --synthesis=network --effort=1 --steps=2 --trotter-order=2",
                "--ordering=tuned --synthesis=network --effort=2",
                "--ordering=tuned --synthesis=network --effort=2 --drop-budget=auto --error-rate=0.005",
                "--synthesis=network --effort=1 --device=line",
                "--synthesis=network --effort=1 --device=square --objective=depth",
                "--synthesis=network --effort=1 --device=FOLDER/machine.json",
                "--synthesis=star --device=line --drop-budget=auto --error-rate=0.001",
                "--device=FOLDER/machine.json --drop-budget=auto",
                "--ordering=mag --trotter-order=2 --diamond-target=0.3",
                "--ordering=mag --synthesis=star --trotter-order=2 --time=0.2 --diamond-target=0.3 --device=line --drop-budget=auto --error-rate=1e-6"))
        .flatMap(cases -> cases);
  }

  private static Stream<String> flags(String flag, List<? extends Method> methods) {
    return methods.stream().map(method -> flag + method.name());
  }

  @ParameterizedTest
  @MethodSource("circuitCases")
  void circuitsAreThoseOfTheirRevisions(String flags) throws IOException {
    checkCircuits(HAMILTONIANS, flags);
  }

  /** Past 64 qubits, and past the sizes at which the compiler takes other ways. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ordering=layers --synthesis=network --effort=1",
        "--ordering=layers --synthesis=network --effort=1 --device=heavy-hex",
        "--ordering=free --synthesis=network --effort=1 --device=line"
      })
  void wideCircuitsAreThoseOfTheirRevisions(String flags) throws IOException {
    checkCircuits(
        List.of("heisenberg:lattice=6x11", "random:qubits=20,terms=150,weight=4"),
        flags + " --time=0.1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper:H2O_*_JW_*_AS3 --engine=exact --states=entangled,superposition,complex,neel,000111",
        "paper:H2O_*_JW_*_AS3 --engine=trajectory --shots=200",
        "paper:H2O_*_JW_*_AS2 --engine=exact --devices=FOLDER/machine.json",
        "paper:H2O_*_JW_*_AS2 --engine=trajectory --shots=200 --devices=FOLDER/machine.json",
        "hubbard:lattice=3 --devices=line,heavy-hex --syntheses=ladder",
        "ising:lattice=10 --states=neel --error-rates=0.01 --syntheses=ladder",
        "ising:lattice=16 --states=neel --error-rates=0.01 --shots=20 --time=0.1",
        "ising:lattice=40 --error-rates=0.01 --time=9",
        "heisenberg:lattice=5 --syntheses=network --effort=1 --gates=rzz --devices=line,FOLDER/machine.json",
        "paper:H2O_*_JW_*_AS2 --engine=none --orderings=tuned --effort=1 --diamond-target=0.03",
        "FOLDER/gates.txt --circuits=FOLDER/gates.every.qasm --devices=all-to-all,line"
      })
  void rowsAreThoseOfTheirRevisions(String flags) throws IOException {
    checkRows(flags, FIRST_COLUMNS);
  }

  @ParameterizedTest
  @CsvSource({
    "best_control_state_fidelity, hubbard:lattice=3 --devices=line --syntheses=ladder",
    "expectation, hubbard:lattice=2 --observables=energy",
    "expectation, hubbard:lattice=2 --observables=energy --engine=trajectory --shots=200",
    "expectation expectation_error exact_expectation exact_expectation_error, ising:lattice=40 --observables=Z20 --states=neel --error-rates=0.01 --scores=expectation",
    "local_fidelity local_fidelity_error control_local_fidelity, ising:lattice=40 --time=0.4 --states=neel --error-rates=0.01",
    "implied_process_fidelity, FOLDER/gates.txt --circuits=FOLDER/gates.every.qasm --engine=none"
  })
  void laterColumnsAreThoseOfTheirRevisions(String column, String flags) throws IOException {
    checkRows(flags, column);
  }

  private static void checkCircuits(List<String> hamiltonians, String flags) throws IOException {
    StringBuilder circuits = new StringBuilder();
    for (String hamiltonian : hamiltonians) {
      circuits.append(Cli.ok(words("compile --format=qasm3 " + hamiltonian + " " + flags)).out());
    }
    String revision =
        Cli.simulate(
                words(
                    HAMILTONIANS.get(0)
                        + " --engine=none "
                        + (flags.contains("--ordering=") ? "" : "--ordering=mctsp ")
                        + flags))
            .get(0)
            .get("revision")
            .asText();
    check("compile " + flags, revision, circuits.toString());
  }

  private static void checkRows(String flags, String columns) throws IOException {
    List<JsonNode> rows =
        Cli.simulate(words((flags.contains("--orderings=") ? "" : "--orderings=mag ") + flags));
    check(
        (columns.equals(FIRST_COLUMNS) ? "simulate" : columns) + " " + flags,
        rows.stream()
            .map(row -> row.get("revision").asText())
            .distinct()
            .collect(Collectors.joining(" ")),
        rows.stream()
            .flatMap(row -> Stream.of(columns.split(" ")).map(column -> row.get(column).asText()))
            .collect(Collectors.joining("\n")));
  }

  private static Object[] words(String command) {
    return command.replace("FOLDER", FOLDER.toString()).split(" ");
  }

  private static synchronized void check(String name, String revision, String output)
      throws IOException {
    String key = name + "\t" + revision + "\t";
    String digest = new Digest().add(rounded(output)).id().substring(0, 12);
    List<String> recorded =
        Files.readAllLines(DIGESTS).stream().filter(line -> line.startsWith(key)).toList();
    if (recorded.isEmpty() && Boolean.getBoolean("trotterbench.recordGolden")) {
      Files.writeString(DIGESTS, key + digest + "\n", StandardOpenOption.APPEND);
      return;
    }
    assertThat(recorded)
        .withFailMessage(
            "%s has no digest under %s; add it with -Dtrotterbench.recordGolden=true",
            name, revision)
        .isNotEmpty();
    assertThat(recorded)
        .withFailMessage(
            "%s gives another output than %s stands for; raise the revision of what changed",
            name, revision)
        .containsExactly(key + digest);
  }

  /** The last bits of a sine may differ between machines. */
  private static String rounded(String output) {
    return DECIMAL
        .matcher(output)
        .replaceAll(
            number ->
                new BigDecimal(number.group()).setScale(8, RoundingMode.HALF_EVEN).toPlainString());
  }
}

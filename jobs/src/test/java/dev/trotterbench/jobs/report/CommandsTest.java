package dev.trotterbench.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command in the report must give the circuit that was ranked. */
class CommandsTest {
  private static final String MACHINE = "../conf/devices/trapped-ion.json";

  @TempDir Path folder;

  private Path results() {
    return folder.resolve("results");
  }

  /** The cells of each row of the page that has a command. */
  private List<List<String>> rowsWithCommands() throws IOException {
    return Files.readAllLines(results().resolve("report.html")).stream()
        .filter(line -> line.contains("class=\"command\""))
        .map(
            line ->
                Pattern.compile("<td[^>]*>([^<]*)")
                    .matcher(line)
                    .results()
                    .map(cell -> StringEscapeUtils.unescapeHtml4(cell.group(1)))
                    .toList())
        .toList();
  }

  /** A real shell splits the line. */
  private static Object[] words(String line) throws IOException {
    Process shell =
        new ProcessBuilder("sh", "-c", "trotterbench() { printf '%s\\0' \"$@\"; }; " + line)
            .start();
    return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\0", 0);
  }

  /** Scores what the command prints as an outside circuit, which owes nothing to the methods. */
  private void assertGivesTheBestStoredCircuit(List<String> row, List<String> settings)
      throws Exception {
    String name = row.get(0);
    String line = row.get(row.size() - 1);
    Path circuits = Files.createTempDirectory(folder, "circuits");
    Cli.write(circuits.resolve(name + ".again.qasm"), Cli.ok(words(line)).out());
    boolean isOnMachine = line.contains(MACHINE);
    List<Object> flags = new ArrayList<>(settings);
    flags.addAll(
        List.of(
            "--circuits",
            circuits,
            "--orderings=given",
            "--syntheses=none",
            "--devices=" + (isOnMachine ? MACHINE : "all-to-all")));
    JsonNode again =
        Cli.simulate(flags.toArray()).stream()
            .filter(one -> one.path("compiler").asText().equals("again"))
            .findFirst()
            .orElseThrow();
    List<Object> best =
        Stored.query(
                results(),
                "SELECT max(state_fidelity) FROM results WHERE hamiltonian = '%s' AND (device IS NOT NULL) = %s"
                    .formatted(name.replace("'", "''"), isOnMachine))
            .get(0);
    assertThat(again.get("state_fidelity").asDouble())
        .as(line)
        .isCloseTo((double) best.get(0), within(1e-9));
  }

  private void runAndCheck(List<String> settings, int commands, String... methods)
      throws Exception {
    Cli.ok(
        Stream.of(List.of("run", "--out", results()), settings, List.of(methods))
            .flatMap(List::stream)
            .toArray());
    assertThat(rowsWithCommands()).hasSize(commands);
    for (List<String> row : rowsWithCommands()) {
      assertGivesTheBestStoredCircuit(row, settings);
    }
  }

  @Test
  void forFilesASuiteMemberAndAModelOnACalibratedDeviceAndOff() throws Exception {
    Path file = Cli.write(folder.resolve("it's $mine.txt"), "1 XXI\n0.7 IZZ\n0.4 YIZ\n0.01 XYZ\n");
    Cli.write(folder.resolve("all/a/twin.txt"), "1 XXI\n0.7 IZY\n0.2 ZIZ\n");
    Cli.write(folder.resolve("all/b/twin.txt"), "0.3 XXI\n0.9 IZY\n0.6 ZIZ\n");
    Path zip = folder.resolve("both.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String weight : List.of("1", "2")) {
        out.putNextEntry(new ZipEntry("member" + weight + ".txt"));
        out.write((weight + " XY\n0.5 ZI\n").getBytes(StandardCharsets.UTF_8));
      }
    }
    runAndCheck(
        List.of(
            file.toString(),
            folder.resolve("all").toString(),
            zip.toString(),
            "paper:H2O_*JW*AS2",
            "ising:lattice=4,h=0.7",
            "--qubit-order=left",
            "--time=0.8",
            "--seed=5",
            "--states=neel",
            "--error-rates=0.004"),
        14,
        "--orderings=random,mctsp",
        "--syntheses=ladder",
        "--steps=1,3",
        "--drop-budget=auto",
        "--devices=all-to-all," + MACHINE);
  }

  @Test
  void forAnOutsideCompiler() throws Exception {
    runAndCheck(
        List.of("ising:lattice=3", "--time=0.4", "--states=neel", "--error-rates=0.02"),
        2,
        "--orderings=lex",
        "--syntheses=star-ancilla-uncancelled",
        "--steps=2",
        "--devices=all-to-all," + MACHINE,
        "--compiler=plain=python3 ../examples/compilers/ladder.py");
    assertThat(rowsWithCommands()).allMatch(row -> row.get(row.size() - 1).contains("--compiler"));
  }

  @Test
  void fileThatIsNoLongerInItsFolderIsNotGuessed() throws Exception {
    Path file = Cli.write(folder.resolve("all/h.txt"), "1 XX\n0.5 ZI\n");
    Cli.ok(
        "run",
        file.getParent(),
        "--orderings=lex",
        "--error-rates=0.01",
        "--no-report",
        "--out",
        results());
    Files.move(file, folder.resolve("all/h.csv"));
    Cli.ok("report", "--results", results());
    assertThat(results().resolve("report.html"))
        .content()
        .contains("compile FILE --ordering lex --format", "do not say where")
        .doesNotContain("h.csv");
  }
}

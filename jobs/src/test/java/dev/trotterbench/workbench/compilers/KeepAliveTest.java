package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.common.Json;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.device.DeviceReader;
import dev.trotterbench.device.Machine;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.OwnJvm;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CircuitSource;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that stay alive between circuits, and compilers that are given from memory. */
@Timeout(120)
class KeepAliveTest {
  @TempDir Path folder;

  /** Each start adds its process's id to a file. The cases are chosen by the job's steps. */
  private String[] simulate(String cases, String steps) throws IOException {
    Path script =
        Cli.write(
            folder.resolve("worker.sh"),
            """
            echo $$ >> '%s'
            echo 'loading'; echo '// ready'
            while read -r job; do
              case "$job" in %s esac
              echo 'qreg q[2]; cx q[0], q[1];'; echo '// end'
            done
            """
                .formatted(folder.resolve("pids"), cases));
    return new String[] {
      "simulate",
      "ising:lattice=2",
      "--orderings=lex",
      "--engine=none",
      "--threads=1",
      "--format=json",
      "--steps=" + steps,
      "--keep-alive=mine",
      "--compiler=mine=sh " + script
    };
  }

  private static Cli run(String[] arguments, String... more) {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of(more)).toArray());
  }

  private List<Long> pids() throws IOException {
    Path file = folder.resolve("pids");
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(Long::valueOf).toList()
        : List.of();
  }

  private static List<Integer> stepsOfMine(Cli result) {
    return result.rows().stream()
        .filter(row -> row.get("compiler").asText().equals("mine"))
        .map(row -> row.get("steps").asInt())
        .toList();
  }

  @Test
  void oneProcessAnswersEveryJobOfAThread() throws IOException {
    assertThat(stepsOfMine(run(simulate("", "1,2,3")))).containsExactly(1, 2, 3);
    assertThat(pids()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sleep 100 & exit 3 | exit code 3; its standard error ends: broken wing",
        "sleep 100 | time limit of 3.0 s (--compiler-timeout); its standard error ends: broken wing"
      })
  void deathOrHangFailsItsOwnCellAlone(String fault, String message) throws Exception {
    String cases =
        """
        *'"steps":1'*) echo old news >&2;;
        *'"steps":2'*) echo broken wing >&2; %s;;
        """
            .formatted(fault);
    Cli result = run(simulate(cases, "1,2,3"), "--compiler-timeout=3");
    assertThat(stepsOfMine(result)).containsExactly(1, 3);
    assertThat(result.err()).contains(message);
    assertThat(pids()).hasSize(2);
    OrphansTest.awaitEnd(pids().get(0));
  }

  @Test
  void workerThatDiedWhileItWaitedIsReplaced() throws Exception {
    String[] arguments = simulate("", "1");
    run(arguments);
    ProcessHandle first = ProcessHandle.of(pids().get(0)).orElseThrow();
    first.destroyForcibly();
    first.onExit().get();
    assertThat(stepsOfMine(run(arguments))).containsExactly(1);
  }

  @Test
  void programThatIsNeverReadyIsToldSo() {
    Cli result =
        Cli.run("simulate", "ising:lattice=2", "--compiler=mine=true", "--keep-alive=mine");
    assertThat(result.err()).contains("before it printed '// ready', it ended with the exit code");
    assertThat(Cli.run("simulate", "paper", "--compiler=mine=true", "--keep-alive=mien").err())
        .hasLineCount(1)
        .contains("'mien' names no compiler");
  }

  @Test
  void killedJvmTakesABusyWorkerAndItsChildWithIt() throws Exception {
    String busy = "*) sleep 1000 & echo $! >> '" + folder.resolve("pids") + "'; wait;;";
    Process jvm = OwnJvm.start("256m", (Object[]) simulate(busy, "1"));
    try {
      while (pids().size() < 2) {
        Thread.sleep(10);
      }
      assertThat(pids()).allSatisfy(pid -> assertThat(ProcessHandle.of(pid)).isPresent());
    } finally {
      jvm.destroyForcibly();
    }
    for (long pid : pids()) {
      OrphansTest.awaitEnd(pid);
    }
  }

  @Test
  void compilerFromMemoryIsGivenTheCalibrationAndIsScored() throws IOException {
    String file =
        """
        {"qubits": 3, "edges": [[0, 1], [1, 2]], "two_qubit_error": [0.04, 0.02],
         "two_qubit_time": "1 us", "readout_error": [0.1, 0.2, 0.3], "t2": "1 ms"}
        """;
    Machine machine =
        DeviceReader.read(
            "m.json", new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)), text -> {});
    List<String> jobs = new ArrayList<>();
    CircuitSource source =
        job -> {
          jobs.add(job);
          return new CircuitSource.Answer("qreg q[2]; cx q[0], q[1];", 7);
        };
    Grid grid =
        Settings.of(Suites.resolve("ising:lattice=2").orElseThrow().get(0))
            .on(machine)
            .with(Axes.ORDERING, List.of("lex"))
            .against(CompilerCommand.inMemory("mine", "1", source))
            .grid();
    Compiled last = new Workbench(1).answer(grid).toList().get(1).orThrow().circuit();
    assertThat(last.origin())
        .isInstanceOfSatisfying(
            Compiled.Outside.class, outside -> assertThat(outside.seconds()).isEqualTo(7));
    JsonNode job = Json.MAPPER.readTree(jobs.get(0));
    assertThat(job.get("device_qubits").asInt()).isEqualTo(3);
    assertThat(job.at("/calibration/two_qubit_error")).hasToString("[0.04,0.02]");
    assertThat(job.at("/calibration/readout_error")).hasToString("[0.1,0.2,0.3]");
    assertThat(job.at("/calibration/t1")).hasToString("[null,null,null]");
    assertThat(job.at("/calibration/t2")).hasToString("[0.001,0.001,0.001]");
  }
}

package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in which the easy verdict is wrong, as the terminal and the report give them. */
class VerdictsTest {
  private static final String LADDER = "../examples/compilers/ladder.py";

  @TempDir Path folder;

  private Path results() {
    return folder.resolve("results");
  }

  private String run(String words, Object... more) {
    Cli result =
        Cli.run(
            Stream.of(
                    Stream.of("run", "--out", results()),
                    Stream.of(words.split(" ")),
                    Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    assertThat(result.err()).contains("report: ");
    return result.out();
  }

  private String page() throws IOException {
    return Files.readString(results().resolve("report.html")).replace("&#x3D;", "=");
  }

  private List<String> both(String printed) throws IOException {
    return List.of(printed, page());
  }

  private String mean(String column, String where) throws SQLException {
    String sql = "SELECT printf('%%.4f', avg(%s)) FROM results WHERE %s".formatted(column, where);
    return Stored.query(results(), sql).get(0).get(0).toString();
  }

  @Test
  void emptyCircuitDoesNotWinByItsSize() throws Exception {
    String printed =
        run(
            "heisenberg:lattice=30 --config ../conf/auto.json --effort 1 --time 0.1 --steps 1,8 --error-rates 0.01 --scores state-fidelity,trotter");
    assertThat(both(printed))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("No method can be named the best")
                    .doesNotContain("Best method"));
    assertThat(printed).containsPattern("r = 8\\) +0.0 +unknown");
  }

  @Test
  void oneStepDoesNotWinByItsSize() throws Exception {
    assertThat(
            both(run("heisenberg:lattice=30 --engine none --orderings mag --steps 1,4 --time 0.1")))
        .allSatisfy(
            text -> assertThat(text).contains("The choice is among: mag (r = 1); mag (r = 4)."));
    assertThat(results().resolve("figures/pareto.svg"))
        .content()
        .contains("mag (r = 1)", "mag (r = 4)");
  }

  @Test
  void doingNothingDoesNotPayForTheWinnersLayout() throws Exception {
    String grid =
        "ising:lattice=2x3 --orderings layers --effort 1 --devices line --error-rates 0.01 --time 0.15";
    List<String> texts = both(run(grid + " --syntheses network"));
    run(grid + " --syntheses none");
    String nothing = mean("state_fidelity", "synthesis = 'none'");
    assertThat(texts)
        .allSatisfy(text -> assertThat(text).contains("is worse than doing nothing", nothing));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void shotNoiseIsNoWin(int seed) throws Exception {
    String printed =
        run(
            "../examples/chain.txt --orderings mag --steps 4,5 --engine trajectory --shots 64 --error-rates 0.001 --seed",
            seed);
    assertThat(both(printed))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "Shot noise hides", ": mag (r = 4); mag (r = 5).", "beats doing nothing")
                    .doesNotContain("ahead of the next"));
    assertThat(page()).contains("<td>4 or 5</td>").doesNotContain("class=\"best\"");
  }

  @Test
  void ownHamiltoniansHaveNoIntervalAndASuiteHasOne() throws Exception {
    String flags = " --orderings mag --steps 4 --states neel --error-rates 0.001";
    String printed = run("../examples/chain.txt ising:lattice=4" + flags);
    assertThat(printed)
        .contains("The best method beats doing nothing.")
        .containsPattern("chain +0.1% +mag +" + mean("state_fidelity", "hamiltonian = 'chain'"))
        .doesNotContain("±");
    assertThat(run("paper:*JW*AS2" + flags)).contains(" ± ", "Across a suite");
    assertThat(run("paper:*JW*AS2 ../examples/chain.txt" + flags)).doesNotContain("±");
  }

  @Test
  void compilerThatFailsOnSomeIsComparedOnTheRest() throws Exception {
    Path picky =
        Cli.write(
            folder.resolve("picky.py"),
            """
            import json, subprocess, sys
            job = sys.stdin.read()
            if json.loads(job)["qubits"] > 4:
                sys.exit("too wide")
            subprocess.run([sys.executable, "%s"], input=job, text=True)
            """
                .formatted(LADDER));
    String printed =
        run(
            "paper:H2O_*JW* --orderings given --syntheses ladder --states complex --error-rates 0.001 --devices all-to-all,line",
            "--compiler=picky=python3 " + picky);
    String ours = "compiler IS NULL AND device IS NULL";
    String onAll = mean("state_fidelity", ours);
    String onFew = mean("state_fidelity", ours + " AND qubits = 4");
    String theirs = mean("state_fidelity", "compiler = 'picky' AND device IS NULL");
    assertThat(printed)
        .containsPattern("0.1% +given \\+ ladder +" + onAll)
        .containsPattern("picky +1 +" + theirs + " +given \\+ ladder +" + onFew)
        .containsPattern("complex +0.001 +2 +" + mean("hellinger_infidelity", ours) + " +– ")
        .contains("Over 1 of the 2 Hamiltonians");

    assertThat(page().split("<table>", -1))
        .filteredOn(table -> table.contains("State fidelity, 0.1%"))
        .satisfiesExactly(
            all -> assertThat(all).contains(onAll).doesNotContain("picky"),
            few -> assertThat(few).contains(onFew, "picky").doesNotContain(onAll));
    assertThat(page().lines())
        .noneMatch(
            line -> line.startsWith("<tr>") && line.contains(onAll) && line.contains(theirs));
    assertThat(Files.readAllLines(results().resolve("summary.csv")))
        .filteredOn(line -> !line.contains(",line,"))
        .map(line -> line.split(",", -1))
        .map(fields -> fields[1] + " " + fields[5] + " " + fields[19])
        .containsExactly(
            "method n subset", "given + ladder 2 ", "given + ladder 1 picky", "picky 1 picky");
    assertThat(results().resolve("figures/state-fidelity-part-2.svg")).exists();
  }

  @Test
  void circuitThatOnlyPreparesTheAnswerDoesNotWin() throws Exception {
    // Under X on every qubit, |01> becomes |10> by t = π/2. X and Y do that too, with other phases.
    Path flips = Cli.write(folder.resolve("flips.txt"), "1 XI\n1 IX\n0.1 ZZ\n0.05 XX\n0.05 YY\n");
    Path cheat =
        Cli.write(
            folder.resolve("cheat.py"),
            "print('OPENQASM 2.0; include \"qelib1.inc\"; qreg q[2]; x q[0]; y q[1];')\n");
    String printed =
        run(
            flips + " --orderings mag --states neel --error-rates 0.02 --steps 2 --time 1.5708",
            "--compiler=cheat=python3 " + cheat,
            "--compiler=honest=python3 " + LADDER);
    assertThat(
            Stored.query(
                results(),
                "SELECT max_by(coalesce(compiler, 'ours'), state_fidelity) FROM results"))
        .containsExactly(List.of("cheat"));
    assertThat(both(printed))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("cheat [falls short] is not ranked", "honest has the best mean")
                    .doesNotContain(
                        "honest [",
                        "class=\"best\">" + mean("state_fidelity", "compiler = 'cheat'")));
  }

  @Test
  void secondRunSaysWhatTheReportNames() throws Exception {
    String grid =
        "../examples/chain.txt --syntheses ladder --steps 2 --error-rates 0.005 --orderings ";
    assertThat(run(grid + "lex")).doesNotContain("this run alone");
    String printed = run(grid + "mctsp");
    String named = printed.substring(printed.indexOf("the report says:")).lines().toList().get(1);
    assertThat(printed).contains("mctsp + ladder is the only method ranked", "this run alone");
    assertThat(named).startsWith("lex + ladder has the best mean");
    assertThat(page()).contains(named);
  }
}

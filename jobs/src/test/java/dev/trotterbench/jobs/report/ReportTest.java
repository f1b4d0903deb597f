package dev.trotterbench.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.jobs.claims.Verdict;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs every experiment of conf/ into one folder, as a reader of the paper would. */
class ReportTest {
  private static final String HOSTILE = "<script>alert('x')&amp;";

  @TempDir static Path folder;
  private static Path results;

  @BeforeAll
  static void runEveryExperiment() throws IOException {
    results = folder.resolve("results");
    runWithBothMethods("six-molecules");
    runWithBothMethods("cancellation-examples");
    runWithBothMethods("cnots-to-accuracy");
    run("--config=../conf/paper.json");
    run("--config=../conf/paper-stated-method.json");
    run("--config=../conf/fidelity-two-qubit.json");
    // The slow ones are cut down, to fewer times and to two files of 8 qubits.
    runWithBothMethods("fidelity-co2", "--time=0:10:5");
    run("--config=../conf/fidelity-lih.json", "--time=0:50:5");
    run("--config=../conf/fidelity-lih-stated-method.json", "--time=0:50:5");
    runWithBothMethods(
        "gate-reduction",
        "--hamiltonians",
        "paper:*_AS2",
        "paper-8:Dimethylamine_*_JW_*",
        "paper-8:MagnesiumDihydride_*_JW_*");
    Path file = Cli.write(folder.resolve(HOSTILE + ".txt"), "1 XX\n0.5 ZI\n");
    run(
        "--hamiltonians",
        file.toString(),
        "--experiment=../=1+1 " + HOSTILE,
        "--time=1,2",
        "--states=neel",
        "--orderings=lex,qdrift",
        "--steps=1,2");
    Cli.ok("report", "--results", results);
  }

  private static void run(String... flags) {
    Cli.ok(
        Stream.concat(Stream.of("run", "--no-report", "--out", results), Stream.of(flags))
            .toArray());
  }

  private static void runWithBothMethods(String config, String... flags) {
    List<String> words = new ArrayList<>(List.of("--config=../conf/" + config + ".json"));
    words.addAll(List.of(flags));
    run(words.toArray(String[]::new));
    words.addAll(List.of("--covers=bron-kerbosch", "--paths=christofides"));
    run(words.toArray(String[]::new));
  }

  /** The first column of a query by DuckDB, which shares no code with the report. */
  private static List<String> query(String sql) throws SQLException {
    return Stored.query(results, sql).stream().map(row -> row.get(0).toString()).toList();
  }

  private static String page() throws IOException {
    return Files.readString(results.resolve("report.html"));
  }

  /** The cells of each table row in some HTML. */
  private static List<List<String>> rows(String html) {
    return matches("(?s)<tr>(.*?)</tr>", html).stream()
        .map(row -> matches("<td[^>]*>(.*?)</td>", row))
        .filter(cells -> !cells.isEmpty())
        .toList();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<List<String>> claims() throws IOException {
    return rows(matches("(?s)<th>Claim</th>(.*?)</table>", page()).get(0));
  }

  @Test
  void everyVerdictIsPinnedForThePapersMethodAndForOurs() throws IOException {
    List<List<String>> expected =
        """
        entangled state, mctsp has the lowest| HOLDS          | HOLDS
        entangled state, mctsp&#39;s least   | DIRECTION_ONLY | DIRECTION_ONLY
        span a smaller range                 | DIRECTION_ONLY | DIRECTION_ONLY
        the infidelity falls                 | HOLDS          | HOLDS
        complex state, mctsp has the lowest  | HOLDS          | HOLDS
        complex state, mctsp&#39;s least     | DIRECTION_ONLY | DIRECTION_ONLY
        on some Hamiltonian is far below     | DIRECTION_ONLY | DEPENDS
        mctsp matches the process fidelity   | HOLDS          | HOLDS
        published process fidelities         | HOLDS          | HOLDS
        published counts                     | FAILS          | FAILS
        eight commuting strings              | HOLDS          | HOLDS
        nine strings                         | HOLDS          | HOLDS
        On the fewest terms                  | HOLDS          | HOLDS
        On the most terms                    | HOLDS          | DEPENDS
        mctsp cancels more gates             | HOLDS          | HOLDS
        To reach a diamond distance          | DEPENDS        | DEPENDS
        two qubits, the grouped order        | HOLDS          | HOLDS
        two qubits, the shuffled order       | HOLDS          | HOLDS
        LiH                                  | HOLDS          | HOLDS
        CO2, mctsp with its heuristic        | HOLDS          | HOLDS
        without that heuristic               | FAILS          | FAILS
        """
            .lines()
            .map(line -> List.of(line.split(" *\\| *", -1)))
            .toList();
    assertThat(claims())
        .zipSatisfy(
            expected,
            (row, pinned) -> {
              assertThat(row.get(0)).contains(pinned.get(0)).endsWith(".");
              assertThat(row.subList(2, 4))
                  .as(row.get(0))
                  .map(cell -> cell.substring(0, cell.indexOf("<small>")))
                  .containsExactly(
                      Verdict.valueOf(pinned.get(1)).words(),
                      Verdict.valueOf(pinned.get(2)).words());
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          process fidelities         | all six agree
          counts of two-qubit gates  | all agree but C2H4, O2
          eight commuting strings    | 64 CNOTs uncancelled, 40 under lex, 36 on the shortest path
          nine strings               | 180 CNOTs uncancelled, 112 under lex, 62 on the shortest path
          the grouped order is exact | process fidelity at least 1.000000000
          """)
  void evidenceIsTheSameUnderBothMethods(String claim, String ours) throws IOException {
    assertThat(claims())
        .filteredOn(row -> row.get(0).contains(claim))
        .flatMap(row -> matches("<small>(.*?)</small>", row.get(2) + row.get(3)))
        .containsExactly(ours, ours);
  }

  @Test
  void openingRankingIsThatOfAQuery() throws Exception {
    List<String> best =
        query(
            """
            SELECT printf('%.4f %.4f', max(mean), max(control))
            FROM (SELECT error_rate, avg(state_fidelity) AS mean, avg(control_state_fidelity) AS control
              FROM results WHERE experiment IS NULL GROUP BY error_rate, ordering, cover)
            GROUP BY error_rate ORDER BY error_rate""");
    assertThat(rows(page()).subList(0, 4))
        .map(row -> row.get(2) + " " + row.get(6))
        .isEqualTo(best);
    assertThat(matches("<code>figures/(.*?)\\.svg", page()))
        .startsWith("hellinger-infidelity", "state-fidelity", "loss", "pareto");
  }

  @Test
  void bestStepsAreThoseOfAQuery() throws Exception {
    List<String> best =
        query(
            """
            SELECT max_by(steps, state_fidelity) AS steps FROM results
            WHERE initial_state = 'neel' AND time = 2 GROUP BY ordering, error_rate
            ORDER BY ordering, error_rate""");
    assertThat(
            rows(
                matches("(?s)number of steps on all-to-all at t &#x3D; 2</h3>(.*?)</table>", page())
                    .get(0)))
        .map(row -> row.get(2))
        .hasSize(8)
        .isEqualTo(best);
  }

  @Test
  void claimsFiguresAreThoseOfAQuery() throws Exception {
    List<String> minima =
        query(
            """
            SELECT printf('%.1f', 100 * (min(hellinger_infidelity) FILTER (WHERE ordering != 'mctsp')
              - min(hellinger_infidelity) FILTER (WHERE path = 'christofides')))
            FROM results WHERE experiment IS NULL AND initial_state = 'entangled'
            GROUP BY error_rate ORDER BY error_rate""");
    assertThat(results.resolve("report.html"))
        .content()
        .contains(
            "<small>as differences: %s points at 0.1%% error, %s points at 0.5%% error, %s points at 1%% error, %s points at 2%% error</small>"
                .formatted(minima.toArray()));
  }

  @Test
  void everyFigureIsAnSvgAndAPng() throws Exception {
    List<Path> svgs;
    try (Stream<Path> files = Files.list(results.resolve("figures"))) {
      svgs = files.filter(file -> file.toString().endsWith(".svg")).toList();
    }
    assertThat(svgs)
        .extracting(file -> file.getFileName().toString())
        .contains(
            "hellinger-infidelity.svg",
            "gate-reduction-by-terms.svg",
            "fidelity-lih-normalised-fidelity.svg",
            "cnots-to-accuracy-cnots-over-time.svg");
    for (Path svg : svgs) {
      var document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
      assertThat(document.getElementsByTagName("text").getLength()).isPositive();
      assertThat(document.getElementsByTagName("script").getLength()).isZero();
      assertThat(ImageIO.read(new File(svg.toString().replaceAll("svg$", "png"))).getWidth())
          .isGreaterThan(2000);
    }
  }

  @Test
  void mainFigureHasACircleForEachOutlier() throws IOException {
    int outliers =
        Cli.sql(results, "SELECT sum(size(outliers)) AS n FROM box_stats WHERE experiment IS NULL")
            .get(0)
            .get("n")
            .asInt();
    assertThat(
            Files.readString(results.resolve("figures/hellinger-infidelity.svg")).split("<circle"))
        .hasSize(outliers + 1);
    assertThat(outliers).isPositive();
  }

  @Test
  void namesStayTextInSqlAndCsv() {
    assertThat(
            Cli.sql(
                results, "SELECT DISTINCT hamiltonian FROM results WHERE initial_state = 'neel'"))
        .extracting(row -> row.get("hamiltonian").asText())
        .containsExactly(HOSTILE);
    assertThat(results.resolve("summary.csv")).content().contains("\n\"../=1+1 <script>");
  }

  @Test
  void fewValuesArePointsAndNotBoxes() throws IOException {
    BufferedImage image =
        ImageIO.read(results.resolve("figures/cancellation-examples-circuits.png").toFile());
    int[] aboveLegend = image.getRGB(0, 0, 2040, 630, null, 0, 2040);
    // Lex has two points in each of two panels, of about 120 pixels each.
    assertThat(Arrays.stream(aboveLegend).filter(pixel -> pixel == 0xffe69f00).count())
        .isBetween(350L, 600L);
  }

  @Test
  void pageRendersSortsAndFiltersOfflineInChromium() throws Exception {
    List<String> expected =
        query(
            """
            SELECT printf('%s %.4f', hamiltonian, state_fidelity) FROM results
            WHERE experiment IS NULL AND hamiltonian LIKE 'H2O%JW%' AND ordering = 'mag'
            ORDER BY state_fidelity DESC""");
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      browser.resize(1100, "light");
      browser.open(results.resolve("report.html"));
      assertThat(browser.evaluate("return document.body.outerHTML").asText())
          .contains("&lt;script&gt;alert('x')&amp;amp;", "<svg")
          .doesNotContain("<script>alert", " src=", "href=\"http");
      assertThat(
              browser.texts(
                  """
        const table = all(".scores")[0];
        table.querySelector("input").value = "h2o_ jw";
        table.querySelector("select").value = "mag";
        table.querySelector("select").dispatchEvent(new Event("input", {bubbles: true}));
        table.querySelectorAll("th button")[4].click();
        table.querySelectorAll("th button")[4].click();
        all("figure")[0].scrollIntoView();
        return [...table.querySelectorAll("tbody tr")].map(row => row.cells[0].innerText + " " + row.cells[4].innerText);"""))
          .hasSize(24)
          .isEqualTo(expected);
      int[] pixels = browser.screenshot().getRGB(0, 0, 1100, 850, null, 0, 1100);
      for (int boxColour : new int[] {0xffe69f00, 0xff56b4e9, 0xff009e73}) {
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == boxColour).count())
            .isGreaterThan(2000);
      }
    }
  }

  @Test
  void runOfOneExperimentSaysWhatItJudgesAndHowToJudgeTheRest() throws IOException {
    Path few = folder.resolve("few");
    Cli.ok("run", "--config=../conf/fidelity-two-qubit.json", "--out", few);
    Cli.ok("run", "--config=../conf/cancellation-examples.json", "--out", few);
    String page = Files.readString(few.resolve("report.html"));
    assertThat(page)
        .contains("judge 4 of the paper&#39;s 21 claims", "the other 17 with our default");
    assertThat(matches("<pre>for name in (.*?);", page).get(0).split(" "))
        .containsExactly(
            "paper",
            "six-molecules",
            "gate-reduction",
            "cnots-to-accuracy",
            "fidelity-lih",
            "fidelity-co2");
    // The flags for the paper's method must make a command too.
    String stated =
        matches("do \\./trotterbench (.*?);", page).get(1).replace("$name", "fidelity-co2");
    Cli.ok((Object[]) (stated.replace("conf/", "../conf/") + " --dry-run").split(" ", -1));
    assertThat(stated).contains("bron-kerbosch");
    assertThat(page()).contains("judge all of the paper").doesNotContain("for name in");
  }
}

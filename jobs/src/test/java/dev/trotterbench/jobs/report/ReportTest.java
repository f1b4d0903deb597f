package dev.trotterbench.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.jobs.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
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
    for (String name :
        List.of(
            "paper",
            "six-molecules",
            "cancellation-examples",
            "gate-reduction",
            "fidelity-two-qubit",
            "fidelity-co2")) {
      run("--config=../conf/" + name + ".json");
    }
    run("--config=../conf/fidelity-lih.json", "--time=0:50:1");
    run("--config=../conf/cnots-to-accuracy.json", "--time=0.5,1");
    Path file = Cli.write(folder.resolve(HOSTILE + ".txt"), "1 XX\n0.5 ZI\n");
    run(
        "--hamiltonians",
        file.toString(),
        "--experiment=../=1+1 " + HOSTILE,
        "--time=0:4",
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          process fidelities                   | holds          | all six agree
          two-qubit gate counts                | fails          | all agree but C2H4
          Eight commuting strings              | holds          | 64 → 40 → 36
          Nine strings                         | holds          | 180 → 112 → 62
          the grouped order is exact           | holds          | at least 1.000000000
          """)
  void claimIsJudgedFromTheRows(String claim, String verdict, String ours) throws IOException {
    assertThat(Files.readAllLines(results.resolve("report.html")))
        .filteredOn(line -> line.startsWith("<tr>") && line.contains(claim))
        .singleElement()
        .asString()
        .contains("class=\"" + verdict + "\"", ours);
  }

  @Test
  void claimsFiguresAreThoseOfAQuery() throws IOException {
    List<JsonNode> minima =
        Cli.sql(
            results,
            """
            SELECT format_number(100 * (min(hellinger_infidelity) FILTER (WHERE ordering != 'mctsp')
              - min(hellinger_infidelity) FILTER (WHERE ordering = 'mctsp')), 1) AS points
            FROM results WHERE experiment IS NULL AND initial_state = 'entangled'
            GROUP BY error_rate ORDER BY error_rate""");
    assertThat(results.resolve("report.html"))
        .content()
        .contains(
            minima.stream()
                .map(row -> row.get("points").asText())
                .collect(Collectors.joining(", ", "(in points: ", ")")));
  }

  @Test
  void noClaimIsLeftUnjudged() {
    assertThat(results.resolve("report.html")).content().doesNotContain("Not run");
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
  void pageRendersOfflineInChromium() throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(bin -> Path.of(bin, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(chromium.isPresent(), "needs chromium on the PATH");
    Path screenshot = folder.resolve("page.png");
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1100,900",
                "--screenshot=" + screenshot,
                "--dump-dom",
                results.resolve("report.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    Path dom = folder.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    assertThat(dom)
        .content()
        .contains("&lt;script&gt;alert('x')&amp;amp;", "<svg")
        .doesNotContain("<script", " src=", "href=\"http");
    int[] pixels = ImageIO.read(screenshot.toFile()).getRGB(0, 0, 1100, 700, null, 0, 1100);
    for (int boxColour : new int[] {0xffe69f00, 0xff56b4e9, 0xff009e73}) {
      assertThat(Arrays.stream(pixels).filter(pixel -> pixel == boxColour).count())
          .isGreaterThan(2000);
    }
  }
}

package dev.trotterbench.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.jobs.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads reports in Chromium, as on a phone and on a desktop. */
class PageInBrowserTest {
  @TempDir static Path folder;

  private static Browser browser;

  /** Eighteen methods on two devices, observables with hardware and times, and older rows. */
  @BeforeAll
  static void writeReports() throws IOException {
    browser = new Browser(folder.resolve("profile"));
    Cli.ok(
        "run",
        "ising:lattice=3",
        "heisenberg:lattice=3",
        "--states=neel",
        "--error-rates=0.005",
        "--syntheses=star-ancilla,ladder",
        "--steps=1,2,4",
        "--devices=all-to-all,../conf/devices/trapped-ion.json",
        "--out",
        folder.resolve("many"));
    Cli.ok("run", "--config=../conf/cancellation-examples.json", "--out", folder.resolve("claims"));
    MadeUpFolder.write(folder.resolve("observables"));
    FileUtils.copyDirectory(
        new File("src/test/resources/first-release/results"), folder.resolve("older").toFile());
    for (String name : List.of("observables", "older")) {
      Cli.ok("report", "--results", folder.resolve(name));
    }
  }

  @AfterAll
  static void closeBrowser() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  private static void open(String name, int width, String colourScheme) throws IOException {
    browser.resize(width, colourScheme);
    browser.open(folder.resolve(name).resolve("report.html"));
  }

  @ParameterizedTest
  @CsvSource({
    "many, 390",
    "many, 1400",
    "observables, 390",
    "observables, 1400",
    "older, 390",
    "older, 1400",
    "claims, 390"
  })
  void everythingFitsOrSaysThatItScrolls(String name, int width) throws IOException {
    open(name, width, "light");
    browser.evaluate("all('details').forEach(one => one.open = true)");
    assertThat(browser.evaluate("return document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(width);
    assertThat(
            browser.texts(
                "return all('svg text').map(text => text.getBoundingClientRect().width && text.getScreenCTM()).filter(Boolean).map(to => 11 * Math.hypot(to.a, to.b))"))
        .as("the pixels of the smallest font in a figure")
        .isNotEmpty()
        .allMatch(size -> Double.parseDouble(size) > 10);
    assertThat(
            browser.texts(
                "return all('.scroll').filter(box => box.scrollWidth > box.clientWidth + 1).filter(box => box.matches('.cards') || !box.previousSibling.innerText.includes('sideways') || box.previousSibling.hidden).map(box => box.innerText)"))
        .as("verdicts that are cut off, and tables that do not say so")
        .isEmpty();
    assertThat(
            browser.texts(
                "return all('nav a').map(link => document.querySelector(link.hash).textContent)"))
        .isEqualTo(browser.texts("return all('h2, h3').map(title => title.textContent)"));
    assertThat(browser.texts("return all('h3').map(title => title.textContent)"))
        .allMatch(title -> title.matches(".* on \\S+.*|The devices side by side.*"));
  }

  @Test
  void darkThemeCoversThePageAndItsFigures() throws IOException {
    for (String scheme : List.of("light", "dark")) {
      open("observables", 390, scheme);
      browser.evaluate("all('figure')[0].scrollIntoView()");
      int[] pixels = browser.screenshot().getRGB(0, 0, 370, 850, null, 0, 370);
      assertThat(Arrays.stream(pixels).map(pixel -> pixel >> 8 & 0xff).average().orElseThrow())
          .isCloseTo(scheme.equals("dark") ? 30 : 245, within(15.0));
    }
  }

  @Test
  void filtersStillHoldAfterBack() throws IOException {
    open("many", 1400, "light");
    browser.evaluate(
        "const list = all('.scores select')[0]; list.selectedIndex = 2; ['input', 'change'].forEach(name => list.dispatchEvent(new Event(name, {bubbles: true})))");
    String shown = "return [all('.scores select')[0].value, all('.scores output')[0].textContent]";
    assertThat(browser.texts(shown)).containsExactly("lex (r = 2)", "2 of 2 rows");
    browser.open(folder.resolve("older/report.html"));
    browser.back();
    assertThat(browser.texts(shown)).containsExactly("lex (r = 2)", "2 of 2 rows");
  }

  @Test
  void longTableSortsByNumberUnderAFixedHeader() throws IOException {
    open("many", 1400, "light");
    String table =
        "const box = all('details').find(one => one.innerText.startsWith(\"Every method's\")).querySelector('.scroll');";
    assertThat(
            browser.texts(
                table
                    + "[...box.querySelectorAll('button')].at(-1).click(); return [...box.querySelectorAll('td:last-child')].map(cell => cell.textContent)"))
        .hasSize(18)
        .map(Double::valueOf)
        .isSorted();
    assertThat(
            browser
                .evaluate(
                    table
                        + "box.closest('details').open = true; box.style.height = '200px'; box.scrollTop = 150; return box.querySelector('th').getBoundingClientRect().top - box.getBoundingClientRect().top")
                .asDouble())
        .isCloseTo(0, within(1.0));
  }

  @Test
  void winnerIsDrawnAndMarkedAndTheSummaryHasThePagesNames() throws Exception {
    open("many", 1400, "light");
    String winner = browser.texts("return all('.winner').map(cell => cell.textContent)").get(0);
    assertThat(winner).contains("ladder");
    assertThat(
            browser
                .texts(
                    "return all('figure').find(one => one.innerText.includes('figures/state-fidelity')).querySelector('svg').textContent.split('\\n').map(line => line.trim())")
                .toString())
        .contains(winner);
    assertThat(
            browser.texts(
                "return all('summary').map(one => one.textContent).filter(text => /against.*all-to-all/.test(text))"))
        .hasSize(2)
        .allMatch(title -> title.startsWith(winner.substring(2)));
    List<String[]> lines =
        Files.readAllLines(folder.resolve("many/summary.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(lines.stream().map(fields -> fields[1]).distinct())
        .hasSize(18)
        .containsExactlyInAnyOrderElementsOf(
            browser.texts(
                "return [...all('.scores select')[0].options].slice(1).map(one => one.text)"));
    assertThat(lines).map(fields -> fields[18]).containsOnly("all-to-all", "trapped-ion");
    assertThat(folder.resolve("many/figures/pareto.svg")).content().contains("Mean CNOTs", winner);
  }
}

package dev.trotterbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.rows.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples, and holds its tables to the code. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  private static String page(String name) throws IOException {
    return Files.readString(ROOT.resolve("docs").resolve(name));
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  static Stream<String> commands() throws IOException {
    return matches("(?m)^\\./trotterbench (.*)$", page("commands.md"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsSomething(String command) {
    assertThat(Cli.ok(words(command.replace("conf/", "../conf/"))).out()).isNotBlank();
  }

  private static Object[] words(String command) {
    return matches("('[^']*'|\"[^\"]*\"|\\S+)", command)
        .map(word -> word.replaceAll("^['\"]|['\"]$", ""))
        .toArray();
  }

  @Test
  void tutorialPrintsWhatItShowsAndEndsWithTheBestCircuit(@TempDir Path results)
      throws IOException {
    List<String> printed =
        matches("(?m)^\\./trotterbench (.*)$", page("tutorial.md"))
            .map(
                command ->
                    command
                        .replace("examples/", "../examples/")
                        .replace("chain-results", results.toString()))
            .map(command -> Cli.ok(words(command)).out())
            .toList();
    assertThat(printed.get(0)).contains("0.3 [Z0]");
    assertThat(printed.get(1))
        .contains(matches("(?s)```text\n(.*?)```", page("tutorial.md")).toList());
    String[] best = printed.get(3).lines().toList().get(1).split(" +");
    assertThat(page("tutorial.md"))
        .contains("--ordering %s --synthesis %s --steps %s ".formatted((Object[]) best));
    assertThat(printed.get(4).lines().filter(line -> line.startsWith("cx ")))
        .hasSize(Integer.parseInt(best[3]));
  }

  @Test
  void queriesGiveRows(@TempDir Path results) throws IOException {
    Cli.ok("run", "--hamiltonians", "paper:H2_*", "--no-report", "--out", results);
    assertThat(matches("(?s)```sql\n(.*?)```", page("results.md")))
        .isNotEmpty()
        .allSatisfy(query -> assertThat(Cli.sql(results, query)).isNotEmpty());
  }

  @Test
  void everyColumnAndKeyIsDescribed() throws IOException {
    assertThat(page("results.md"))
        .contains(Column.ALL.stream().map(column -> '`' + column.sqlName() + '`').toList());
    assertThat(page("commands.md"))
        .contains(Key.all().stream().map(key -> '`' + key.configName() + '`').toList());
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path file : Stream.concat(docs, Stream.of(ROOT.resolve("README.md"))).toList()) {
        assertThat(matches("]\\((?!http)([^)]+)", Files.readString(file)))
            .allSatisfy(link -> assertLeadsSomewhere(file, link.split("#")));
      }
    }
  }

  private static void assertLeadsSomewhere(Path from, String[] link) throws IOException {
    Path file = link[0].isEmpty() ? from : from.resolveSibling(link[0]);
    assertThat(file).exists();
    if (link.length > 1) {
      assertThat(
              matches("(?m)^#+ (.*)$", Files.readString(file))
                  .map(
                      heading ->
                          heading
                              .toLowerCase(Locale.ROOT)
                              .replaceAll("[^\\w -]", "")
                              .replace(' ', '-')))
          .as(from.toString())
          .contains(link[1]);
    }
  }
}

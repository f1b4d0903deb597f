package dev.trotterbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Runs the manual's examples, and checks its links and its length. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  private static String page(String name) throws IOException {
    return Files.readString(ROOT.resolve("docs").resolve(name));
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static List<Path> manual() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(docs, Stream.of(ROOT.resolve("README.md"))).toList();
    }
  }

  private static Stream<String> commandsOf(String text) {
    return matches("(?s)```sh\n(.*?)```", text)
        .flatMap(block -> matches("(?m)^\\./trotterbench (.*)$", block))
        .map(command -> command.replaceAll(" (conf|examples)/", " ../$1/"));
  }

  static Stream<String> commands() throws IOException {
    return commandsOf(page("commands.md") + page("hamiltonians.md") + page("observables.md"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandPrintsSomething(String command) {
    assertThat(Cli.ok(words(command)).out()).isNotBlank();
  }

  private static Object[] words(String command) {
    return matches("('[^']*'|\"[^\"]*\"|\\S+)", command)
        .map(word -> word.replaceAll("^['\"]|['\"]$", ""))
        .toArray();
  }

  @Test
  void tutorialPrintsWhatItShowsAndItsLineGivesTheCircuitAgain(@TempDir Path results)
      throws IOException {
    for (String step : page("tutorial.md").split("(?=```sh)", -1)) {
      for (String command : commandsOf(step).toList()) {
        String out =
            Cli.ok(words(command.replace("chain.qasm", results.resolve("chain.qasm").toString())))
                .out();
        assertThat(out.replace("../examples/", "examples/"))
            .contains(matches("(?s)```text\n(.*?)```", step).toList());
      }
    }
    String advised =
        matches("(?m)^trotterbench (compile .*)$", page("tutorial.md")).findFirst().orElseThrow();
    assertThat(Cli.ok(words(advised.replace(" examples/", " ../examples/"))).out())
        .isEqualTo(Files.readString(results.resolve("chain.qasm")));
  }

  @Test
  void queriesGiveRows(@TempDir Path results) throws IOException {
    Cli.ok("run", "--hamiltonians", "paper:H2_*", "--no-report", "--out", results);
    assertThat(matches("(?s)```sql\n(.*?)```", page("results.md")))
        .isNotEmpty()
        .allSatisfy(query -> assertThat(Cli.sql(results, query)).isNotEmpty());
  }

  @Test
  void manualStaysShort() throws IOException {
    long words = 0;
    for (Path file : manual()) {
      words += matches("(\\S+)", Files.readString(file)).count();
    }
    assertThat(words).isLessThan(18_000);
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    for (Path file : manual()) {
      assertThat(matches("]\\((?!http)([^)]+)", Files.readString(file)))
          .allSatisfy(link -> assertLeadsSomewhere(file, link.split("#")));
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

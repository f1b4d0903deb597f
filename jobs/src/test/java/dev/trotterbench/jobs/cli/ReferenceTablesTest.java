package dev.trotterbench.jobs.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.common.Method;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.rows.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Makes the manual's reference tables from the declarations in the code, and fails where a page has
 * another. With {@code -Dtrotterbench.writeDocs=true} it rewrites the pages.
 */
class ReferenceTablesTest {
  private static final String REWRITE = "trotterbench.writeDocs";
  private static final Path COLUMN_SOURCE =
      Path.of("../workbench/src/main/java", Column.class.getName().replace('.', '/') + ".java");

  @Test
  void commands() throws IOException {
    assertTable(
        "commands.md",
        "commands",
        List.of("Command", "What it does", "Flags, apart from the settings"),
        new CommandLine(Main.class)
            .getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.helpCommand())
                .map(
                    command ->
                        List.of(
                            code(usage(command)),
                            command.usageMessage().description()[0],
                            ownFlags(command))));
  }

  private static String usage(CommandSpec command) {
    return command.name()
        + command.positionalParameters().stream()
            .map(word -> " " + word.paramLabel() + (word.isMultiValue() ? "..." : ""))
            .collect(joining());
  }

  private static String ownFlags(CommandSpec command) {
    List<String> settings = Key.all().stream().map(key -> "--" + key.flagName()).toList();
    return command.options().stream()
        .filter(flag -> !flag.usageHelp() && !flag.versionHelp())
        .filter(flag -> Stream.of(flag.names()).noneMatch(settings::contains))
        .map(OptionSpec::longestName)
        .map(ReferenceTablesTest::code)
        .collect(joining(", "));
  }

  @Test
  void settings() throws IOException {
    assertTable(
        "commands.md",
        "settings",
        List.of("Flag", "Meaning (and default)"),
        Key.all().stream().map(key -> List.of(code(flag(key)), meaning(key))));
  }

  private static String flag(Key key) {
    return "--" + key.flagName() + " " + key.label() + (key.kind() == Key.Kind.LIST ? ",..." : "");
  }

  private static String meaning(Key key) {
    String byDefault = key.byDefault();
    return key.help() + (byDefault == null ? "" : " (" + byDefault + ")");
  }

  @Test
  void methods() throws IOException {
    assertMethods("orderings", TrotterCompiler.orderings());
    assertMethods("covers", Orderings.covers());
    assertMethods("paths", Orderings.paths());
    assertMethods("syntheses", Syntheses.all());
  }

  private static void assertMethods(String setting, List<? extends Method> methods)
      throws IOException {
    assertTable(
        "methods.md",
        setting,
        List.of(code("--" + setting), "Description"),
        methods.stream()
            // The tests' own plugins are no part of the product.
            .filter(method -> home(method.getClass()).equals(home(Method.class)))
            .map(method -> List.of(code(method.name()), method.description())));
  }

  private static String home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().toString();
  }

  @Test
  void columns() throws IOException {
    String source = Files.readString(COLUMN_SOURCE);
    assertTable(
        "results.md",
        "columns",
        List.of("Column", "Type", "Meaning"),
        Column.ALL.stream()
            .sorted(Comparator.comparing(Column::sqlName))
            .map(
                column ->
                    List.of(
                        code(column.sqlName()),
                        column.type().name().toLowerCase(Locale.ROOT),
                        comment(column, source))));
  }

  private static String comment(Column column, String source) {
    Matcher comment = Pattern.compile("/\\*\\* (.*)\\. \\*/\\s+" + column + "\\(").matcher(source);
    assertThat(comment.find()).as("%s has a Javadoc comment of one line", column).isTrue();
    return comment.group(1);
  }

  private static void assertTable(
      String page, String name, List<String> header, Stream<List<String>> rows) throws IOException {
    Path file = Path.of("../docs", page);
    String text = Files.readString(file);
    String mark = "<!-- generated:" + name + " -->\n";
    assertThat(text).containsOnlyOnce(mark);
    int start = text.indexOf(mark) + mark.length();
    int end = text.indexOf("<!-- /generated -->", start);
    String table =
        Stream.concat(Stream.of(header, header.stream().map(any -> "---").toList()), rows)
            .map(row -> row.stream().map(ReferenceTablesTest::cell).collect(joining(" | ")))
            .collect(joining(" |\n| ", "\n| ", " |\n\n"));
    if (Boolean.getBoolean(REWRITE)) {
      Files.writeString(file, text.substring(0, start) + table + text.substring(end));
    } else {
      assertThat(text.substring(start, end))
          .as("the %s of docs/%s; run this test with -D%s=true to rewrite", name, page, REWRITE)
          .isEqualTo(table);
    }
  }

  /** A name that help text puts in single quotes is code in Markdown. */
  private static String cell(String text) {
    return text.replace("|", "\\|").replaceAll("\\B'([\\w-]+)'\\B", "`$1`");
  }

  private static String code(String text) {
    return '`' + text + '`';
  }
}

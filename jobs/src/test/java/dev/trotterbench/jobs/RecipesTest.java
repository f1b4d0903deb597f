package dev.trotterbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes the changes that docs/extending.md shows, on a copy of the code, and runs the result. */
class RecipesTest {
  private static final Pattern DIFF = Pattern.compile("(?s)```diff\n--- (\\S+)\n(.*?)```");

  @TempDir Path folder;

  @Test
  void newAxisAndNewScoreReachTheRowsAndTheReport() throws Exception {
    Path results = folder.resolve("results");
    String grid = "paper:H2O_*_JW_*_AS2 --states=complex ";
    Cli.ok(
        (Object[]) ("run --no-report " + grid + "--error-rates=0.01 --out " + results).split(" "));
    Cli run =
        OwnJvm.runPatched(
            compileRecipes(),
            ("run " + grid + "--error-rates=0.01 --noise-scale=1,2 --out " + results).split(" "));

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("3 cells computed and 3 cells already stored");
    String doubled =
        Cli.ok(
                (Object[])
                    ("run " + grid + "--error-rates=0.02 --out " + folder.resolve("doubled"))
                        .split(" "))
            .out()
            .lines()
            .filter(line -> line.startsWith("2%"))
            .findFirst()
            .orElseThrow();
    // Twice the noise is a condition of its own, and not a rival of the same methods.
    assertThat(run.out().lines().map(line -> line.replaceAll(" +", " ")))
        .contains(doubled.replaceAll(" +", " ").replaceFirst("2%", "1%, noise × 2"))
        .anyMatch(line -> line.startsWith("1% mctsp"));
    assertThat(results.resolve("report.html")).content().contains("1%, noise × 2");
    assertThat(
            Stored.query(
                results,
                "SELECT DISTINCT noise_scale, rotations = terms FROM '"
                    + results.resolve("rows/part-000002.parquet")
                    + "'"))
        .containsExactly(List.of(2.0, true));
  }

  private Path compileRecipes() throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (MatchResult diff :
        DIFF.matcher(Files.readString(Path.of("../docs/extending.md"))).results().toList()) {
      Path original =
          Path.of("../workbench/src/main/java/dev/trotterbench/workbench", diff.group(1));
      String source = sources.getOrDefault(diff.group(1), Files.readString(original));
      assertThat(source).containsOnlyOnce(side(diff.group(2), '+'));
      sources.put(
          diff.group(1), source.replace(side(diff.group(2), '+'), side(diff.group(2), '-')));
    }
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(Cli.write(folder.resolve(source.getKey()), source.getValue()).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classes;
  }

  private static String side(String diff, char leftOut) {
    return diff.lines()
        .filter(line -> line.charAt(0) != leftOut)
        .map(line -> line.substring(1))
        .collect(Collectors.joining("\n"));
  }
}

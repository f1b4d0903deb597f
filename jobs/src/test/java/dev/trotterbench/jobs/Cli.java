package dev.trotterbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.jobs.cli.Main;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command line, run in this JVM. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(code, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  public static Cli ok(Object... args) {
    Cli result = run(args);
    assertThat(result.exitCode).as(result.err).isZero();
    return result;
  }

  public static List<JsonNode> simulate(Object... args) {
    return ok(Stream.concat(Stream.of("simulate", "--format=json"), Stream.of(args)).toArray())
        .rows();
  }

  public static List<JsonNode> sql(Path results, String query) {
    return ok("sql", "--results", results, "--format=json", query).rows();
  }

  /** The grid of some flags. Spaces separate a flag's words. */
  public static Grid grid(Map<Key, String> flags) {
    Map<Key, Setting> settings = new HashMap<>();
    flags.forEach(
        (key, value) -> settings.put(key, new Setting(key.flagName(), List.of(value.split(" ")))));
    return new Settings(null, settings, warning -> {}).grid();
  }

  /** The grid of settings such as "orderings=lex,mag steps=2". */
  public static Grid grid(String settings) {
    return grid(
        Stream.of(settings.split(" "))
            .map(setting -> setting.split("=", 2))
            .collect(Collectors.toMap(pair -> Key.named(pair[0], "test"), pair -> pair[1])));
  }

  public List<JsonNode> rows() {
    try {
      List<JsonNode> rows = new ArrayList<>();
      new ObjectMapper().readTree(out).forEach(rows::add);
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}

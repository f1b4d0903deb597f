package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Python that runs the built-in adapters, and the versions of its packages. */
public final class Python {
  private static final int LIMIT_SECONDS = 60;

  /** The working directory leaves the path first, since its files may have come from anyone. */
  private static final String PRINT_VERSIONS =
      """
      import sys
      sys.path = [folder for folder in sys.path if folder]
      from importlib import metadata
      for name in sys.argv[1:]:
          for found in list(metadata.distributions(name=name))[:1]:
              print(name + '==' + found.version)
      """;

  private Python() {}

  /** It is looked up where it is started, so an executor may have its own. */
  public static String executable() {
    return Stream.of(
            System.getProperty("trotterbench.python"), System.getenv("TROTTERBENCH_PYTHON"))
        .filter(name -> name != null && !name.isBlank())
        .findFirst()
        .orElse("python3");
  }

  /**
   * Each package's version by its name.
   *
   * @throws BadInputException with the command that installs all that are missing
   */
  public static Map<String, String> versions(List<String> packages) {
    if (packages.isEmpty()) {
      return Map.of();
    }
    Map<String, String> versions =
        ask(packages)
            .lines()
            .map(line -> line.split("==", 2))
            .filter(parts -> parts.length == 2)
            .collect(
                Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, next) -> first));
    List<String> missing = packages.stream().filter(name -> !versions.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "a package is missing; run '%s -m pip install %s', or set TROTTERBENCH_PYTHON to a Python that has it"
              .formatted(executable(), String.join(" ", missing)));
    }
    return versions;
  }

  private static String ask(List<String> packages) {
    List<String> words = new ArrayList<>(List.of(executable(), "-c", PRINT_VERSIONS));
    words.addAll(packages);
    try {
      Process process =
          new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
          throw new IOException("it did not list its packages");
        }
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot run '%s' as Python 3; set TROTTERBENCH_PYTHON to one, and there run 'pip install %s'"
              .formatted(executable(), String.join(" ", packages)),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while Python listed its packages");
    }
  }
}

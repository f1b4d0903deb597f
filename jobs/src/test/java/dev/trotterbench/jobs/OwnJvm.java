package dev.trotterbench.jobs;

import dev.trotterbench.jobs.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A command line in a JVM of its own, which has no Vector API, as under a plain spark-submit. */
public final class OwnJvm {
  private OwnJvm() {}

  public static Process start(String heap, Object... args) throws IOException {
    return command(heap, "", args).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** With some classes in place of ours, and with what it prints. */
  public static Cli runPatched(Path classes, String... args)
      throws IOException, InterruptedException {
    Path out = classes.resolve("out");
    Cli run =
        finish(
            command("2g", classes + File.pathSeparator, (Object[]) args)
                .redirectOutput(out.toFile())
                .start());
    return new Cli(run.exitCode(), Files.readString(out), run.err());
  }

  private static ProcessBuilder command(String heap, String firstClasses, Object... args)
      throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Files.readAllLines(Path.of("../conf/jvm.options")).stream()
        .filter(line -> line.startsWith("-") && !line.startsWith("--add-modules"))
        .forEach(words::add);
    Stream.concat(
            Stream.of(
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-Dlog4j2.configurationFile=../conf/log4j2.properties",
                "-cp",
                firstClasses + System.getProperty("java.class.path"),
                Main.class.getName()),
            Stream.of(args).map(Object::toString))
        .forEach(words::add);
    return new ProcessBuilder(words);
  }

  public static Cli run(String heap, Object... args) throws IOException, InterruptedException {
    return finish(start(heap, args));
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), "", err);
  }
}

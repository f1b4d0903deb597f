package dev.trotterbench.workbench.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.OwnJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time limits only end a test that would otherwise wait for ever. */
@Timeout(50)
class OrphansTest {
  @TempDir Path folder;

  private Object[] simulate(String script) throws IOException {
    Path file = Cli.write(folder.resolve("mine.sh"), script.formatted(folder.resolve("pid")));
    return new Object[] {
      "simulate",
      "ising:lattice=2",
      "--orderings=lex",
      "--engine=none",
      "--compiler=mine=sh " + file
    };
  }

  private long child() throws Exception {
    Path file = folder.resolve("pid");
    while (!Files.exists(file) || !Files.readString(file).endsWith("\n")) {
      Thread.sleep(10);
    }
    return Long.parseLong(Files.readString(file).strip());
  }

  /** An ended child may linger as a zombie, which has no command. */
  static void awaitEnd(long pid) throws InterruptedException {
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      Thread.sleep(10);
    }
  }

  @ParameterizedTest
  @CsvSource({"echo 'qreg q[2];', 0", "exit 3, 1"})
  void childOfAProgramThatHasEndedIsEnded(String last, int exitCode) throws Exception {
    Cli result = Cli.run(simulate("(sleep 100 >/dev/null 2>&1 & echo $! > '%s'); " + last));
    assertThat(result.exitCode()).isEqualTo(exitCode);
    awaitEnd(child());
  }

  @Test
  void stoppedJvmTakesItsProgramsWithIt() throws Exception {
    Process jvm = OwnJvm.start("256m", simulate("(sleep 100 & echo $! > '%s'); sleep 100"));
    long child = child();
    assertThat(ProcessHandle.of(child)).isPresent();
    jvm.destroy();
    awaitEnd(child);
  }

  @Test
  void psFindsAnOrphanToo() throws Exception {
    assumeTrue(Files.exists(Path.of("/bin/ps")));
    ProcessFamily family = new ProcessFamily();
    try {
      String script = "sleep 100 & echo $! > \"$0\"";
      family
          .start(new ProcessBuilder("sh", "-c", script, folder.resolve("pid").toString()), folder)
          .waitFor();
      assertThat(family.markedInPs()).extracting(ProcessHandle::pid).containsExactly(child());
    } finally {
      family.end();
    }
  }
}

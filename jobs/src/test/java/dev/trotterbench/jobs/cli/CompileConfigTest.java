package dev.trotterbench.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileConfigTest {
  @TempDir Path folder;

  private Path config(String fields) throws IOException {
    Cli.write(folder.resolve("h.txt"), "0.1 XX\n0.9 ZI\n0.5 YZ\n");
    return Cli.write(folder.resolve("grid.json"), "{" + fields + "}");
  }

  @Test
  void configGivesWhatTheSameFlagsGiveAndFlagsOverrideIt() throws IOException {
    Path config =
        config(
            "\"hamiltonians\": [\"h.txt\"], \"orderings\": [\"mag\"], \"steps\": 2, \"states\": [\"neel\"], \"compiler\": [\"never=false\"]");
    Path file = folder.resolve("h.txt");
    assertThat(Cli.ok("compile", "--config", config, "--format=qasm2").out())
        .isEqualTo(Cli.ok("compile", file, "--ordering=mag", "--steps=2", "--format=qasm2").out());
    assertThat(Cli.ok("compile", "--config", config, "--ordering=lex").out())
        .isEqualTo(Cli.ok("compile", file, "--ordering=lex").out())
        .isNotEqualTo(Cli.ok("compile", "--config", config).out());
    assertThat(Cli.ok("compile", file, "--config", config("")).out())
        .isEqualTo(Cli.ok("compile", file).out());
  }

  @Test
  void refusalNamesWhatIsMissing() throws IOException {
    Path config = config("\"steps\": [1, 2]");
    assertThat(Cli.run("compile", "--config", config).err()).contains("compile needs a FILE");
    assertThat(Cli.run("compile", folder.resolve("h.txt"), "--config", config).err())
        .hasLineCount(1)
        .contains("give one value to --steps");
  }
}

package dev.trotterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.testing.RandomInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFileTest {
  /** Past its first megabyte, a file's numbers go through another parser. */
  @Test
  void numbersKeepEveryBit(@TempDir Path folder) throws IOException {
    Hamiltonian written = RandomInputs.hamiltonian(new Random(1), 31, 50_000);
    StringBuilder text = new StringBuilder();
    HamiltonianWriter.write(written, "terms", text);
    Path file = Files.writeString(folder.resolve("large.txt"), text);

    assertThat(Files.size(file)).isGreaterThan(2L << 20);
    assertThat(HamiltonianReader.read(file).hamiltonian().contentHash())
        .isEqualTo(written.contentHash());
  }
}

package dev.trotterbench.workbench.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
  private static final String CLEAN =
      """
      {
        "experiment": "Schrödinger",
        "hamiltonians": ["paper:H2_*"],
        "orderings": ["lex", "mag"],
        "error_rates": [0.001, 0.02],
        "time": -0.5
      }
      """;

  @TempDir Path folder;

  static Stream<String> typedVariants() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(" ", "\t"),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace("-0.5", "−0.5"),
        CLEAN.replace("-0.5", "-.5,"),
        CLEAN.replace('"', '”'),
        CLEAN.replace('"', '\''),
        CLEAN.replace("lex", "LEX").replace("error_rates", "Error-Rates"),
        CLEAN.replace("[0.001, 0.02]", "\"0,001; 0,02\""),
        CLEAN.replace("[\"lex\", \"mag\"]", "\"lex,mag\""),
        "// ours\n" + CLEAN.replace(",\n", ", # so\n\n"),
        "My first grid\n\n" + CLEAN,
        "\ufeff" + CLEAN);
  }

  @ParameterizedTest
  @MethodSource("typedVariants")
  void typedFileGivesTheCleanGrid(String text) throws IOException {
    assertClean(text.getBytes(StandardCharsets.UTF_8), Map.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void wideEncodingsGiveTheCleanGrid(String charset) throws IOException {
    assertClean(CLEAN.getBytes(Charset.forName(charset)), Map.of());
  }

  @Test
  void codePageIsNamedByItsFlag() throws IOException {
    assertClean(
        CLEAN.getBytes(Charset.forName("IBM850")),
        Map.of(Key.ENCODING, new Setting("--encoding", List.of("IBM850"))));
  }

  @Test
  void flagsOverrideTheFileWhichOverridesThePaper() throws IOException {
    Grid grid =
        read(
            CLEAN.getBytes(StandardCharsets.UTF_8),
            Map.of(Axes.ERROR_RATE.key(), new Setting("--error-rates", List.of("0:0.3:0.1"))));
    assertThat(grid.values(Axes.ERROR_RATE)).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(grid.circuits()).hasSize(2);
    assertThat(grid.values(Axes.SHOTS)).containsExactly(8192);
  }

  @Test
  void paperConfigStatesTheDefaults() {
    assertThat(new Settings("../conf/paper.json", Map.of(), warning -> {}).asTyped())
        .isEqualTo(new Settings(null, Map.of(), warning -> {}).asTyped());
  }

  @Test
  void pathsAreTakenFromTheFilesFolder() throws IOException {
    Cli.write(folder.resolve("data/h.txt"), "1 XZ\n");
    assertThat(
            read("{\"hamiltonians\": \"data/*.txt\"}".getBytes(StandardCharsets.UTF_8), Map.of())
                .hamiltonians())
        .extracting(NamedHamiltonian::name)
        .containsExactly("h");
  }

  @Test
  void damagedFileGivesAGridOrOneLine() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        assertThat(
                read(Arrays.copyOf(bytes, bytes.length - random.nextInt(3)), Map.of()).circuits())
            .isNotEmpty();
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 299);
  }

  private void assertClean(byte[] bytes, Map<Key, Setting> flags) throws IOException {
    Grid grid = read(bytes, flags);
    assertThat(grid.values(Axes.EXPERIMENT)).containsExactly("Schrödinger");
    assertThat(grid.values(Axes.ERROR_RATE)).containsExactly(0.001, 0.02);
    assertThat(grid.circuits())
        .extracting(point -> point.get(Axes.ORDERING), point -> point.get(Axes.TIME))
        .containsExactly(tuple("lex", -0.5), tuple("mag", -0.5));
  }

  private Grid read(byte[] bytes, Map<Key, Setting> flags) throws IOException {
    return new Settings(
            Files.write(folder.resolve("grid.json"), bytes).toString(), flags, warning -> {})
        .grid();
  }
}

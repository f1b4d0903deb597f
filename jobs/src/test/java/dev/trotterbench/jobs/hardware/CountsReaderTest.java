package dev.trotterbench.jobs.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in counts/ are the tools' own, from make_counts.py. */
class CountsReaderTest {
  private static final ExportIndex.Entry WIDE =
      new ExportIndex.Entry("id", "id.qasm", 11, List.of(4, 9, 0, 7, 1, 10, 2, 3, 6, 5), Map.of());
  private static final ExportIndex.Entry NARROW =
      new ExportIndex.Entry("id", "id.qasm", 4, List.of(2, 0, 1), Map.of());
  private static final CountsFlags NONE = new CountsFlags(null, null);

  @TempDir Path folder;

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/counts", name + ".txt"));
  }

  private CountsReader reader(String text, ExportIndex.Entry circuit) throws IOException {
    return new CountsReader(
        Location.of(Cli.write(folder.resolve("id.json"), text).toString()), circuit);
  }

  private static List<Integer> outcomes(Histogram counts) {
    return counts.weights().keySet().stream().map(BigInteger::intValueExact).toList();
  }

  /** A file that needs a flag is refused without it. */
  @ParameterizedTest
  @CsvSource({
    "qiskit-printed,,, true",
    "qiskit-integers,,, true",
    "qiskit-integers-printed,,, true",
    "qiskit-memory,,, true",
    "qiskit-result,,, false",
    "qiskit-sampler,,, false",
    "qiskit-quasi,, BITS, false",
    "cirq-keys,,, false",
    "cirq-result,,, false",
    "cirq-tuples,,, false",
    "cirq-histogram, LEFT,, false",
    "tket-shots,,, false",
    "tket-counts,,, false",
    "tket-printed,,, false",
    "tket-array,,, false",
    "braket-result,,, false",
    "braket-printed, LEFT,, false",
    "pennylane-printed, LEFT,, false"
  })
  void everyToolGivesTheSameOutcomes(
      String name, BitOrder order, IntegerKeys integers, boolean warns) throws IOException {
    CountsReader reader = reader(sample(name), WIDE);
    CountsFlags flags = new CountsFlags(order, integers);
    Histogram counts = reader.read(flags);
    assertThat(outcomes(counts)).containsExactly(0b01_0000_0011, 0b01_0000_1011);
    assertThat(counts.shots()).isEqualTo(name.equals("qiskit-quasi") ? null : 12);
    assertThat(reader.warning(flags).isPresent()).isEqualTo(warns);
    if (!flags.equals(NONE)) {
      assertThatThrownBy(() -> reader.read(NONE))
          .hasMessageContaining(order != null ? "--bit-order left" : "--integer-keys bits");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"measurement_counts": {"001": 5}}         |       |        | 4 | as Braket has it
          {"measurement_counts": {"001": 5}}         | RIGHT |        | 1 |
          {"measurements": [[0, 0, 1]]}              | RIGHT |        | 1 | as --bit-order says
          {"results": [{"data": {"counts": {"0x1": 5}}}]} | LEFT |    | 4 | as --bit-order says
          {"0 01": 5}                                | LEFT  |        | 4 | as --bit-order says
          {"4": 5}                                   |       |        | 4 | --integer-keys qubits is for IonQ
          {"4": 5}                                   |       | QUBITS | 1 |
          {"4": 1.0}                                 |       | QUBITS | 1 |
          {"histogram": {"4": 1.0}}                  |       |        | 1 |
          {"histogram": {"4": 1.0}}                  |       | BITS   | 4 |
          {"12": 1.0}                                |       |        | 1 |
          {"7": 1.0}                                 |       |        | 7 |
          {"101": 1.0}                               |       |        | 5 |
          {"results": [{"data": {"c": {"samples": ["0x3"], "num_bits": 3}}}]} | | | 3 |
          defaultdict(<class 'int'>, {'011': np.int64(2)}) | RIGHT |  | 3 |
          [{'011': tensor(2, requires_grad=True)}]   | LEFT  |        | 6 |
          """)
  void flagDecidesFirstAndThenTheForm(
      String text, BitOrder order, IntegerKeys integers, int outcome, String warning)
      throws IOException {
    CountsReader reader = reader(text, NARROW);
    CountsFlags flags = new CountsFlags(order, integers);
    assertThat(outcomes(reader.read(flags))).containsExactly(outcome);
    if (warning == null) {
      assertThat(reader.warning(flags)).isEmpty();
    } else {
      assertThat(reader.warning(flags).orElseThrow()).contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"001": 2147483647, "010": 1}       | more than the limit of 2,147,483,647 shots
          {"001": 1e400}                      | more than the limit of 2,147,483,647 shots
          {(10, 1): 5}                        | is not an outcome
          {011: 5}                            | a bit string needs quotes
          array([[0, 0, 1], ..., [0, 1, 1]])  | values are missing
          {"job": {"id": 3}}                  | expected counts as Qiskit
          [{"001": 1}, {"001": 2}]            | the list has 2 entries
          {"001": 1} {"001": 2}               | expected the end of the file
          """)
  void faultIsNamed(String text, String cause) {
    assertThatThrownBy(() -> reader(text, NARROW).read(NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void wholeNumbersMayHaveAPointOrQuotes() throws IOException {
    assertThat(reader("{'shots': 1000.0, 'histogram': {'4': 1.0}}", NARROW).read(NONE).shots())
        .isEqualTo(1000);
    assertThat(reader("{'001': '12', '011': 3.0}", NARROW).read(NONE).shots()).isEqualTo(15);
  }

  @Test
  void sizeAndDepthAreBounded() throws IOException {
    assertThatThrownBy(() -> reader("\n" + "[".repeat(5000), NARROW))
        .hasMessageEndingWith("id.json, line 2: more than the limit of 32 nested brackets");
    Path huge = folder.resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(CountsReader.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> new CountsReader(Location.of(huge.toString()), NARROW))
        .hasMessageContaining("the counts are past the limit of");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "qiskit-sampler",
        "cirq-keys",
        "cirq-result",
        "tket-shots",
        "tket-counts",
        "tket-array",
        "braket-result"
      })
  void damagedFileGivesCountsOrOneLine(String name) throws IOException {
    Random random = new Random(5);
    String clean = sample(name);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder text = new StringBuilder(clean);
      text.setCharAt(random.nextInt(text.length()), "0-19[]{}\",e.x".charAt(random.nextInt(13)));
      try {
        assertThat(reader(text.toString(), WIDE).read(NONE).shots()).isPositive();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).startsWith(folder.toString()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }
}

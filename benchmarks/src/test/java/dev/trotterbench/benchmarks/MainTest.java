package dev.trotterbench.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.common.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource({"exact nothing, unknown table 'nothing'", "--data, authors/", "--data src, authors/"})
  void refusesBadArgumentsBeforeMeasuring(String arguments, String message) {
    assertThatThrownBy(() -> Main.run(List.of(arguments.split(" ")), System.out))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theBundledSuitesStandInUpToEightQubits() {
    assertThat(BenchmarkInputs.BUNDLED.all(4)).hasSize(79);
    assertThat(BenchmarkInputs.BUNDLED.get("Ethanol AS4").hamiltonian().qubits()).isEqualTo(8);
    assertThat(BenchmarkInputs.BUNDLED.find("H2O AS6")).isEmpty();
  }

  @Test
  void aTableHasThreeDigitsAndFullRows() {
    Markdown table = new Markdown("a", "b", "c");
    table.row(Markdown.seconds(0.00051234), Markdown.ratio(1456.7), Markdown.bytes(2.014e8));
    table.row(Markdown.seconds(12.34));

    assertThat(table.toString().lines())
        .containsExactly(
            "| a | b | c |",
            "| --- | --- | --- |",
            "| 0.512 ms | 1,460× | 201 MB |",
            "| 12.3 s |  |  |");
  }

  @Test
  void aBenchmarkRunsInAForkedJvm() {
    Jmh jmh = new Jmh(ExactBenchmark.class, BenchmarkInputs.BUNDLED).with("hamiltonian", "H2O AS2");

    assertThat(jmh.cold().seconds()).isPositive();
  }
}

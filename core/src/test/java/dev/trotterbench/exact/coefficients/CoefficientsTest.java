package dev.trotterbench.exact.coefficients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoefficientsTest {
  @Test
  void rowsKeepTheirValuesWhenTheCollectorMovesThem() {
    List<Coefficients> arrays = Stream.generate(() -> Coefficients.lines(3)).limit(50).toList();
    for (Coefficients rows : arrays) {
      IntStream.range(0, 24).forEach(i -> rows.values()[rows.at(0) + i] = i + 1);
    }

    System.gc();

    for (Coefficients rows : arrays) {
      rows.realign();
      assertThat(IntStream.range(0, 24)).allMatch(i -> rows.values()[rows.at(0) + i] == i + 1);
    }
    // Later JVMs tell the address only under a flag, and otherwise nothing ever moves.
    assumeThat(Runtime.version().feature()).isLessThan(24);
    assertThat(arrays.stream().map(rows -> rows.at(0)).distinct()).hasSizeGreaterThan(1);
  }
}

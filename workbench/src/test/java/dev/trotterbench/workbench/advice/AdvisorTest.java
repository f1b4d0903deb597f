package dev.trotterbench.workbench.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.rows.Column;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdvisorTest {
  @Test
  void ranksTheBestFirst() {
    Settings settings =
        new Settings(
            null,
            Map.of(Key.HAMILTONIANS, new Setting("FILE", List.of("ising:lattice=3"))),
            warning -> {});
    Advice advice = new Advisor(new Workbench(1)).advise(settings, line -> {});
    assertThat(advice.isWorthRunning()).isTrue();
    assertThat(advice.rows().get(0).columns().get(Column.CNOTS))
        .isEqualTo(advice.circuit().circuit().cnots());
  }
}

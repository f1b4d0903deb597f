package dev.trotterbench.workbench.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.Cli;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompileLineTest {
  /** Each cell's line must stand for that cell's circuit and no other. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "orderings=lex,mctsp,qdrift steps=1,3 trotter_order=1 time=-0.5,1 seed=7",
        "orderings=tuned syntheses=network effort=1,2 objective=depth,count gates=cx,rzz",
        "orderings=mctsp covers=bron-kerbosch paths=christofides diamond_target=0.1",
        "orderings=mag drop_budget=auto,0,1e-7 devices=all-to-all,line,../conf/devices/trapped-ion.json"
      })
  void lineLeadsBackToTheCellsCircuit(String settings) {
    Grid grid = Cli.grid("hamiltonians=ising:lattice=3 states=neel " + settings);
    for (Point circuit : grid.circuits()) {
      for (Point cell : grid.cells(circuit)) {
        String line = CompileLine.of(cell, "ising:lattice=3", grid.config()).orElseThrow();
        Map<Key, String> flags = new HashMap<>(Map.of(Key.HAMILTONIANS, "ising:lattice=3"));
        for (Key key : Key.all()) {
          String flag = Objects.requireNonNullElse(key.singular(), key.flagName());
          Matcher given = Pattern.compile(" --" + flag + "[ =](\\S+)").matcher(line);
          if (given.find()) {
            flags.put(key, given.group(1));
          }
        }
        assertThat(Cli.grid(flags).circuits()).as(line).containsExactly(circuit);
      }
    }
  }

  @Test
  void outsideCompilerAndReadOptionsAreAsTyped() {
    Point place = Point.ORIGIN.with(Axes.DROP_BUDGET, 0.0).with(Axes.STEPS, 2);
    Map<String, List<String>> config =
        Map.of(
            "keep_alive",
            List.of("other"),
            "compiler",
            List.of("other=true", "qiskit", "mine=python3 'my tool.py'"),
            "active_space",
            List.of("4", "4"));
    assertThat(CompileLine.of(place.with(Axes.COMPILER, "mine"), "-a $b.txt", config))
        .contains(
            "trotterbench compile './-a $b.txt' --active-space 4,4 --steps 2 --compiler 'mine=python3 '\\''my tool.py'\\''' --format qasm3");
    assertThat(CompileLine.of(place.with(Axes.COMPILER, "other"), "h.txt", config).orElseThrow())
        .contains(" --compiler other=true --keep-alive other ");
    assertThat(CompileLine.of(place.with(Axes.COMPILER, "qiskit"), "h.txt", config).orElseThrow())
        .contains(" --compiler qiskit --format");
    assertThat(CompileLine.of(place.with(Axes.COMPILER, "from-a-file"), "h.txt", config)).isEmpty();
    assertThat(CompileLine.of(place.with(Axes.DEVICE, "unknown"), "h.txt", config)).isEmpty();
  }
}

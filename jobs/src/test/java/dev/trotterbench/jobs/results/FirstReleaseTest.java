package dev.trotterbench.jobs.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trotterbench.jobs.Cli;
import dev.trotterbench.jobs.Stored;
import dev.trotterbench.workbench.plan.CellIds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Commit 4233f8e ran each config of the folder first-release into its results. For every method
 * whose revision stands, today's code must give those ids and values.
 */
class FirstReleaseTest {
  private static final Path FOLDER = Path.of("src/test/resources/first-release");
  private static final Path RESULTS = FOLDER.resolve("results");

  /** The methods whose output has changed since, on purpose. */
  private static final Pattern REVISED = Pattern.compile("(network|tuned)@1");

  @ParameterizedTest
  @ValueSource(strings = {"orderings", "covers", "syntheses", "trajectories", "sizes", "search"})
  void sameCommandGivesTheSameRows(String name) throws Exception {
    Path config = FOLDER.resolve(name + ".json");
    List<Object> command = new ArrayList<>(List.of("--config", config));
    new ObjectMapper()
        .readTree(config.toFile())
        .get("hamiltonians")
        .forEach(h -> command.add(h.asText()));
    Map<String, JsonNode> today = new HashMap<>();
    Cli.simulate(command.toArray()).forEach(row -> today.put(row.get("cell_id").asText(), row));
    List<String> columns =
        Stored.query(RESULTS, "DESCRIBE results").stream().map(row -> (String) row.get(0)).toList();
    List<List<Object>> stored =
        Stored.query(
            RESULTS, "FROM results WHERE coalesce(experiment, 'orderings') = '" + name + "'");
    assertThat(stored).hasSameSizeAs(today.keySet());
    List<List<Object>> standing =
        stored.stream()
            .filter(row -> !REVISED.matcher((String) row.get(columns.indexOf("revision"))).find())
            .filter(row -> !today.containsKey(CellIds.propagated((String) row.get(0))))
            .toList();
    assertThat(standing).isNotEmpty();
    for (List<Object> row : standing) {
      assertThat(today).containsKey((String) row.get(0));
      for (int i = 0; i < columns.size(); i++) {
        assertSame(columns.get(i), today.get(row.get(0)).get(columns.get(i)), row.get(i));
      }
    }
    assertThat(Cli.ok("run", "--config", config, "--out", RESULTS, "--dry-run").out())
        .containsPattern("already stored +" + standing.size() + "\n");
  }

  @Test
  void wideCellThatItLeftUnscoredIsScoredAndShownOnce(@TempDir Path folder) {
    Path results = folder.resolve("results");
    Cli.ok("merge", RESULTS, "--out", results);
    String wide = "SELECT engine, local_fidelity > 0.25 AS scored FROM latest WHERE qubits = 70";
    assertThat(Cli.sql(results, wide)).hasToString("[{\"engine\":\"none\",\"scored\":null}]");
    Object[] run = {
      "run", "--config", FOLDER.resolve("sizes.json"), "--out", results, "--no-report"
    };
    assertThat(Cli.ok(run).err()).contains("1 cell computed and 2 cells already stored");
    assertThat(Cli.ok(run).err()).contains("0 cells computed");
    assertThat(Cli.sql(results, wide))
        .hasToString("[{\"engine\":\"propagation\",\"scored\":true}]");
  }

  /** The last bits of a sine may differ between machines; one shot more moves a value by 1e-5. */
  private static void assertSame(String column, JsonNode today, Object stored) {
    if (stored instanceof Double number && !column.endsWith("_seconds")) {
      assertThat(today.asDouble(Double.NaN)).as(column).isCloseTo(number, within(1e-11));
    } else if (!column.endsWith("_seconds")) {
      assertThat(today.asText()).as(column).isEqualTo(String.valueOf(stored));
    }
  }
}

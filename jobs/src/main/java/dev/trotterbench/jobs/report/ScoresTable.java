package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.workbench.rows.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Every Hamiltonian's scores, in a table that scores.js sorts and filters.
 *
 * <p>As markup the rows would take megabytes, so they travel as one string of numbers. Semicolons
 * part the rows and commas the fields. A name is its place among its column's options. A score is
 * counted in units of its last decimal, and "x" if it is missing. An empty field repeats the one
 * above it.
 */
final class ScoresTable {
  /** About half a megabyte. */
  private static final int MAX_ROWS = 20_000;

  private record Score(String title, ToDoubleFunction<Sample> figure, int decimals) {
    Score(String title, Column column, int decimals) {
      this(title, sample -> sample.get(column), decimals);
    }
  }

  private static final List<Score> SCORES =
      List.of(
          new Score("State fidelity", Column.STATE_FIDELITY, 4),
          new Score("With no noise", Column.NOISELESS_STATE_FIDELITY, 4),
          new Score("Doing nothing", Sample::controlStateFidelity, 4),
          new Score("Local fidelity, if converged", Sample::localFidelity, 4),
          new Score(
              "Its error bar",
              sample ->
                  Double.isNaN(sample.localFidelity())
                      ? Double.NaN
                      : sample.estimate(Column.LOCAL_FIDELITY).bar(),
              4),
          new Score("Hellinger infidelity", Column.HELLINGER_INFIDELITY, 4),
          new Score("Chance of no error", Column.SUCCESS_PROBABILITY, 4),
          new Score("Process fidelity", Column.PROCESS_FIDELITY, 4),
          new Score("Commutator norm", Column.COMMUTATOR_NORM, 3),
          new Score("CNOTs", Column.CNOTS, 0),
          new Score("CNOT depth", Column.TWO_QUBIT_DEPTH, 0));

  private record Row(Group group, Sample sample) {}

  private final List<Row> rows = new ArrayList<>();
  private final List<Map<String, Object>> columns = new ArrayList<>();
  private final List<Function<Row, String>> fields = new ArrayList<>();

  private ScoresTable(Experiment experiment) {
    for (Group group : experiment.groups()) {
      group.samples().forEach(sample -> rows.add(new Row(group, sample)));
    }
    rows.sort(Comparator.comparing(row -> row.sample.hamiltonian()));
  }

  static void write(Page page, Experiment experiment) {
    ScoresTable table = new ScoresTable(experiment);
    page.heading("Every Hamiltonian's scores" + experiment.onDevice());
    page.paragraph("Click a heading to sort by it. The boxes under the headings filter the rows.");
    if (table.rows.size() > MAX_ROWS) {
      page.notice(
          "The table has room for the first %s of %s. 'trotterbench sql' reads them all."
              .formatted(Amounts.count(MAX_ROWS, "row"), Amounts.count(table.rows.size(), "row")));
      table.rows.subList(MAX_ROWS, table.rows.size()).clear();
    }
    table.addColumns(experiment);
    page.scores(table.columns, table.data());
  }

  private void addColumns(Experiment experiment) {
    Map<Variant, String> labels = experiment.labels();
    addNames("Hamiltonian", true, row -> row.sample.hamiltonian());
    addNames("Method", false, row -> Objects.requireNonNull(labels.get(row.group.variant())));
    if (experiment.times().size() > 1) {
      addNames("Time", false, row -> Numbers.plain(row.group.time()));
    }
    if (!experiment.states().isEmpty()) {
      addNames("State", false, row -> String.valueOf(row.group.state()));
    }
    if (experiment.noiseSettings().stream().anyMatch(noise -> noise.errorRate() != null)) {
      addNames(
          "Rate",
          false,
          row -> row.group.noise().errorRate() == null ? "–" : row.group.noise().label());
    }
    for (Score score : SCORES) {
      if (experiment.has(score.figure)) {
        double unit = Math.pow(10, score.decimals);
        columns.add(Map.of("title", score.title, "decimals", score.decimals));
        fields.add(row -> field(score.figure.applyAsDouble(row.sample) * unit));
      }
    }
  }

  /** Names sort in the order in which they first appear. */
  private void addNames(String title, boolean searched, Function<Row, String> name) {
    Map<String, String> places = new LinkedHashMap<>();
    rows.forEach(row -> places.putIfAbsent(name.apply(row), Integer.toString(places.size())));
    columns.add(
        Map.of("title", title, searched ? "search" : "choice", Map.of("names", places.keySet())));
    fields.add(row -> Objects.requireNonNull(places.get(name.apply(row))));
  }

  /** A value too small for the column's decimals keeps its own digits. */
  private static String field(double units) {
    if (!Double.isFinite(units)) {
      return "x";
    }
    return units == 0 || Math.abs(units) >= 1
        ? Long.toString(Math.round(units))
        : new BigDecimal(units, new MathContext(2)).toString();
  }

  private String data() {
    StringJoiner lines = new StringJoiner(";");
    String[] above = new String[fields.size()];
    for (Row row : rows) {
      StringJoiner line = new StringJoiner(",");
      for (int i = 0; i < above.length; i++) {
        String field = fields.get(i).apply(row);
        line.add(field.equals(above[i]) ? "" : field);
        above[i] = field;
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }
}

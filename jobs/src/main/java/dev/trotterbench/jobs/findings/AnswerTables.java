package dev.trotterbench.jobs.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tables of an {@link Answer}. */
final class AnswerTables {
  private static final String UNDECIDED = "cannot tell";

  private record Row(Optional<String> hamiltonian, Contest contest) {
    Optional<Ranking> ranking() {
      return contest instanceof Ranking ranking ? Optional.of(ranking) : Optional.empty();
    }
  }

  private record ApartRow(Ranking ranking, Ranking.Apart apart) {}

  private final Experiment experiment;
  private final Function<Variant, String> label;
  private final boolean hasStates;

  AnswerTables(Experiment experiment, Function<Variant, String> label) {
    this.experiment = experiment;
    this.label = label;
    hasStates = !experiment.states().isEmpty();
  }

  /** A row for each noise setting. */
  Listing winners(List<Contest> contests) {
    return winners("", contests.stream().map(c -> new Row(Optional.empty(), c)).toList());
  }

  /** The same for each Hamiltonian by itself. */
  Listing byHamiltonian(List<OwnAnswer> answers) {
    return winners(
        "Each Hamiltonian by itself",
        answers.stream()
            .map(own -> new Row(Optional.of(own.hamiltonian()), own.contest()))
            .toList());
  }

  private Listing winners(String title, List<Row> rows) {
    Listing.Columns<Row> columns = Listing.over(rows);
    columns.addOptional("Hamiltonian", Row::hamiltonian);
    columns.addOptional("Error rate", row -> rate(row.contest));
    columns.add("Best method", row -> row.contest.winner().map(label).orElse(UNDECIDED));
    columns.addOptional(
        rows.stream()
                .flatMap(row -> row.ranking().stream())
                .anyMatch(r -> r.measure() == Measure.LOCAL_FIDELITY)
            ? "Ahead so far"
            : "Ahead in these shots",
        row ->
            row.ranking().filter(r -> r.winner().isEmpty()).map(r -> r.top().variant()).map(label));
    for (Measure measure : Measure.values()) {
      columns.addOptional(
          "Mean " + measure.words(),
          row -> row.ranking().filter(r -> r.measure() == measure).map(r -> r.describe(r.top())));
    }
    columns.addOptional(
        "Runner-up",
        row -> row.ranking().flatMap(Ranking::runnerUp).map(next -> label.apply(next.variant())));
    boolean hasInterval =
        rows.stream()
            .flatMap(row -> row.ranking().flatMap(Ranking::overRunnerUp).stream())
            .anyMatch(lead -> lead.margin() > 0);
    columns.addOptional(
        hasInterval ? "Lead (95%)" : "Lead",
        row -> row.ranking().flatMap(r -> r.overRunnerUp().map(l -> l.describe(r.measure()))));
    columns.addOptional(
        "Won–lost",
        row ->
            row.ranking()
                .filter(any -> row.hamiltonian.isEmpty())
                .flatMap(Ranking::overRunnerUp)
                .map(AnswerTables::wonAndLost));
    columns.addOptional("Doing nothing", row -> row.ranking().flatMap(Ranking::describeControl));
    columns.addOptional("Lead over it", row -> row.ranking().flatMap(AnswerTables::overControl));
    return columns.titled(title);
  }

  private static String wonAndLost(PairedComparison lead) {
    return lead.wins() + "–" + lead.losses();
  }

  private static Optional<String> overControl(Ranking ranking) {
    return ranking
        .overDoingNothing(ranking.top())
        .map(lead -> (ranking.knowsBestControl() ? "" : "≤ ") + lead.describe(ranking.measure()));
  }

  private Optional<String> rate(Contest contest) {
    return Optional.of(contest.noise().label()).filter(any -> hasStates);
  }

  /** The methods that are not ranked, each beside the best ranked one on its own cells. */
  Listing apart(List<Ranking> rankings) {
    List<ApartRow> rows = new ArrayList<>();
    rankings.forEach(
        ranking -> ranking.apart().forEach(one -> rows.add(new ApartRow(ranking, one))));
    Listing.Columns<ApartRow> columns = Listing.over(rows);
    columns.addOptional("Error rate", row -> rate(row.ranking));
    columns.add("Method", row -> label.apply(row.apart.own().variant()));
    columns.add("Hamiltonians", row -> Long.toString(row.apart.own().samples().hamiltonians()));
    columns.add("Its mean", row -> row.ranking.describe(row.apart.own()));
    columns.add("Best ranked method there", row -> label.apply(row.apart.rival().variant()));
    columns.add("That one's mean", row -> row.ranking.describe(row.apart.rival()));
    columns.add("Lead", row -> row.apart.lead().describe(row.ranking.measure()));
    columns.add("Won–lost", row -> wonAndLost(row.apart.lead()));
    return columns.titled("The methods that are not ranked, each on the cells that it has");
  }

  /** One for each cohort. Error rates that have the same circuits share a table. */
  List<Listing> tradeOffs(List<ParetoFront> fronts, Function<List<Contest>, String> at) {
    Map<Listing, List<Contest>> tables = new LinkedHashMap<>();
    for (ParetoFront widest : fronts) {
      for (ParetoFront front : ParetoFront.of(experiment.under(widest.noise()))) {
        tables.computeIfAbsent(tradeOff(front), unseen -> new ArrayList<>()).add(widest);
      }
    }
    List<Listing> titled = new ArrayList<>();
    tables.forEach((table, alike) -> titled.add(table.titled(table.title() + at.apply(alike))));
    return titled;
  }

  private Listing tradeOff(ParetoFront front) {
    Listing.Columns<ParetoFront.Mean> columns = Listing.over(front.points());
    columns.add("Method", point -> label.apply(point.variant()));
    columns.add("Mean CNOTs", point -> Measure.CNOTS.format(point.cnots()));
    if (front.isCalibrated()) {
      columns.add("Chance of no error", point -> digits(Math.exp(-point.noise())));
    }
    columns.add(
        front.isEstimated() ? "Trotter error (estimate)" : "Trotter error",
        point -> point.hasError() ? describe(point.error()) : "unknown");
    columns.addOptional(
        "Beaten by", point -> front.betterThan(point).map(ParetoFront.Mean::variant).map(label));
    boolean isWhole = front.cohort().hamiltonians() == experiment.hamiltonians().size();
    return columns.titled(
        "Noise against Trotter error"
            + (isWhole ? "" : " on " + front.cohort().shareOf(experiment)));
  }

  private static String describe(Estimate error) {
    return digits(error.value() < Estimate.TIE ? 0 : error.value())
        + (error.error() > 0 ? " ± " + digits(error.margin(1)) : "");
  }

  /** Errors and chances span many powers of ten. */
  private static String digits(double value) {
    return new BigDecimal(value, new MathContext(4)).toString();
  }
}

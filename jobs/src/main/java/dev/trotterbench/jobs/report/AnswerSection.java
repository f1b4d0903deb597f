package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Contest;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Ranking;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The report's opening: which method to use, and with how many steps. */
final class AnswerSection {

  private AnswerSection() {}

  static void write(Page page, Experiment atOneTime, Answer answer, Commands commands) {
    page.heading("Which method should I use" + atOneTime.whereAndWhen() + "?");
    page.lead(String.join(" ", answer.sentences()));
    page.paragraph(Glossary.device(atOneTime));
    for (Listing table : answer.tables()) {
      page.cards(
          table.title().isEmpty()
              ? table
              : table.titled(table.title() + "," + atOneTime.onDevice()),
          false);
    }
    answer.caveats().forEach(page::notice);
    if (!answer.rankings().isEmpty()) {
      page.footnote(
          (atOneTime.has(Sample::stateFidelity)
                  ? "State fidelity is 1 where a noisy circuit gives exactly the right state. It is averaged over Hamiltonians and initial states. Doing nothing prepares the state in the best known way, and stops. "
                  : "")
              + "Won–lost counts Hamiltonians. "
              + String.join(" ", answer.intervals()));
    }
    page.define(Glossary.of(atOneTime));
    everyMethod(page, answer, atOneTime.onDevice());
    new OwnAnswersSection(atOneTime, answer, commands).write(page);
    bestSteps(page, atOneTime);
  }

  private static void everyMethod(Page page, Answer answer, String onDevice) {
    record Row(Ranking ranking, Ranking.Entry entry) {
      boolean wins() {
        return ranking.winner().equals(Optional.of(entry.variant()));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Ranking ranking : answer.rankings()) {
      ranking.entries().forEach(entry -> rows.add(new Row(ranking, entry)));
    }
    if (!rows.isEmpty()) {
      page.foldedTable(
          Listing.over(rows)
              .add("Error rate", row -> row.ranking.noise().label())
              .add(
                  "Place",
                  row -> row.entry.estimate().hasConverged() ? row.ranking.place(row.entry) : "–")
              .add(
                  "Method",
                  row ->
                      new Page.Marked(
                          (row.wins() ? "★ " : "") + answer.label(row.entry.variant()),
                          row.wins() ? "winner" : ""))
              .add("Ranked by", row -> row.ranking.measure().words())
              .add("Mean", row -> row.ranking.describe(row.entry))
              .add("Median", 4, row -> row.entry.median())
              .add(
                  "Behind the first by",
                  row ->
                      row.entry.variant().equals(row.ranking.top().variant())
                          ? "–"
                          : row.ranking.behindTop(row.entry).describe(row.ranking.measure()))
              .add(
                  "Process fidelity",
                  4,
                  row -> row.entry.samples().meanOfAll(Sample::processFidelity))
              .add("CNOTs", 1, row -> row.entry.samples().mean(Sample::cnots))
              .titled("Every method's place" + onDevice));
    }
  }

  /** More steps lessen the Trotter error and add noise, so the best number depends on the rate. */
  private static void bestSteps(Page page, Experiment atOneTime) {
    List<Variant> variants = atOneTime.variants();
    List<Variant> methods = variants.stream().map(Variant::withoutFormula).distinct().toList();
    List<Ranking> rankings = new ArrayList<>();
    for (Variant method : methods) {
      Experiment own = atOneTime.where(group -> group.variant().withoutFormula().equals(method));
      if (own.variants().size() > 1) {
        for (Contest contest : Contest.byNoise(own)) {
          if (contest instanceof Ranking ranking && ranking.entries().size() > 1) {
            rankings.add(ranking);
          }
        }
      }
    }
    if (!rankings.isEmpty()) {
      page.heading("The best number of steps" + atOneTime.whereAndWhen());
      page.tableOrFold(
          stepsTable(rankings, methods).titled("For each method" + atOneTime.onDevice()));
    }
  }

  private static Listing stepsTable(List<Ranking> rankings, List<Variant> methods) {
    return Listing.over(rankings)
        .add("Method", r -> r.top().variant().withoutFormula().labelAmong(methods))
        .add("Error rate", r -> r.noise().label())
        .add("Steps", r -> values(r.contenders(), Axes.STEPS, "searched", " or "))
        .add("Order", r -> values(r.contenders(), Axes.TROTTER_ORDER, "–", " or "))
        .add("Ranked by", r -> r.measure().words())
        .add("Mean", r -> r.describe(r.top()))
        .add("Lead over the next", r -> r.overRunnerUp().orElseThrow().describe(r.measure()))
        .add(
            "Steps compared",
            r -> values(r.cohort().members().variants(), Axes.STEPS, "searched", ", "))
        .add("Hamiltonians", r -> r.cohort().hamiltonians())
        .untitled();
  }

  private static String values(
      List<Variant> variants, Axis<Integer> axis, String absent, String separator) {
    return variants.stream()
        .map(variant -> variant.place().find(axis).map(String::valueOf).orElse(absent))
        .distinct()
        .collect(Collectors.joining(separator));
  }
}

package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Contest;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Ranking;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The report's opening: which method to use, and with how many steps. */
final class AnswerSection {
  private static final int MAX_HAMILTONIANS = 200;

  private AnswerSection() {}

  static void write(Page page, Experiment atOneTime, Answer answer) {
    page.heading(answer.title());
    page.lead(String.join(" ", answer.sentences()));
    for (Listing table : answer.tables()) {
      if (!table.title().isEmpty()) {
        page.paragraph(table.title() + ":");
      }
      page.table(table.header(), table.rows());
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
    answer
        .byHamiltonian(MAX_HAMILTONIANS)
        .ifPresent(table -> page.foldedTable(table.title(), table.header(), table.rows()));
    everyMethod(page, answer);
    bestSteps(page, atOneTime);
  }

  private static void everyMethod(Page page, Answer answer) {
    List<List<String>> rows = new ArrayList<>();
    for (Ranking ranking : answer.rankings()) {
      for (Ranking.Entry entry : ranking.entries()) {
        rows.add(
            List.of(
                ranking.noise().label(),
                Long.toString(ranking.place(entry)),
                answer.label(entry.variant()),
                ranking.measure().words(),
                ranking.describe(entry),
                Numbers.fixed(entry.samples().meanOfAll(Sample::processFidelity), 4),
                Numbers.fixed(entry.samples().mean(Sample::cnots), 1)));
      }
    }
    if (rows.isEmpty()) {
      return;
    }
    page.foldedTable(
        "Every method's place",
        List.of("Error rate", "Place", "Method", "Ranked by", "Mean", "Process fidelity", "CNOTs"),
        rows);
  }

  /** More steps lessen the Trotter error and add noise, so the best number depends on the rate. */
  private static void bestSteps(Page page, Experiment atOneTime) {
    List<Variant> variants = atOneTime.variants();
    List<Variant> methods = variants.stream().map(Variant::withoutFormula).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    for (Variant method : methods) {
      Experiment own = atOneTime.where(group -> group.variant().withoutFormula().equals(method));
      if (own.variants().size() > 1) {
        for (Contest contest : Contest.byNoise(own)) {
          if (contest instanceof Ranking ranking && ranking.entries().size() > 1) {
            rows.add(stepsRow(method.labelAmong(methods), ranking));
          }
        }
      }
    }
    if (!rows.isEmpty()) {
      page.heading("The best number of steps" + atOneTime.whereAndWhen());
      page.table(
          List.of(
              "Method",
              "Error rate",
              "Steps",
              "Order",
              "Ranked by",
              "Mean",
              "Lead over the next",
              "Steps compared",
              "Hamiltonians"),
          rows);
    }
  }

  private static List<String> stepsRow(String method, Ranking ranking) {
    return List.of(
        method,
        ranking.noise().label(),
        values(ranking.contenders(), Axes.STEPS, "searched", " or "),
        values(ranking.contenders(), Axes.TROTTER_ORDER, "–", " or "),
        ranking.measure().words(),
        ranking.describe(ranking.top()),
        ranking.overRunnerUp().map(lead -> lead.describe(ranking.measure())).orElse("–"),
        values(ranking.cohort().members().variants(), Axes.STEPS, "searched", ", "),
        Integer.toString(ranking.cohort().hamiltonians()));
  }

  private static String values(
      List<Variant> variants, Axis<Integer> axis, String absent, String separator) {
    return variants.stream()
        .map(variant -> variant.place().find(axis).map(String::valueOf).orElse(absent))
        .distinct()
        .collect(Collectors.joining(separator));
  }
}

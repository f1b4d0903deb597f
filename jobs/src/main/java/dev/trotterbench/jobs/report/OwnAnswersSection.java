package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.Answer;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Measure;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.OwnAnswer;
import dev.trotterbench.jobs.findings.Ranking;
import dev.trotterbench.jobs.findings.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Each Hamiltonian's best circuit on one device at one time, with the command that gives it. */
final class OwnAnswersSection {
  private static final int MAX_HAMILTONIANS = 500;
  private static final int MAX_OPEN_ROWS = 24;
  private static final int MAX_NAMED = 6;

  private final Experiment atOneTime;
  private final Answer answer;
  private final Commands commands;

  OwnAnswersSection(Experiment atOneTime, Answer answer, Commands commands) {
    this.atOneTime = atOneTime;
    this.answer = answer;
    this.commands = commands;
  }

  void write(Page page) {
    List<String> names = atOneTime.hamiltonians();
    List<OwnAnswer> rows = answer.ownAnswers(MAX_HAMILTONIANS);
    if (rows.isEmpty()) {
      return;
    }
    page.heading(
        (names.size() > 1 ? "Each Hamiltonian's best circuit" : "The best circuit")
            + atOneTime.whereAndWhen());
    if (names.size() > MAX_HAMILTONIANS) {
      page.notice(
          "This is for the first %d of the %d Hamiltonians."
              .formatted(MAX_HAMILTONIANS, names.size()));
    }
    if (names.size() > 1) {
      say(page, rows, OwnAnswer::departsFromOverall, "The overall winner is not the best method");
      say(page, rows, OwnAnswer::isWorseThanNothing, "Every method is worse than doing nothing");
    }
    boolean isLong = rows.size() > MAX_OPEN_ROWS;
    page.cards(
        table(rows).titled(isLong ? "The circuits and their commands" + atOneTime.onDevice() : ""),
        isLong);
    page.footnote(
        "Give a command in the directory where the run was made. It prints the circuit that was scored, as long as the files and the release of trotterbench are the same."
            + (rows.stream().allMatch(row -> commands.knowsSourceOf(row.hamiltonian()))
                ? ""
                : " The results do not say where some Hamiltonians are. Put the file's path in place of "
                    + Commands.UNKNOWN_FILE
                    + "."));
  }

  private void say(Page page, List<OwnAnswer> rows, Predicate<OwnAnswer> test, String finding) {
    List<String> names = rows.stream().filter(test).map(OwnAnswer::hamiltonian).distinct().toList();
    if (!names.isEmpty()) {
      page.paragraph(
          "%s for %d of the %d Hamiltonians%s: %s."
              .formatted(
                  finding,
                  names.size(),
                  rows.stream().map(OwnAnswer::hamiltonian).distinct().count(),
                  atOneTime.noiseSettings().size() > 1 ? ", at one error rate or more" : "",
                  Numbers.firstOf(names, MAX_NAMED)));
    }
  }

  private Listing table(List<OwnAnswer> rows) {
    Listing.Columns<OwnAnswer> columns =
        Listing.over(rows).add("Hamiltonian", OwnAnswer::hamiltonian);
    columns.addOptional(
        "Error rate",
        row ->
            Optional.of(row.contest().noise())
                .filter(noise -> noise.errorRate() != null)
                .map(NoiseSetting::label));
    columns.add("Its best method", this::verdict);
    for (Measure measure : Measure.values()) {
      columns.addOptional(
          measure.heading(),
          row ->
              row.ranking()
                  .filter(own -> own.measure() == measure)
                  .map(own -> own.describe(own.top())));
    }
    return columns
        .addOptional("Doing nothing", row -> row.ranking().flatMap(Ranking::describeControl))
        .add("Command", this::command)
        .untitled();
  }

  private Page.Marked verdict(OwnAnswer row) {
    List<String> remarks = new ArrayList<>();
    if (row.contest().winner().isEmpty()) {
      row.leader().ifPresent(leader -> remarks.add("ahead so far: " + answer.label(leader)));
    }
    if (row.departsFromOverall()) {
      Variant overall = row.overall().orElseThrow();
      remarks.add(
          row.ranking()
              .flatMap(own -> own.find(overall).map(own::describe))
              .map(score -> "overall winner: " + score)
              .orElse("not the overall winner"));
    }
    if (row.isWorseThanNothing()) {
      remarks.add("worse than doing nothing");
    }
    return new Page.Marked(
        row.contest().winner().map(answer::label).orElse("cannot tell"),
        row.isWorseThanNothing() ? "fails" : "",
        remarks);
  }

  private Object command(OwnAnswer row) {
    return row.leader()
        .flatMap(
            method ->
                commands.line(
                    row.hamiltonian(), method, atOneTime.times().get(0), row.contest().noise()))
        .<Object>map(line -> new Page.Marked(line, "command"))
        .orElse(
            row.leader().filter(Variant::isOutside).isPresent() ? "none: it came as a file" : "–");
  }
}

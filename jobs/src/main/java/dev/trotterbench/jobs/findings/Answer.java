package dev.trotterbench.jobs.findings;

import dev.trotterbench.common.Amounts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** "Which method should I use?", in the words that the report and the terminal share. */
public final class Answer {

  /** What follows a "±" in a comparison across a suite. */
  public static final String SUITE_INTERVAL =
      "Across a suite, ± is a 95% interval for the mean lead on other Hamiltonians of its kind. Each molecule or model family counts as one unit.";

  private static final int MAX_NAMED = 4;

  private final Experiment experiment;
  private final Map<Variant, String> labels;
  private final List<Contest> contests;
  private final List<Ranking> rankings;
  private final List<ParetoFront> fronts;
  private final AnswerTables tables;

  /** The experiment has one time, one device and at least one group. */
  public Answer(Experiment atOneTime) {
    experiment = atOneTime.states().isEmpty() ? atOneTime.byCircuit() : atOneTime;
    labels = experiment.labels();
    contests = Contest.byNoise(atOneTime);
    rankings =
        contests.stream().filter(Ranking.class::isInstance).map(Ranking.class::cast).toList();
    fronts =
        contests.stream()
            .filter(ParetoFront.class::isInstance)
            .map(ParetoFront.class::cast)
            .toList();
    tables = new AnswerTables(experiment, this::label);
  }

  /** A method's name, with its marks. */
  public String label(Variant variant) {
    return Objects.requireNonNull(labels.get(variant));
  }

  public List<Ranking> rankings() {
    return rankings;
  }

  /** Those that win under some noise setting. */
  public Set<Variant> winners() {
    return experiment.variants().size() < 2
        ? Set.of()
        : contests.stream()
            .flatMap(contest -> contest.winner().stream())
            .collect(Collectors.toSet());
  }

  /** The methods that take part, by the best place that each has under any noise setting. */
  public List<Variant> bestFirst() {
    return Variant.takingTurns(contests.stream().map(Contest::inOrder).toList());
  }

  /** One for each noise setting of each of the first Hamiltonians. */
  public List<OwnAnswer> ownAnswers(int most) {
    Map<NoiseSetting, Variant> overall = new HashMap<>();
    contests.forEach(all -> all.winner().ifPresent(winner -> overall.put(all.noise(), winner)));
    List<OwnAnswer> answers = new ArrayList<>();
    for (String name : experiment.hamiltonians().stream().limit(most).toList()) {
      for (Contest own : Contest.byNoise(experiment.keeping(s -> s.hamiltonian().equals(name)))) {
        answers.add(new OwnAnswer(name, own, Optional.ofNullable(overall.get(own.noise()))));
      }
    }
    return answers;
  }

  /** The winners, or the trade-off, and then the methods that are not ranked. */
  public List<Listing> tables() {
    List<Listing> all = new ArrayList<>();
    if (!rankings.isEmpty()) {
      all.add(tables.winners(contests));
    }
    all.addAll(tables.tradeOffs(fronts, this::at));
    all.add(tables.apart(rankings));
    all.removeIf(table -> table.rows().isEmpty());
    return all;
  }

  /** A mean says little of a user's own Hamiltonians, so each is answered, if there are few. */
  public Optional<Listing> byHamiltonian(int most) {
    int count = experiment.hamiltonians().size();
    return count < 2 || count > most || contests.isEmpty() || experiment.all().isSuite()
        ? Optional.empty()
        : Optional.of(tables.byHamiltonian(ownAnswers(most)));
  }

  /** The answer itself. */
  public List<String> sentences() {
    if (contests.isEmpty()) {
      return List.of("No method can be named the best, since every one falls short.");
    }
    List<String> sentences = new ArrayList<>();
    group(
            rankings,
            ranking ->
                List.of(
                    ranking.contenders(), ranking.measure(), isTie(ranking), ranking.unconverged()))
        .forEach(alike -> sentences.add(winner(alike)));
    group(fronts, front -> tradeOff(front, ""))
        .forEach(alike -> sentences.add(tradeOff(alike.get(0), at(alike))));
    for (List<Ranking> alike : group(rankings, Answer::aheadApart)) {
      if (!aheadApart(alike.get(0)).isEmpty()) {
        sentences.add(
            "Not ranked, but ahead on the cells that it has%s: %s."
                .formatted(at(alike), names(aheadApart(alike.get(0)))));
      }
    }
    group(rankings, ranking -> againstDoingNothing(ranking, ""))
        .forEach(alike -> againstDoingNothing(alike.get(0), at(alike)).ifPresent(sentences::add));
    return sentences;
  }

  private String winner(List<Ranking> alike) {
    Ranking first = alike.get(0);
    Measure measure = first.measure();
    String name = label(first.top().variant());
    if (first.entries().size() == 1) {
      return "%s is the only method ranked%s.".formatted(name, at(alike));
    }
    if (!first.unconverged().isEmpty()) {
      return "No method can be named the best%s, since the local fidelity has not converged for: %s. A smaller --cutoff may tell."
          .formatted(at(alike), names(first.unconverged()));
    }
    if (first.winner().isEmpty() && measure == Measure.LOCAL_FIDELITY) {
      return "The error bars hide which of these has the best mean local fidelity%s: %s. A smaller --cutoff may tell."
          .formatted(at(alike), names(first.contenders()));
    }
    if (first.winner().isEmpty()) {
      return "Shot noise hides which of these has the best mean %s%s: %s. More shots may tell."
          .formatted(measure.words(), at(alike), names(first.contenders()));
    }
    if (isTie(first)) {
      return "%s ties with the next method for the best mean %s%s."
          .formatted(name, measure.words(), at(alike));
    }
    List<String> leads =
        alike.stream()
            .flatMap(ranking -> ranking.overRunnerUp().stream())
            .map(PairedComparison::meanLead)
            .sorted()
            .map(measure::format)
            .distinct()
            .toList();
    List<Ranking> unclear =
        alike.stream()
            .filter(r -> r.overRunnerUp().filter(PairedComparison::isUnclear).isPresent())
            .toList();
    return "%s has the best mean %s%s, ahead of the next method by %s.%s"
        .formatted(
            name,
            measure.words(),
            at(alike),
            leads.get(0) + (leads.size() > 1 ? " to " + leads.get(leads.size() - 1) : ""),
            unclear.isEmpty()
                ? ""
                : " That lead may not hold beyond the suite" + at(unclear) + ".");
  }

  private static boolean isTie(Ranking ranking) {
    return ranking.overRunnerUp().filter(PairedComparison::isTie).isPresent();
  }

  private static List<Variant> aheadApart(Ranking ranking) {
    return ranking.apart().stream()
        .filter(apart -> apart.lead().meanLead() > 0 && !apart.lead().isUnclear())
        .filter(apart -> apart.own().samples().list().get(0).shortfall() == null)
        .map(apart -> apart.own().variant())
        .toList();
  }

  private String tradeOff(ParetoFront front, String at) {
    String noise = front.isCalibrated() ? "the chance of no error" : "CNOTs";
    String error = front.isEstimated() ? "estimated Trotter error" : "Trotter error";
    if (front.points().size() == 1) {
      return "%s is the only method ranked%s."
          .formatted(label(front.points().get(0).variant()), at);
    }
    if (front.winner().isPresent()) {
      return "%s is no worse than any other method in %s or in %s%s."
          .formatted(label(front.winner().get()), noise, error, at);
    }
    List<Variant> unknown =
        front.unbeaten().stream()
            .filter(p -> !p.hasError())
            .map(ParetoFront.Mean::variant)
            .toList();
    return "No method can be named the best%s: none is known to lead both in %s and in Trotter error."
            .formatted(at, noise)
        + (unknown.isEmpty()
            ? " The choice is among: "
                + names(front.unbeaten().stream().map(ParetoFront.Mean::variant).toList())
            : " That error is unknown for: " + names(unknown))
        + ".";
  }

  private static Optional<String> againstDoingNothing(Ranking ranking, String at) {
    return ranking.overDoingNothing(ranking.top()).map(lead -> against(ranking, lead, at));
  }

  private static String against(Ranking ranking, PairedComparison lead, String at) {
    long hamiltonians = lead.wins() + lead.losses() + lead.ties();
    if (ranking.isAllWorseThanNothing() && !lead.isUnclear()) {
      return "The best method is worse than doing nothing%s%s."
          .formatted(at, exceptions(lead, "better", lead.wins(), hamiltonians));
    }
    if (lead.isTie()) {
      return "The best method is no better than doing nothing%s.".formatted(at);
    }
    if (lead.isUnclear() || lead.meanLead() < 0) {
      return "The best method cannot be told from doing nothing%s.".formatted(at);
    }
    return ranking.knowsBestControl()
        ? "The best method beats doing nothing%s%s."
            .formatted(at, exceptions(lead, "worse", lead.losses(), hamiltonians))
        : "Doing nothing may still be better%s: these rows do not have it with the layout that suits it."
            .formatted(at);
  }

  /** On a suite the mean is the question, but a user cares for each of their own Hamiltonians. */
  private static String exceptions(PairedComparison lead, String way, long count, long all) {
    return lead.spansSuite() || count == 0
        ? ""
        : " in the mean, but is %s on %d of the %d Hamiltonians".formatted(way, count, all);
  }

  /** What limits the answer, and what its marks mean. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    List<Ranking> byHellinger =
        rankings.stream()
            .filter(ranking -> ranking.measure() == Measure.HELLINGER_INFIDELITY)
            .toList();
    List<Ranking> byLocal =
        rankings.stream().filter(ranking -> ranking.measure() == Measure.LOCAL_FIDELITY).toList();
    if (!byLocal.isEmpty()) {
      caveats.add(
          "State fidelity is missing from some or all rows%s, so the ranking is by local fidelity. That says how well one qubit comes through: 1 is perfect, and 0.25 is pure noise."
              .formatted(at(byLocal)));
    }
    if (!byHellinger.isEmpty()) {
      caveats.add(
          "State fidelity is missing from some or all rows%s, so the ranking is by Hellinger infidelity. Doing nothing can win by that measure."
              .formatted(at(byHellinger)));
    }
    if (!fronts.isEmpty()) {
      caveats.add(
          "No score covers both Trotter error and noise%s, since %s. Trotter error is 1 − process fidelity."
                  .formatted(
                      at(fronts),
                      experiment.has(Sample::infidelity)
                          ? "some circuits were not simulated"
                          : experiment.samples().anyMatch(sample -> !sample.observed().isEmpty())
                              ? "no fidelity of the noisy circuits was computed"
                              : "nothing was simulated")
              + (fronts.stream().anyMatch(ParetoFront::isEstimated)
                  ? " For wide circuits it is estimated from the commutator norm, which serves only for first-order steps of every term over a short time."
                  : ""));
    }
    addCoverage(caveats);
    addMarks(caveats);
    return caveats;
  }

  private void addCoverage(List<String> caveats) {
    for (List<Contest> alike : group(contests, contest -> contest.cohort().hamiltonians())) {
      Cohort cohort = alike.get(0).cohort();
      if (cohort.hamiltonians() < experiment.hamiltonians().size()) {
        caveats.add(
            "The answer%s covers %s, since no method has this measure on them all."
                .formatted(at(alike), cohort.shareOf(experiment)));
      }
    }
    for (List<Contest> alike : group(contests, this::lackingCells)) {
      List<Variant> lacking = lackingCells(alike.get(0));
      if (!lacking.isEmpty()) {
        caveats.add(
            "Left out of the ranking%s, for want of this measure in some cells: %s. The others are ranked on %s."
                .formatted(
                    at(alike),
                    names(lacking),
                    Amounts.count(alike.get(0).cohort().hamiltonians(), "Hamiltonian")));
      }
    }
  }

  private List<Variant> lackingCells(Contest contest) {
    List<Variant> members = contest.cohort().members().variants();
    return experiment.under(contest.noise()).eligible().variants().stream()
        .filter(variant -> !members.contains(variant))
        .toList();
  }

  private void addMarks(List<String> caveats) {
    for (Variant variant : experiment.variants()) {
      Baselines.Shortfall gap = experiment.of(variant).all().list().get(0).shortfall();
      if (gap != null) {
        caveats.add(
            "%s is not ranked. Its circuit for %s has a process fidelity of %s, where plain product formulas reach %s, so it does not seem to be that evolution."
                .formatted(
                    label(variant),
                    gap.hamiltonian(),
                    Measure.PROCESS_FIDELITY.format(gap.fidelity()),
                    Measure.PROCESS_FIDELITY.format(gap.implied())));
      }
    }
    if (experiment.samples().anyMatch(Sample::isRefitted)) {
      caveats.add(
          "Refitted: in some circuits, the angles of the remaining terms were changed to make up for the dropped ones.");
    }
    if (experiment.samples().anyMatch(Sample::isUnchecked)) {
      caveats.add(
          "Unchecked: some of this outside compiler's circuits have no process fidelity, or none to hold it against, so nothing shows that they evolve the right Hamiltonian.");
    }
  }

  /** What the intervals in the tables mean, if there are any. */
  public List<String> intervals() {
    Set<String> meanings = new LinkedHashSet<>();
    if (rankings.stream().flatMap(Answer::leads).anyMatch(PairedComparison::spansSuite)) {
      meanings.add(SUITE_INTERVAL);
    }
    for (Ranking ranking : rankings) {
      if (ranking.top().estimate().margin(1) > 0
          || leads(ranking).anyMatch(l -> l.shotMargin() > 0)) {
        meanings.add(
            ranking.measure() == Measure.LOCAL_FIDELITY
                ? "For local fidelity, ± holds the true value 19 times in 20. A lead within the two methods' error bars is neither won nor lost."
                : "For values from shots, ± is a 95% interval for the shot noise, widened for the number of methods. A lead within it is neither won nor lost.");
      }
    }
    return List.copyOf(meanings);
  }

  private static Stream<PairedComparison> leads(Ranking ranking) {
    return Stream.concat(
        Stream.of(ranking.overRunnerUp(), ranking.overDoingNothing(ranking.top()))
            .flatMap(Optional::stream),
        ranking.apart().stream().map(Ranking.Apart::lead));
  }

  private String names(List<Variant> some) {
    return Numbers.firstOf(some.stream().map(this::label).toList(), MAX_NAMED);
  }

  private static <T> Collection<List<T>> group(List<T> all, Function<T, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The rates of some contests, as the end of a sentence. */
  private String at(List<? extends Contest> some) {
    if (contests.size() == 1) {
      return "";
    }
    if (some.size() == contests.size()) {
      return " at every error rate";
    }
    return some.stream()
        .map(contest -> contest.noise().label())
        .collect(Collectors.joining(", ", " at ", ""))
        .replaceFirst(", (?=[^,]*$)", " and ");
  }
}

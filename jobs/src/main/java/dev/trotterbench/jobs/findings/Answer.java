package dev.trotterbench.jobs.findings;

import dev.trotterbench.common.Amounts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** "Which method should I use?", in the words that the report and the terminal share. */
public final class Answer {
  /** Follows the name of a method whose angles were changed. */
  public static final String REFITTED = " [refitted]";

  /** What follows a "±" in a comparison across a suite. */
  public static final String SUITE_INTERVAL =
      "Across a suite, ± is a 95% interval for the mean lead on other Hamiltonians of its kind. Each molecule or model family counts as one unit.";

  private static final String UNCHECKED = " [unchecked]";
  private static final int MAX_NAMED = 4;

  private final Experiment experiment;
  private final Map<Variant, String> labels = new HashMap<>();
  private final List<Contest> contests;
  private final List<Ranking> rankings;
  private final List<ParetoFront> fronts;
  private final AnswerTables tables;

  /** The experiment has one time, one device and at least one group. */
  public Answer(Experiment atOneTime) {
    experiment = atOneTime.states().isEmpty() ? atOneTime.byCircuit() : atOneTime;
    experiment.labels().forEach((variant, name) -> labels.put(variant, name + marks(variant)));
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

  private String marks(Variant variant) {
    Experiment own = experiment.of(variant);
    return (own.samples().anyMatch(Sample::isRefitted) ? REFITTED : "")
        + (own.samples().anyMatch(Sample::isUnchecked) ? UNCHECKED : "");
  }

  /** A method's name, with its marks. */
  public String label(Variant variant) {
    return Objects.requireNonNull(labels.get(variant));
  }

  public List<Ranking> rankings() {
    return rankings;
  }

  public String title() {
    return "Which method should I use" + experiment.whereAndWhen() + "?";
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
        : Optional.of(tables.byHamiltonian());
  }

  /** The answer itself. */
  public List<String> sentences() {
    if (contests.isEmpty()) {
      return List.of("No method can be named the best, since every one falls short.");
    }
    List<String> sentences = new ArrayList<>();
    group(rankings, ranking -> List.of(ranking.contenders(), ranking.measure(), isTie(ranking)))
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
    // A method below the top may have so much more shot noise that it could be the better.
    boolean allAreWorse =
        ranking.entries().stream()
            .flatMap(entry -> ranking.overDoingNothing(entry).stream())
            .allMatch(own -> own.meanLead() < -own.shotMargin());
    if (allAreWorse && !lead.isUnclear()) {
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
        rankings.stream().filter(ranking -> ranking.measure() != Measure.STATE_FIDELITY).toList();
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
    List<PairedComparison> leads =
        rankings.stream()
            .flatMap(
                ranking ->
                    Stream.concat(
                        Stream.of(ranking.overRunnerUp(), ranking.overDoingNothing(ranking.top()))
                            .flatMap(Optional::stream),
                        ranking.apart().stream().map(Ranking.Apart::lead)))
            .toList();
    List<String> meanings = new ArrayList<>();
    if (leads.stream().anyMatch(PairedComparison::spansSuite)) {
      meanings.add(SUITE_INTERVAL);
    }
    if (leads.stream().anyMatch(lead -> lead.shotMargin() > 0)
        || rankings.stream().anyMatch(ranking -> ranking.top().estimate().error() > 0)) {
      meanings.add(
          "For values from shots, ± is a 95% interval for the shot noise, widened for the number of methods. A lead within it is neither won nor lost.");
    }
    return meanings;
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

package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.rows.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Methods in order of merit under one noise setting, at one time, by a score that covers both
 * Trotter error and noise. Those of the widest {@link Cohort} are ranked, and the others are each
 * compared on the cells that they have.
 *
 * @param entries the best mean first, and last those that have not converged; never empty
 * @param apart the methods that lack some cells or fall short, but have a cell in common
 */
public record Ranking(Measure measure, Cohort cohort, List<Entry> entries, List<Apart> apart)
    implements Contest {

  /**
   * A method's figures.
   *
   * @param values the measure in each cell, in the order of the samples
   */
  public record Entry(Variant variant, Samples samples, List<Estimate> values, Estimate estimate) {
    public double mean() {
      return estimate.value();
    }

    public double median() {
      Box box = Box.of(values.stream().mapToDouble(Estimate::value));
      return box == null || !estimate.hasConverged() ? Double.NaN : box.median();
    }
  }

  /** A method that is not ranked, beside the best of the ranked ones on the same cells. */
  record Apart(Entry own, Entry rival, PairedComparison lead) {}

  /** Empty if no method that may win has the measure. */
  public static Optional<Ranking> by(Measure measure, Experiment experiment) {
    return Cohort.of(experiment.eligible(), measure::in).stream()
        .findFirst()
        .map(
            cohort ->
                new Ranking(
                    measure,
                    cohort,
                    entries(measure, cohort.members()),
                    apart(measure, cohort, experiment)));
  }

  /** Of methods that all have the same cells. */
  private static List<Entry> entries(Measure measure, Experiment members) {
    Map<Variant, List<Sample>> samples = new LinkedHashMap<>();
    for (Variant variant : members.variants()) {
      samples.put(
          variant,
          members.of(variant).groups().stream()
              .sorted(Comparator.comparing(group -> String.valueOf(group.state())))
              .flatMap(group -> group.samples().stream())
              .toList());
    }
    List<Column> columns =
        IntStream.range(0, samples.values().iterator().next().size())
            .mapToObj(i -> measure.columnFor(samples.values().stream().map(s -> s.get(i)).toList()))
            .toList();
    List<Entry> entries = new ArrayList<>();
    samples.forEach(
        (variant, own) -> {
          List<Estimate> values =
              IntStream.range(0, own.size())
                  .mapToObj(i -> own.get(i).estimate(columns.get(i)))
                  .toList();
          entries.add(new Entry(variant, new Samples(own), values, Estimate.mean(values)));
        });
    // Rounded, so that methods which tie keep their usual order.
    entries.sort(
        Comparator.comparing((Entry entry) -> !entry.estimate.hasConverged())
            .thenComparingDouble(
                entry ->
                    Math.rint(
                            measure.lead(Estimate.exact(0), entry.estimate).value() / Estimate.TIE)
                        + 0.0));
    return entries;
  }

  private static List<Apart> apart(Measure measure, Cohort ranked, Experiment experiment) {
    List<Variant> members = ranked.members().variants();
    List<Apart> apart = new ArrayList<>();
    for (Variant variant : experiment.variants()) {
      Set<Cohort.Trial> shared = new HashSet<>();
      if (!members.contains(variant)) {
        Cohort.of(experiment.of(variant), measure::in).forEach(own -> shared.addAll(own.cells()));
        shared.retainAll(ranked.cells());
      }
      if (!shared.isEmpty()) {
        Experiment rivals =
            experiment.where(g -> g.variant().equals(variant) || members.contains(g.variant()));
        List<Entry> others = entries(measure, Cohort.within(rivals, shared));
        Entry own = others.remove(others.stream().map(Entry::variant).toList().indexOf(variant));
        Entry rival = others.get(0);
        apart.add(new Apart(own, rival, compare(own, rival.values, measure, others.size())));
      }
    }
    return apart;
  }

  /** The entry with the best mean, which shot noise may have put there. */
  public Entry top() {
    return entries.get(0);
  }

  @Override
  public Optional<Variant> winner() {
    return Optional.of(top().variant).filter(any -> contenders().size() == 1);
  }

  /**
   * The top method and those that the error bars do not let us tell from it, in their usual order.
   */
  public List<Variant> contenders() {
    return entries.stream()
        .filter(entry -> entry.variant.equals(top().variant) || isWithinErrorOfTop(entry))
        .map(Entry::variant)
        .sorted(Variant.DISPLAY_ORDER)
        .toList();
  }

  private boolean isWithinErrorOfTop(Entry entry) {
    Estimate lead = measure.lead(top().estimate, entry.estimate);
    return lead.margin(comparisons()) > 0 && !lead.isClearlyPositive(comparisons());
  }

  @Override
  public List<Variant> inOrder() {
    return entries.stream().map(Entry::variant).toList();
  }

  /** Those of which nothing can be said, since a value of theirs has not converged. */
  List<Variant> unconverged() {
    return entries.stream()
        .filter(entry -> !entry.estimate.hasConverged())
        .map(Entry::variant)
        .toList();
  }

  /** How far an entry is behind the top one. */
  public PairedComparison behindTop(Entry entry) {
    return compare(top(), entry.values, measure, comparisons());
  }

  /** One more than the number of methods that are clearly better. */
  public long place(Entry entry) {
    return 1
        + entries.stream()
            .map(other -> measure.lead(other.estimate, entry.estimate))
            .filter(lead -> lead.isClearlyPositive(comparisons()))
            .count();
  }

  /** An entry's mean, with its shot noise if it has any. */
  public String describe(Entry entry) {
    return measure.format(entry.mean(), entry.estimate.margin(comparisons()));
  }

  /** Every pair among the methods and doing nothing. */
  private int comparisons() {
    return entries.size() * (entries.size() + 1) / 2;
  }

  public Optional<Entry> find(Variant variant) {
    return entries.stream().filter(entry -> entry.variant.equals(variant)).findFirst();
  }

  Optional<Entry> runnerUp() {
    return entries.stream().skip(1).findFirst();
  }

  /** The top method against the next; empty if there is only one. */
  public Optional<PairedComparison> overRunnerUp() {
    return runnerUp().map(this::behindTop);
  }

  /** The mean fidelity of doing nothing; NaN unless every cell has it. */
  public double control() {
    return Estimate.mean(controls(top())).value();
  }

  /** Empty unless the measure is a fidelity, and doing nothing has it in every cell. */
  public Optional<String> describeControl() {
    return overDoingNothing(top())
        .map(any -> Estimate.mean(controls(top())))
        .map(
            mean ->
                (knowsBestControl() ? "" : "≥ ")
                    + measure.format(
                        mean.value(), measure == Measure.LOCAL_FIDELITY ? mean.margin(1) : 0));
  }

  private List<Estimate> controls(Entry entry) {
    return entry.samples.list().stream()
        .map(Sample::control)
        .map(control -> measure == Measure.LOCAL_FIDELITY ? control.local() : control.fidelity())
        .toList();
  }

  /** Whether no better way of doing nothing can have been missed. */
  boolean knowsBestControl() {
    return measure == Measure.LOCAL_FIDELITY
        || top().samples.list().stream().allMatch(sample -> sample.control().isBest());
  }

  /** Empty unless the measure is a fidelity, and doing nothing has it in every cell. */
  Optional<PairedComparison> overDoingNothing(Entry entry) {
    return measure == Measure.HELLINGER_INFIDELITY || Double.isNaN(control())
        ? Optional.empty()
        : Optional.of(compare(entry, controls(entry), measure, comparisons()));
  }

  /** A method below the top may have so much wider an error bar that it could be the better. */
  boolean isAllWorseThanNothing() {
    return entries.stream()
        .map(this::overDoingNothing)
        .allMatch(
            lead ->
                lead.filter(own -> own.meanLead() < -own.shotMargin() && !own.isTie()).isPresent());
  }

  private static PairedComparison compare(
      Entry ours, List<Estimate> theirs, Measure measure, int comparisons) {
    List<PairedComparison.Lead> leads = new ArrayList<>();
    for (int i = 0; i < theirs.size(); i++) {
      Estimate amount = measure.lead(ours.values.get(i), theirs.get(i));
      leads.add(new PairedComparison.Lead(ours.samples.list().get(i), amount));
    }
    return PairedComparison.of(leads, comparisons);
  }
}

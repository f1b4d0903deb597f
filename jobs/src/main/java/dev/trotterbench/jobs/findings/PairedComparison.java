package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.rows.Column;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Two methods compared Hamiltonian by Hamiltonian.
 *
 * <p>A lead can be in doubt in two ways. Other shots might give another, and so might other
 * Hamiltonians. The second question makes sense only for a suite, which stands for Hamiltonians of
 * its kind. Those of one molecule or one model resemble each other, so its interval takes each such
 * family for one unit. It is Student's, with the cluster-robust variance of the mean and one degree
 * of freedom fewer than there are families. With one Hamiltonian in each family, this is the
 * ordinary paired interval.
 *
 * @param ties the Hamiltonians on which the two are equal, or within shot noise
 * @param meanLead positive where the first method is the better
 * @param shotMargin the half-width of the 95% interval for shot noise and truncation; 0 for exact
 *     values, and infinite where one has not converged
 * @param suiteMargin the same across Hamiltonians; NaN unless they are a suite of several families
 */
public record PairedComparison(
    long wins, long losses, long ties, double meanLead, double shotMargin, double suiteMargin) {

  /** How much better the first method is in one cell of that sample's Hamiltonian. */
  record Lead(Sample sample, Estimate amount) {}

  /** Empty if no Hamiltonian has the measure under both methods. */
  public static Optional<PairedComparison> of(Samples ours, Samples theirs, Measure measure) {
    List<Lead> leads = new ArrayList<>();
    ours.forEachPair(
        theirs,
        (our, their) -> {
          Column column = measure.columnFor(List.of(our, their));
          leads.add(new Lead(our, measure.lead(our.estimate(column), their.estimate(column))));
        });
    leads.removeIf(lead -> Double.isNaN(lead.amount.value()));
    return leads.isEmpty() ? Optional.empty() : Optional.of(of(leads, 1));
  }

  /**
   * A Hamiltonian with several cells wins or loses once, by their mean.
   *
   * @param comparisons how many this one was picked from
   */
  static PairedComparison of(List<Lead> leads, int comparisons) {
    List<Estimate> byHamiltonian =
        grouped(leads, Sample::hamiltonian).stream().map(PairedComparison::mean).toList();
    long wins = byHamiltonian.stream().filter(lead -> lead.isClearlyPositive(comparisons)).count();
    long losses =
        byHamiltonian.stream()
            .filter(lead -> Estimate.exact(0).minus(lead).isClearlyPositive(comparisons))
            .count();
    Estimate mean = mean(leads);
    return new PairedComparison(
        wins,
        losses,
        byHamiltonian.size() - wins - losses,
        mean.value(),
        mean.margin(comparisons),
        suiteMargin(leads, mean.value()));
  }

  private static Collection<List<Lead>> grouped(List<Lead> leads, Function<Sample, String> name) {
    return leads.stream()
        .collect(
            Collectors.groupingBy(
                lead -> name.apply(lead.sample), TreeMap::new, Collectors.toList()))
        .values();
  }

  private static Estimate mean(List<Lead> leads) {
    return Estimate.mean(leads.stream().map(Lead::amount).toList());
  }

  private static double suiteMargin(List<Lead> leads, double mean) {
    Collection<List<Lead>> families = grouped(leads, Sample::family);
    int freedom = families.size() - 1;
    if (freedom == 0 || !new Samples(leads.stream().map(Lead::sample).toList()).isSuite()) {
      return Double.NaN;
    }
    double squares =
        families.stream()
            .mapToDouble(family -> Math.pow(family.size() * (mean(family).value() - mean), 2))
            .sum();
    double standardError = Math.sqrt(squares * families.size() / freedom) / leads.size();
    return new TDistribution(freedom).inverseCumulativeProbability(0.975) * standardError;
  }

  boolean spansSuite() {
    return !Double.isNaN(suiteMargin);
  }

  /** The wider of the two, since the spread across Hamiltonians includes their shot noise. */
  double margin() {
    return spansSuite() ? Math.max(suiteMargin, shotMargin) : shotMargin;
  }

  boolean isTie() {
    return Math.abs(meanLead) <= Estimate.TIE && shotMargin == 0;
  }

  /** Whether the interval holds zero. */
  boolean isUnclear() {
    return isTie() || Math.abs(meanLead) <= margin();
  }

  /** The mean lead, followed by its interval if it has one. */
  public String describe(Measure measure) {
    return measure.format(meanLead, margin());
  }
}

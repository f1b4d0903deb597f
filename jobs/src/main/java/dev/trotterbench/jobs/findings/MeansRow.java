package dev.trotterbench.jobs.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One row of a table of means: an initial state, a noise setting, and the methods that have the
 * same Hamiltonians there.
 *
 * @param depth 0 for the most Hamiltonians; the further rows are for methods that lack some
 */
public record MeansRow(String state, NoiseSetting noise, Cohort cohort, int depth) {
  /** In an experiment of one time and one device. */
  public static List<MeansRow> of(Experiment experiment, ToDoubleFunction<Sample> figure) {
    List<MeansRow> rows = new ArrayList<>();
    for (String state : experiment.states()) {
      for (NoiseSetting noise : experiment.noiseSettings()) {
        int depth = 0;
        for (Cohort cohort :
            Cohort.of(experiment.where(group -> group.isAt(state, noise)), figure)) {
          rows.add(new MeansRow(state, noise, cohort, depth++));
        }
      }
    }
    return rows;
  }

  /** Whether a table of these rows must say how many Hamiltonians each is over. */
  public static boolean differInHamiltonians(List<MeansRow> rows, Experiment experiment) {
    int all = experiment.hamiltonians().size();
    return rows.stream().anyMatch(row -> row.cohort.hamiltonians() < all);
  }

  /** The mean of a score of doing nothing, which every member has alike. */
  public double control(ToDoubleFunction<Sample> score) {
    return cohort.mean(cohort.owner(), score);
  }
}

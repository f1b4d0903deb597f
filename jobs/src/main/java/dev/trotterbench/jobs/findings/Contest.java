package dev.trotterbench.jobs.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the rows say about which method is the best, under one noise setting at one time. */
public sealed interface Contest permits Ranking, ParetoFront {
  /** The methods that take part, and the cells on which they do. */
  Cohort cohort();

  /** Empty if the numbers cannot tell. Of methods that tie exactly, the first. */
  Optional<Variant> winner();

  /** The methods that take part, the most promising first. */
  List<Variant> inOrder();

  default NoiseSetting noise() {
    return cohort().members().groups().get(0).noise();
  }

  /**
   * One for each noise setting of an experiment that has one time and one device. There is none
   * where every method falls short.
   */
  static List<Contest> byNoise(Experiment experiment) {
    List<Experiment> parts =
        experiment.states().isEmpty()
            ? List.of(experiment.byCircuit())
            : experiment.noiseSettings().stream().map(experiment::under).toList();
    return parts.stream().flatMap(part -> of(part).stream()).toList();
  }

  /**
   * By the most telling score that every method has, or else that two have. Failing that, no score
   * covers both Trotter error and noise, and the two are weighed apart.
   */
  private static Optional<Contest> of(Experiment experiment) {
    int methods = experiment.eligible().variants().size();
    List<Measure> measures =
        new ArrayList<>(
            List.of(Measure.STATE_FIDELITY, Measure.LOCAL_FIDELITY, Measure.HELLINGER_INFIDELITY));
    if (isEverywhere(Measure.LOCAL_FIDELITY, experiment)
        && !isEverywhere(Measure.STATE_FIDELITY, experiment)) {
      measures.remove(Measure.STATE_FIDELITY);
    }
    for (int least : List.of(methods, 2)) {
      for (Measure measure : measures) {
        Experiment scored = experiment.eligible().keeping(s -> Double.isFinite(measure.in(s)));
        if (scored.variants().size() >= least) {
          return Ranking.by(measure, experiment).map(Contest.class::cast);
        }
      }
    }
    return ParetoFront.of(experiment).stream().findFirst().map(Contest.class::cast);
  }

  private static boolean isEverywhere(Measure measure, Experiment experiment) {
    return experiment.eligible().samples().allMatch(sample -> Double.isFinite(measure.in(sample)));
  }
}

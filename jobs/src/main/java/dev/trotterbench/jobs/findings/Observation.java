package dev.trotterbench.jobs.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One observable's values in one cell. */
public record Observation(Group group, Sample sample, Sample.Observed values) {
  private static final Pattern ONE_QUBIT = Pattern.compile("([XYZ])(\\d{1,9})");

  /** By Hamiltonian and observable, with Z2 before Z10. */
  public static List<Observation> allIn(Experiment experiment) {
    List<Observation> all = new ArrayList<>();
    for (Group group : experiment.groups()) {
      for (Sample sample : group.samples()) {
        sample.observed().stream()
            .filter(values -> !(values.noisy().isMissing() && values.exact().isMissing()))
            .forEach(values -> all.add(new Observation(group, sample, values)));
      }
    }
    all.sort(
        Comparator.comparing((Observation one) -> one.sample.hamiltonian())
            .thenComparing(one -> one.qubit().isPresent())
            .thenComparing(Observation::withoutQubit)
            .thenComparingInt(one -> one.qubit().orElse(0)));
    return all;
  }

  /** Empty unless the observable is one letter on one qubit, such as Z5. */
  public OptionalInt qubit() {
    Matcher parts = ONE_QUBIT.matcher(values.observable());
    return parts.matches() ? OptionalInt.of(Integer.parseInt(parts.group(2))) : OptionalInt.empty();
  }

  /** Z for Z5, and any wider observable as it is. */
  public String withoutQubit() {
    return qubit().isPresent() ? values.observable().substring(0, 1) : values.observable();
  }

  /** What the product formula and any dropped terms add to the exact value. */
  public Estimate errorOfSteps() {
    return values.noiseless().minus(values.exact());
  }

  /** What the noise adds to that. */
  public Estimate errorOfNoise() {
    return values.noisy().minus(values.noiseless());
  }

  /** Of some of an experiment's observations. It has a column for each setting that varies. */
  public static Listing table(List<Observation> some, Experiment experiment) {
    Map<Variant, String> labels = experiment.labels();
    Map<String, Function<Observation, Object>> settings = new LinkedHashMap<>();
    settings.put("Hamiltonian", one -> one.sample.hamiltonian());
    settings.put("Method", one -> Objects.requireNonNull(labels.get(one.group.variant())));
    settings.put("Time", one -> Numbers.plain(one.group.time()));
    settings.put("State", one -> String.valueOf(one.group.state()));
    settings.put("Error rate", one -> one.group.noise().label());
    List<Observation> all = allIn(experiment);
    settings.values().removeIf(setting -> all.stream().map(setting).distinct().count() < 2);
    Listing.Columns<Observation> columns =
        Listing.over(some).add("Observable", one -> one.values.observable());
    settings.forEach(columns::add);
    return columns
        .add("Exact", one -> one.values.exact().describe())
        .add("No noise", one -> one.values.noiseless().describe())
        .add("Noisy", one -> one.values.noisy().describe())
        .add("Error of the steps", one -> one.errorOfSteps().describe())
        .add("Error of the noise", one -> one.errorOfNoise().describe())
        .untitled();
  }
}

package dev.trotterbench.jobs.findings;

import dev.trotterbench.device.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results stored under one experiment label, or a part of them, with ways to narrow them down.
 *
 * @param names those that its methods keep however it is narrowed; empty until they are fixed
 */
public record Experiment(String name, List<Group> groups, Map<Variant, String> names) {
  private static final List<String> PAPER_STATES = List.of("entangled", "superposition", "complex");

  private static final int MAX_SHOWN_TIMES = 3;

  public Experiment(String name, List<Group> groups) {
    this(name, groups, Map.of());
  }

  /** Its methods keep their present names in every part, so that all tables and figures agree. */
  public Experiment withFixedNames() {
    Map<Variant, String> all = new HashMap<>(byCircuit().labels());
    all.putAll(labels());
    return new Experiment(name, groups, all);
  }

  /** With a star before the names of these methods. */
  public Experiment starring(Predicate<Variant> isWinner) {
    Map<Variant, String> starred = new HashMap<>(labels());
    starred.replaceAll((variant, label) -> isWinner.test(variant) ? "★ " + label : label);
    return new Experiment(name, groups, starred);
  }

  public Experiment where(Predicate<Group> wanted) {
    return new Experiment(name, groups.stream().filter(wanted).toList(), names);
  }

  private Experiment map(UnaryOperator<Group> change) {
    return new Experiment(name, groups.stream().map(change).toList(), names);
  }

  public Experiment simulated() {
    return where(group -> group.all().statistics(Sample::infidelity).getCount() > 0);
  }

  public Experiment at(double time) {
    return where(group -> group.time() == time);
  }

  /** The part on one device, where null is all-to-all. */
  public Experiment on(@Nullable String device) {
    return where(group -> Objects.equals(group.noise().device(), device));
  }

  public Experiment under(NoiseSetting noise) {
    return where(group -> group.noise().equals(noise));
  }

  public Experiment of(Variant variant) {
    return where(group -> group.variant().equals(variant));
  }

  /** The groups, each with only the wanted samples. Those that have none are left out. */
  public Experiment keeping(Predicate<Sample> wanted) {
    return keepingIn((group, sample) -> wanted.test(sample));
  }

  Experiment keepingIn(BiPredicate<Group, Sample> wanted) {
    return map(group -> group.with(group.all().where(s -> wanted.test(group, s)).list()))
        .where(group -> !group.samples().isEmpty());
  }

  /** Without the outside methods that fall short, which may not win. */
  Experiment eligible() {
    return where(group -> !group.fallsShort());
  }

  /**
   * A part of it, with an empty group for each one that the part lacks. A method thus keeps its
   * colour in every figure.
   */
  public Experiment showingOnly(List<Group> part) {
    Map<Group, Group> shown = new HashMap<>();
    part.forEach(group -> shown.put(group.with(List.of()), group));
    return map(group -> group.with(List.of())).map(empty -> shown.getOrDefault(empty, empty));
  }

  /** For comparing devices: each way of making circuits as one variant on all of them. */
  public Experiment acrossDevices() {
    return map(group -> group.as(group.variant().withoutRevision().compiledFor(group.noise())));
  }

  /** A sweep of times with no initial state asks how error or size grows, and not who wins. */
  public boolean isRanked() {
    return times().size() == 1 || !states().isEmpty();
  }

  /** Every time, or the first, the middle and the last: those that the report shows one by one. */
  public List<Double> shownTimes() {
    List<Double> times = times();
    return times.size() <= MAX_SHOWN_TIMES
        ? times
        : List.of(times.get(0), times.get(times.size() / 2), times.get(times.size() - 1));
  }

  public boolean has(ToDoubleFunction<Sample> figure) {
    return samples().mapToDouble(figure).anyMatch(Double::isFinite);
  }

  public List<Variant> variants() {
    return groups.stream().map(Group::variant).distinct().sorted(Variant.DISPLAY_ORDER).toList();
  }

  /** The name of each of its variants, in their order, with its marks. */
  public Map<Variant, String> labels() {
    List<Variant> variants = variants();
    Map<Variant, List<Group>> own = groups.stream().collect(Collectors.groupingBy(Group::variant));
    Map<Variant, String> labels = new LinkedHashMap<>();
    for (Variant variant : variants) {
      String fixed = names.get(variant);
      labels.put(
          variant,
          fixed != null
              ? fixed
              : variant.labelAmong(variants)
                  + new Experiment(name, own.getOrDefault(variant, List.of())).marks());
    }
    return labels;
  }

  private String marks() {
    return (groups.stream().anyMatch(Group::fallsShort) ? " [falls short]" : "")
        + (samples().anyMatch(Sample::isRefitted) ? " [refitted]" : "")
        + (samples().anyMatch(Sample::isUnchecked) ? " [unchecked]" : "");
  }

  public String label(Variant variant) {
    return Objects.requireNonNull(labels().get(variant));
  }

  public List<Double> times() {
    return groups.stream().map(Group::time).distinct().sorted().toList();
  }

  /** The paper's states in its order, then the others by name. */
  public List<String> states() {
    return groups.stream()
        .flatMap(group -> Stream.ofNullable(group.state()))
        .distinct()
        .sorted(
            Comparator.comparingInt(
                    (String state) ->
                        PAPER_STATES.contains(state)
                            ? PAPER_STATES.indexOf(state)
                            : PAPER_STATES.size())
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  public List<NoiseSetting> noiseSettings() {
    return groups.stream().map(Group::noise).distinct().sorted(NoiseSetting.DISPLAY_ORDER).toList();
  }

  /** Its parts, all-to-all first. Methods are never compared across devices. */
  public List<Experiment> byDevice() {
    return noiseSettings().stream()
        .map(noise -> Optional.ofNullable(noise.device()))
        .distinct()
        .map(device -> on(device.orElse(null)))
        .toList();
  }

  /** In an experiment of one device, its name; empty for all-to-all. */
  public Optional<String> device() {
    return Optional.ofNullable(groups.get(0).noise().device());
  }

  /** The same, with a name for all-to-all too. */
  public String deviceName() {
    return device().orElse(Topology.ALL_TO_ALL.label());
  }

  /** In an experiment of one device, words such as " on line". */
  public String onDevice() {
    return " on " + deviceName();
  }

  /** In an experiment of one device and one time, words such as " on line at t = 1". */
  public String whereAndWhen() {
    return onDevice() + " at t = " + Numbers.plain(groups.get(0).time());
  }

  public List<String> hamiltonians() {
    return samples().map(Sample::hamiltonian).distinct().sorted().toList();
  }

  public Stream<Sample> samples() {
    return groups.stream().flatMap(group -> group.samples().stream());
  }

  /** In an experiment of one time, the group of a variant, state and noise setting. */
  public Optional<Group> find(Variant variant, String state, NoiseSetting noise) {
    return groups.stream()
        .filter(group -> group.isAt(state, noise) && group.variant().equals(variant))
        .findFirst();
  }

  /**
   * In an experiment of one device, each circuit once: one group for each variant and time, with no
   * state. A method whose circuits depend on the error rate becomes a variant for each rate.
   */
  public Experiment byCircuit() {
    Map<Group, SortedMap<String, Sample>> circuits = new LinkedHashMap<>();
    for (Group group : groups) {
      NoiseSetting none = new NoiseSetting(group.noise().device(), null);
      Variant variant = group.variant().compiledFor(group.noise());
      SortedMap<String, Sample> byName =
          circuits.computeIfAbsent(
              new Group(variant, group.time(), null, none, List.of()), unseen -> new TreeMap<>());
      group.samples().forEach(sample -> byName.putIfAbsent(sample.hamiltonian(), sample));
    }
    List<Group> merged = new ArrayList<>();
    circuits.forEach((empty, byName) -> merged.add(empty.with(List.copyOf(byName.values()))));
    return new Experiment(name, merged, names);
  }

  /** Every sample, of whatever group. */
  public Samples all() {
    return new Samples(samples().toList());
  }

  /**
   * In {@link #byCircuit}, the mean of a figure over the chosen Hamiltonians as time goes. It has
   * no point at a time at which the method lacks one of them.
   */
  public Curve curve(Variant variant, Predicate<Sample> chosen, ToDoubleFunction<Sample> figure) {
    long hamiltonians = all().where(chosen).hamiltonians();
    SortedMap<Double, Double> points = new TreeMap<>();
    for (Group group : of(variant).groups) {
      Samples own = group.all().where(chosen);
      double mean = own.meanOfAll(figure);
      if (own.list().size() == hamiltonians && !Double.isNaN(mean)) {
        points.put(group.time(), mean);
      }
    }
    return new Curve(points);
  }

  /** The normalised integral of a method's process fidelity; NaN unless it spans all the times. */
  public double normalisedFidelity(Variant variant, Predicate<Sample> chosen) {
    Curve curve = curve(variant, chosen, Sample::processFidelity);
    List<Double> times = keeping(chosen).times();
    return curve.points().containsKey(times.get(0))
            && curve.points().containsKey(times.get(times.size() - 1))
        ? curve.normalisedIntegral()
        : Double.NaN;
  }
}

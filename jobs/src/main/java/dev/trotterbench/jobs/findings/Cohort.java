package dev.trotterbench.jobs.findings;

import dev.trotterbench.common.Amounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A set of methods and the cells that they all have, so that their means can be compared.
 *
 * <p>A method that fails on the hard Hamiltonians must neither gain by that, nor take those
 * Hamiltonians from the others. So each set of cells that some method has makes a cohort, which
 * holds every method that has them all.
 *
 * @param members their groups, cut down to these cells
 * @param owner the first method whose results end with these cells
 */
public record Cohort(Experiment members, Set<Trial> cells, Variant owner) {
  /** A cell without its method and noise: a Hamiltonian at one time, with an initial state. */
  public record Trial(String hamiltonian, double time, @Nullable String state) {
    static Trial of(Group group, Sample sample) {
      return new Trial(sample.hamiltonian(), group.time(), group.state());
    }
  }

  private record Rival(Variant variant, @Nullable String device) {
    static Rival of(Group group) {
      return new Rival(group.variant(), group.noise().device());
    }
  }

  /** Of the cells that have the figure. The widest comes first. */
  public static List<Cohort> of(Experiment experiment, ToDoubleFunction<Sample> figure) {
    return of(experiment, figure, figure);
  }

  /** The same, and also a cohort for each set of cells on which a method has the rarer figure. */
  public static List<Cohort> of(
      Experiment experiment, ToDoubleFunction<Sample> figure, ToDoubleFunction<Sample> rarer) {
    Map<Rival, Set<Trial>> own = cellsOf(experiment, figure);
    Map<Set<Trial>, Variant> owners = new LinkedHashMap<>();
    own.forEach((rival, cells) -> owners.putIfAbsent(cells, rival.variant));
    cellsOf(experiment, rarer).forEach((rival, cells) -> owners.putIfAbsent(cells, rival.variant));
    List<Cohort> cohorts = new ArrayList<>();
    owners.forEach(
        (cells, owner) -> {
          Predicate<Group> hasAll =
              group -> own.getOrDefault(Rival.of(group), Set.of()).containsAll(cells);
          cohorts.add(new Cohort(within(experiment.where(hasAll), cells), cells, owner));
        });
    cohorts.sort(
        Comparator.comparingInt((Cohort cohort) -> -cohort.cells.size())
            .thenComparingInt(cohort -> -cohort.members.groups().size()));
    return cohorts;
  }

  private static Map<Rival, Set<Trial>> cellsOf(
      Experiment experiment, ToDoubleFunction<Sample> figure) {
    Map<Rival, Set<Trial>> cells = new LinkedHashMap<>();
    for (Group group : experiment.groups()) {
      for (Sample sample : group.samples()) {
        if (Double.isFinite(figure.applyAsDouble(sample))) {
          cells
              .computeIfAbsent(Rival.of(group), unseen -> new HashSet<>())
              .add(Trial.of(group, sample));
        }
      }
    }
    return cells;
  }

  static Experiment within(Experiment experiment, Set<Trial> cells) {
    return experiment.keepingIn((group, sample) -> cells.contains(Trial.of(group, sample)));
  }

  public int hamiltonians() {
    return (int) cells.stream().map(Trial::hamiltonian).distinct().count();
  }

  /** The mean of a part of the members; NaN unless it has the figure in every cell. */
  public double mean(Experiment part, ToDoubleFunction<Sample> figure) {
    return cellsOf(part, figure).containsValue(cells) ? part.all().mean(figure) : Double.NaN;
  }

  /** One member's mean; NaN for another method, and unless it has the figure in every cell. */
  public double mean(Variant method, ToDoubleFunction<Sample> figure) {
    return mean(members.of(method), figure);
  }

  /** Of circuits, or of cells at one time: words such as "2 of the 5 Hamiltonians". */
  public String shareOf(Experiment whole) {
    int all = whole.hamiltonians().size();
    boolean isSweepCut =
        whole.times().size() > 1 && cells.size() < hamiltonians() * whole.times().size();
    return (hamiltonians() < all ? hamiltonians() + " of the " : "")
        + Amounts.count(all, "Hamiltonian")
        + (isSweepCut ? ", without some of the times" : "");
  }
}

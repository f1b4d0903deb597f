package dev.trotterbench.ordering;

import static dev.trotterbench.ordering.Cliques.Sequence.AS_FOUND;
import static dev.trotterbench.ordering.Cliques.Sequence.BY_HEURISTIC;

import dev.trotterbench.common.Method;
import dev.trotterbench.common.Registry;
import dev.trotterbench.ordering.GroupedOrdering.Layout;
import java.math.BigInteger;
import java.util.List;

/** The orderings, clique covers and path solvers by name. An unknown name is bad input. */
public final class Orderings {
  private static final List<Ordering> BUILT_IN =
      List.of(
          new SortedOrdering("lex", "ascending labels with I < X < Y < Z", TermOrders.LEX),
          new SortedOrdering("mag", "descending |coefficient|", TermOrders.MAGNITUDE),
          new GroupedOrdering(
              "mctsp",
              "max-commute-tsp: commuting cliques in the paper's order, a short path through each",
              BY_HEURISTIC,
              Layout.PATH),
          new SortedOrdering("given", "the order of the file", TermOrders.GIVEN),
          new RandomOrdering(),
          new SortedOrdering(
              "lex-xyzi", "ascending labels with X < Y < Z < I", TermOrders.LEX_XYZI),
          new InterleaveOrdering(),
          new GroupedOrdering(
              "deplete-groups",
              "the heaviest term left in each commuting clique in turn",
              AS_FOUND,
              Layout.DEPLETE),
          new GroupedOrdering(
              "max-commute",
              "commuting cliques as the cover finds them, each in the order of the file",
              AS_FOUND,
              Layout.GIVEN),
          new GroupedOrdering(
              "max-commute-lex", "the cliques of mctsp, each by lex", BY_HEURISTIC, Layout.LEX),
          new GroupedOrdering(
              "max-commute-mag",
              "the cliques of mctsp, each by mag",
              BY_HEURISTIC,
              Layout.MAGNITUDE),
          new GroupedOrdering(
              "mctsp-unordered",
              "mctsp with the cliques as the cover finds them",
              AS_FOUND,
              Layout.PATH),
          new TspOrdering(),
          new TunedOrdering(),
          new CliquePermutationOrdering(BigInteger.ZERO));

  private Orderings() {}

  /** A built-in ordering, a plugin, or {@code clique-permutation-K} for any K from 0. */
  public static Ordering named(String name) {
    // Looking for plugins reads every jar of the class path, so a built-in name spares it.
    for (Ordering ordering : BUILT_IN) {
      if (ordering.name().equals(name)) {
        return ordering;
      }
    }
    return CliquePermutationOrdering.parse(name).orElseGet(() -> registry().named(name));
  }

  /** The built-in orderings, then those that {@link java.util.ServiceLoader} finds. */
  public static List<Ordering> all() {
    return registry().all();
  }

  /** Not kept, since the plugins in sight depend on the calling thread's class loader. */
  private static Registry<Ordering> registry() {
    return Registry.withPlugins("ordering", Ordering.class, BUILT_IN);
  }

  public static List<Method> covers() {
    return List.copyOf(Stages.COVERS.all());
  }

  public static List<Method> paths() {
    return List.copyOf(Stages.PATHS.all());
  }

  public static Method cover(String name) {
    return Stages.COVERS.named(name);
  }

  public static Method path(String name) {
    return Stages.PATHS.named(name);
  }
}

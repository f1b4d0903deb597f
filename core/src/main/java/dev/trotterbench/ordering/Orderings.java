package dev.trotterbench.ordering;

import static dev.trotterbench.ordering.cover.Cliques.Sequence.AS_FOUND;
import static dev.trotterbench.ordering.cover.Cliques.Sequence.BY_HEURISTIC;

import dev.trotterbench.common.Method;
import dev.trotterbench.common.Registry;
import dev.trotterbench.common.Supported;
import dev.trotterbench.ordering.GroupedOrdering.Layout;
import dev.trotterbench.ordering.cover.CliqueCovers;
import dev.trotterbench.ordering.path.PathSolvers;
import dev.trotterbench.ordering.sequence.TermOrders;
import java.math.BigInteger;
import java.util.List;

/** The orderings, clique covers and path solvers by name. An unknown name is bad input. */
@Supported
public final class Orderings {
  private static final List<Ordering> BUILT_IN =
      List.of(
          SimpleOrdering.sorting("lex", "ascending labels with I < X < Y < Z", TermOrders.LEX),
          SimpleOrdering.sorting("mag", "descending |coefficient|", TermOrders.MAGNITUDE),
          new GroupedOrdering(
              "mctsp",
              "max-commute-tsp: commuting cliques in the paper's order, a short path through each",
              BY_HEURISTIC,
              Layout.PATH),
          new SimpleOrdering(
              "given", "the order of the file", (hamiltonian, seed) -> hamiltonian.terms()),
          new SimpleOrdering(
              "random", "a seeded shuffle, the same in every step", SimpleOrdering::shuffled),
          SimpleOrdering.sorting(
              "lex-xyzi", "ascending labels with X < Y < Z < I", TermOrders.LEX_XYZI),
          new SimpleOrdering(
              "interleave",
              "number terms, hopping terms by pair of modes, then double excitations; fermions only",
              (hamiltonian, seed) -> InterleaveOrdering.order(hamiltonian)),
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
          new LayersOrdering(),
          new FreeOrdering(),
          new TunedOrdering(),
          new CliquePermutationOrdering(BigInteger.ZERO));

  private static final Registry<Ordering> REGISTRY =
      Registry.withPlugins("ordering", Ordering.class, BUILT_IN);

  private Orderings() {}

  /** A built-in ordering, a plugin, or {@code clique-permutation-K} for any K from 0. */
  public static Ordering named(String name) {
    return CliquePermutationOrdering.parse(name).orElseGet(() -> REGISTRY.named(name));
  }

  /** The built-in orderings, then those that {@link java.util.ServiceLoader} finds. */
  public static List<Ordering> all() {
    return REGISTRY.all();
  }

  public static List<Method> covers() {
    return List.copyOf(CliqueCovers.REGISTRY.all());
  }

  public static List<Method> paths() {
    return List.copyOf(PathSolvers.REGISTRY.all());
  }

  public static Method cover(String name) {
    return CliqueCovers.REGISTRY.named(name);
  }

  public static Method path(String name) {
    return PathSolvers.REGISTRY.named(name);
  }
}

package dev.trotterbench.compiler;

import dev.trotterbench.common.Method;
import dev.trotterbench.common.Revision;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.ordering.cover.CliqueCover;
import dev.trotterbench.ordering.cover.CliqueCovers;
import dev.trotterbench.ordering.path.PathSolver;
import dev.trotterbench.ordering.path.PathSolvers;
import dev.trotterbench.synthesis.Syntheses;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which methods call on others that the user did not name. {@code network}, for one, gives the
 * circuit of {@code ladder} where that is shorter, so a change to {@code ladder} changes it too.
 */
public final class Borrowings {
  private static final List<Revision> IN_EVERY_CIRCUIT =
      List.of(new Revision("product-formula", 1), new Revision("drop-budget", 1));

  private Borrowings() {}

  /** What the circuits of these options depend on, besides {@link CompileOptions#revisions}. */
  public static List<Revision> of(CompileOptions requested) {
    CompileOptions options = requested.normalized();
    Set<Method> named =
        new LinkedHashSet<>(
            List.of(options.orderingMethod(), Syntheses.named(options.synthesis())));
    Optional.ofNullable(options.cover()).map(Orderings::cover).ifPresent(named::add);
    Optional.ofNullable(options.path()).map(Orderings::path).ifPresent(named::add);
    Set<Method> borrowed = new LinkedHashSet<>();
    named.forEach(method -> collect(method, borrowed));
    borrowed.removeAll(named);
    return Stream.concat(IN_EVERY_CIRCUIT.stream(), borrowed.stream().map(Revision::of)).toList();
  }

  private static void collect(Method borrower, Set<Method> borrowed) {
    for (Method lender : lendersTo(borrower)) {
      if (borrowed.add(lender)) {
        collect(lender, borrowed);
      }
    }
  }

  private static List<Method> lendersTo(Method method) {
    if (method instanceof CliqueCover) {
      return List.of(Orderings.named("mag"), CliqueCovers.SORTED_INSERTION);
    }
    if (method instanceof PathSolver) {
      return List.of(Orderings.named("lex"), PathSolvers.LOCAL_SEARCH);
    }
    return switch (method.name()) {
      case "layers", "mctsp" -> List.of(Orderings.named("lex"));
      case "free" -> List.of(Orderings.named("layers"));
      case "max-commute-lex", "max-commute-mag" -> List.of(Orderings.named("mctsp"));
      case "tuned" ->
          List.of(
              Orderings.named("mctsp"),
              Orderings.named("layers"),
              Orderings.named("free"),
              CliqueCovers.RECURSIVE_LARGEST_FIRST,
              PathSolvers.LOCAL_SEARCH);
      case "network" -> List.of(Syntheses.named("ladder"), Syntheses.named("star"));
      default -> List.of();
    };
  }
}

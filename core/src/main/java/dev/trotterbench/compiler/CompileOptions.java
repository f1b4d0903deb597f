package dev.trotterbench.compiler;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Method;
import dev.trotterbench.common.Registry;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that decides which circuit a Hamiltonian becomes.
 *
 * @param cover the name of a clique cover, or null for the ordering's default
 * @param path the name of a path solver, or null for the ordering's default
 * @param effort how hard to search, 1 or more, or null for {@link #DEFAULT_EFFORT}
 * @param dropBudget the bound on the sum of |c·t| over dropped terms; 0 drops none
 */
public record CompileOptions(
    String ordering,
    @Nullable String cover,
    @Nullable String path,
    String synthesis,
    ProductFormula formula,
    @Nullable Integer effort,
    double dropBudget,
    long seed)
    implements Serializable {

  public static final int DEFAULT_EFFORT = 4;

  /**
   * The options with defaults filled in where the methods use them and null where they do not, so
   * that requests for one circuit are equal. Refuses unknown names and numbers out of range.
   */
  public CompileOptions normalized() {
    if (effort != null && effort < 1) {
      throw new BadInputException("the effort must be 1 or more, not " + effort);
    }
    if (!Double.isFinite(dropBudget) || dropBudget < 0) {
      throw new BadInputException("the drop budget must be 0 or more, not " + dropBudget);
    }
    Method order = orderingMethod();
    Synthesis gates = Syntheses.named(synthesis);
    Optional<Ordering> sorter = order instanceof Ordering o ? Optional.of(o) : Optional.empty();
    return new CompileOptions(
        ordering,
        choice(cover, sorter.flatMap(Ordering::defaultCover), Orderings::cover),
        choice(path, sorter.flatMap(Ordering::defaultPath), Orderings::path),
        synthesis,
        sorter.isPresent() ? formula : new ProductFormula(formula.time(), formula.steps(), 1),
        order.usesEffort() || gates.usesEffort() ? effortOrDefault() : null,
        dropBudget + 0.0, // Adding zero turns -0.0 into 0.0.
        seed);
  }

  /** The methods in use with their revisions, such as {@code mag@1,network@2}. */
  public String revisions() {
    CompileOptions used = normalized();
    return Stream.of(
            Stream.of(orderingMethod()),
            Stream.ofNullable(used.cover).map(Orderings::cover),
            Stream.ofNullable(used.path).map(Orderings::path),
            Stream.<Method>of(Syntheses.named(synthesis)))
        .flatMap(Function.identity())
        .map(method -> method.name() + "@" + method.revision())
        .collect(Collectors.joining(","));
  }

  int effortOrDefault() {
    return Objects.requireNonNullElse(effort, DEFAULT_EFFORT);
  }

  /** An {@link Ordering}, or {@link QDrift}. */
  Method orderingMethod() {
    if (ordering.equals(QDrift.NAME)) {
      return new QDrift();
    }
    try {
      return Orderings.named(ordering);
    } catch (BadInputException unknown) {
      // Refuses again, this time with qdrift among the choices.
      return new Registry<>("ordering", TrotterCompiler.orderings()).named(ordering);
    }
  }

  /** A misspelt name is refused even by an ordering that would not have used it. */
  private static @Nullable String choice(
      @Nullable String name, Optional<String> defaultName, Function<String, Method> lookUp) {
    Optional<String> chosen = Optional.ofNullable(name).map(lookUp).map(Method::name);
    return defaultName.map(chosen::orElse).orElse(null);
  }
}

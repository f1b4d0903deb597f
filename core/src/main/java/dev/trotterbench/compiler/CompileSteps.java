package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.DropBudget;
import dev.trotterbench.ordering.OrderedTerms;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.OrderingContext;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.NetworkSynthesis;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.synthesis.Synthesis;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Orders some of a Hamiltonian's terms, forms their product and synthesizes it. These stages stand
 * apart because {@link AutoDrop} runs them on many selections of terms.
 */
final class CompileSteps {
  /** Past this the gates of even the lightest terms would not fit in one list. */
  private static final long ROTATION_LIMIT = 200_000_000;

  private final Hamiltonian hamiltonian;
  private final CompileOptions options;
  private final Synthesis synthesis;

  /** The synthesis as the last ordering left it, which may know that order's gates. */
  private Synthesis prepared;

  /**
   * The ordering and the synthesis share this seed, so that an ordering which tries the synthesis
   * sees the circuit that it will get.
   */
  private final long seed;

  /** The options are normalized. */
  CompileSteps(Hamiltonian hamiltonian, CompileOptions options) {
    this.hamiltonian = hamiltonian;
    this.options = options;
    synthesis = options.synthesisMethod();
    prepared = synthesis;
    seed = new Digest().add("compile").add(options.seed()).add(hamiltonian.contentHash()).seed();
  }

  /** The product of the terms that the drop budget leaves. */
  Product product() {
    Hamiltonian kept =
        DropBudget.apply(hamiltonian, options.formula().time(), options.dropBudget());
    return product(kept, options.effortOrDefault());
  }

  Product product(Hamiltonian kept, int effort) {
    ProductFormula formula = options.formula();
    if (formula.sweeps() > ROTATION_LIMIT / Math.max(1, kept.terms().size())) {
      throw new BadInputException(
          "%s steps of %s terms at order %s exceed the limit of %s rotations"
              .formatted(formula.steps(), kept.terms().size(), formula.order(), ROTATION_LIMIT));
    }
    OrderedTerms ordered;
    if (options.orderingMethod() instanceof Ordering ordering) {
      ordered =
          order(
              ordering,
              kept,
              new OrderingContext(
                  formula, synthesis, options.cover(), options.path(), effort, seed));
    } else {
      ordered = new OrderedTerms(QDrift.sample(kept.terms(), formula.steps(), seed));
      formula = new ProductFormula(formula.time(), 1, 1);
    }
    prepared = Objects.requireNonNullElse(ordered.synthesis(), synthesis);
    List<PauliRotation> rotations =
        options.synthesis().equals(Syntheses.NONE) ? List.of() : formula.rotations(ordered.terms());
    rotations =
        prepared instanceof NetworkSynthesis network ? network.preferred(rotations) : rotations;
    rotations.forEach(CompileSteps::requireFinite);
    int dropped = hamiltonian.terms().size() - kept.terms().size();
    return new Product(ordered.terms(), rotations, ordered.cliques(), dropped, ordered.notes());
  }

  /** Not yet checked. */
  Circuit circuit(List<PauliRotation> rotations, int effort) {
    return prepared.synthesize(hamiltonian.qubits(), rotations, effort, seed);
  }

  private static OrderedTerms order(Ordering ordering, Hamiltonian kept, OrderingContext context) {
    OrderedTerms ordered = ordering.order(kept, context);
    Set<PauliTerm> unused = new HashSet<>(kept.terms());
    for (PauliTerm term : ordered.terms()) {
      if (!unused.remove(term)) {
        throw notAPermutation(ordering, "repeats or invents", term);
      }
    }
    for (PauliTerm term : kept.terms()) {
      if (unused.contains(term)) {
        throw notAPermutation(ordering, "loses", term);
      }
    }
    return ordered;
  }

  private static IllegalStateException notAPermutation(
      Ordering ordering, String fault, PauliTerm term) {
    return new IllegalStateException(
        "the ordering '%s' %s the term %s %s"
            .formatted(ordering.name(), fault, term.coefficient(), term.pauli()));
  }

  private static void requireFinite(PauliRotation rotation) {
    if (!Double.isFinite(rotation.angle())) {
      throw new BadInputException(
          "the coefficient of " + rotation.axis() + " times the time is too large for an angle");
    }
  }
}

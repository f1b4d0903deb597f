package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Method;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.DropBudget;
import dev.trotterbench.ordering.OrderedTerms;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.OrderingContext;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.synthesis.Syntheses;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * From a Hamiltonian to a checked circuit: drop terms, order them, form the product, synthesize.
 */
public final class TrotterCompiler {
  /** Past this the gates of even the lightest terms would not fit in one list. */
  private static final long ROTATION_LIMIT = 200_000_000;

  private TrotterCompiler() {}

  /** What users may choose as an ordering: {@link Orderings#all} and {@code qdrift}. */
  public static List<Method> orderings() {
    return Stream.<Method>concat(Orderings.all().stream(), Stream.of(new QDrift())).toList();
  }

  /** The rotations that {@link #compile} would turn into gates. */
  public static Product product(Hamiltonian hamiltonian, CompileOptions requested) {
    CompileOptions options = requested.normalized();
    ProductFormula formula = options.formula();
    Hamiltonian kept = DropBudget.apply(hamiltonian, formula.time(), options.dropBudget());
    if (formula.sweeps() > ROTATION_LIMIT / Math.max(1, kept.terms().size())) {
      throw new BadInputException(
          "%s steps of %s terms at order %s exceed the limit of %s rotations"
              .formatted(formula.steps(), kept.terms().size(), formula.order(), ROTATION_LIMIT));
    }
    long seed = seed(hamiltonian, options);
    OrderedTerms ordered;
    if (options.orderingMethod() instanceof Ordering ordering) {
      ordered = order(ordering, kept, options, seed);
    } else {
      ordered = new OrderedTerms(QDrift.sample(kept.terms(), formula.steps(), seed));
      formula = new ProductFormula(formula.time(), 1, 1);
    }
    List<PauliRotation> rotations =
        options.synthesis().equals(Syntheses.NONE) ? List.of() : formula.rotations(ordered.terms());
    rotations.forEach(TrotterCompiler::requireFinite);
    int dropped = hamiltonian.terms().size() - kept.terms().size();
    return new Product(ordered.terms(), rotations, ordered.cliques(), dropped, ordered.notes());
  }

  /**
   * The product and its circuit.
   *
   * @throws IllegalStateException if the ordering loses a term or the circuit is not the product
   */
  public static Compilation compile(Hamiltonian hamiltonian, CompileOptions options) {
    Product product = product(hamiltonian, options);
    int qubits = hamiltonian.qubits();
    Circuit circuit =
        Syntheses.named(options.synthesis())
            .synthesize(
                qubits, product.rotations(), options.effortOrDefault(), seed(hamiltonian, options));
    Optional<String> fault = CircuitCheck.fault(qubits, product.rotations(), circuit);
    if (fault.isPresent()) {
      throw new IllegalStateException(
          "the synthesis '%s' made a wrong circuit: %s"
              .formatted(options.synthesis(), fault.get()));
    }
    return new Compilation(product, circuit);
  }

  /** The φ in [−π, π] for which e^{iφ} · circuit is the product, the identity term included. */
  public static double globalPhase(
      Hamiltonian hamiltonian, CompileOptions options, Compilation compilation) {
    double phase =
        -hamiltonian.constant() * options.formula().time()
            - CircuitCheck.phase(compilation.circuit());
    // Adding zero turns -0.0 into 0.0.
    return Math.IEEEremainder(phase, 2 * Math.PI) + 0.0;
  }

  /** Roughly what {@link #compile} will take, in time linear in the number of terms. */
  public static Cost estimate(Hamiltonian hamiltonian, CompileOptions options) {
    return CompileCost.of(hamiltonian, options);
  }

  /**
   * The ordering and the synthesis share this seed, so that an ordering which tries the synthesis
   * sees the circuit that it will get.
   */
  private static long seed(Hamiltonian hamiltonian, CompileOptions options) {
    return new Digest().add("compile").add(options.seed()).add(hamiltonian.contentHash()).seed();
  }

  private static OrderedTerms order(
      Ordering ordering, Hamiltonian kept, CompileOptions options, long seed) {
    OrderingContext context =
        new OrderingContext(
            options.formula(),
            Syntheses.named(options.synthesis()),
            options.cover(),
            options.path(),
            options.effortOrDefault(),
            seed);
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

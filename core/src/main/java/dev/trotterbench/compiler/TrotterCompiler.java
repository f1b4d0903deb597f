package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Method;
import dev.trotterbench.common.Supported;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.synthesis.gates.ParityTree;
import dev.trotterbench.synthesis.schedule.Objective;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * From a Hamiltonian to a checked circuit: drop terms, order them, form the product, synthesize.
 */
@Supported
public final class TrotterCompiler {
  private TrotterCompiler() {}

  /** What users may choose as an ordering: {@link Orderings#all} and {@code qdrift}. */
  public static List<Method> orderings() {
    return Stream.<Method>concat(Orderings.all().stream(), Stream.of(new QDrift())).toList();
  }

  /** The rotations that {@link #compile} would turn into gates. */
  public static Product product(Hamiltonian hamiltonian, CompileOptions requested) {
    CompileOptions options = requested.normalized();
    return AutoDrop.applies(hamiltonian, options)
        ? new AutoDrop(hamiltonian, options).best().product()
        : new CompileSteps(hamiltonian, options).product();
  }

  /**
   * The product and its circuit.
   *
   * @throws IllegalStateException if the ordering loses a term or the circuit is not the product
   */
  public static Compilation compile(Hamiltonian hamiltonian, CompileOptions requested) {
    return compile(hamiltonian, requested, Target.of(Topology.ALL_TO_ALL));
  }

  /** The same for a target on which any two qubits can share a gate. */
  static Compilation compile(Hamiltonian hamiltonian, CompileOptions requested, Target target) {
    CompileOptions options = requested.normalized();
    return improved(synthesize(hamiltonian, options), hamiltonian, options, target);
  }

  /** A checked circuit after the {@link Passes}, or the ladder's if that comes out better. */
  static Compilation improved(
      Compilation made, Hamiltonian hamiltonian, CompileOptions options, Target target) {
    Compilation best = passed(made, options, target);
    if (Passes.shortensBlocks(options)) {
      // The search cannot see that the ladder's gates for one bond will shrink together.
      Circuit plain = ParityTree.LADDER.circuit(hamiltonian.qubits(), made.product().rotations());
      Compilation ladder = passed(new Compilation(made.product(), plain), options, target);
      Comparator<Circuit> betterFirst =
          Objective.named(Objects.requireNonNull(options.objective()))
              .comparing(Circuit::cnots, Circuit::twoQubitDepth)
              .thenComparingInt(Circuit::depth);
      if (betterFirst.compare(ladder.circuit(), best.circuit()) < 0) {
        return checked(ladder, hamiltonian, options);
      }
    }
    return best;
  }

  private static Compilation passed(Compilation made, CompileOptions options, Target target) {
    Circuit before = made.circuit();
    Passes.Result result = Passes.run(PlacedCircuit.of(before), options, target);
    Circuit after = new Circuit(before.dataQubits(), before.ancillas(), result.circuit().gates());
    return new Compilation(made.product(), after, before, result.phase());
  }

  /** The synthesis's own circuit, checked, and before the {@link Passes}. */
  static Compilation synthesize(Hamiltonian hamiltonian, CompileOptions requested) {
    CompileOptions options = requested.normalized();
    Compilation compilation;
    if (AutoDrop.applies(hamiltonian, options)) {
      compilation = new AutoDrop(hamiltonian, options).best();
    } else {
      CompileSteps steps = new CompileSteps(hamiltonian, options);
      Product product = steps.product();
      compilation =
          new Compilation(product, steps.circuit(product.rotations(), options.effortOrDefault()));
    }
    return checked(compilation, hamiltonian, options);
  }

  static Compilation checked(
      Compilation compilation, Hamiltonian hamiltonian, CompileOptions options) {
    Optional<String> fault =
        CircuitCheck.fault(
            hamiltonian.qubits(), compilation.product().rotations(), compilation.synthesized());
    if (fault.isPresent()) {
      throw new IllegalStateException(
          "the synthesis '%s' made a wrong circuit: %s"
              .formatted(options.synthesis(), fault.get()));
    }
    return compilation;
  }

  /**
   * The φ in [−π, π] for which e^{iφ} · circuit is the product, the identity term included.
   *
   * @throws IllegalArgumentException if the compilation's {@code synthesized} circuit does not
   *     apply the product's rotations one by one
   */
  public static double globalPhase(
      Hamiltonian hamiltonian, CompileOptions options, Compilation compilation) {
    CircuitCheck.fault(
            hamiltonian.qubits(), compilation.product().rotations(), compilation.synthesized())
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException("the circuit's phase is unknown: " + fault);
            });
    return globalPhase(hamiltonian, options, compilation.synthesized(), compilation.addedPhase());
  }

  static double globalPhase(
      Hamiltonian hamiltonian, CompileOptions options, Circuit checked, double addedPhase) {
    double phase =
        -hamiltonian.constant() * options.formula().time()
            - CircuitCheck.phase(checked)
            - addedPhase;
    // Adding zero turns -0.0 into 0.0.
    return Math.IEEEremainder(phase, 2 * Math.PI) + 0.0;
  }

  /** Roughly what {@link #compile} will take, in time linear in the number of terms. */
  public static Cost estimate(Hamiltonian hamiltonian, CompileOptions options) {
    return AutoDrop.applies(hamiltonian, options)
        ? AutoDrop.estimate(hamiltonian, options.normalized())
        : CompileCost.of(hamiltonian, options);
  }
}

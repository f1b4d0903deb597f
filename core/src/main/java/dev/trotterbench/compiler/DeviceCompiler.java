package dev.trotterbench.compiler;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.compiler.routing.network.GraphNetwork;
import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.formula.EqualAccuracy;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.Syntheses;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * From a Hamiltonian to a checked circuit that obeys a device's graph. The synthesis {@code
 * network} searches on the graph, and the circuits of all others are routed.
 */
public final class DeviceCompiler {

  /** Raise it when the drop rate on a device changes, and its cells are computed anew. */
  private static final int ROUTED_DROP_REVISION = 1;

  private DeviceCompiler() {}

  /** What a row's revision gains on a device. */
  public static String revision(CompileOptions options, Target target) {
    return !target.needsPlacing()
        ? target.revision()
        : target.revision()
            + (Placing.searchesOnGraph(options) ? ",graph-network@" + GraphNetwork.REVISION : "")
            + (options.autoDrop() == null ? "" : ",routed-drop@" + ROUTED_DROP_REVISION);
  }

  /**
   * The qubits that the synthesis takes, ancillas included, found from a circuit of one rotation.
   */
  public static int width(int dataQubits, CompileOptions options) {
    PauliRotation any = new PauliRotation(PauliString.identity(dataQubits).with(0, Pauli.Z), 1);
    return Syntheses.named(options.synthesis()).synthesize(dataQubits, List.of(any), 1, 0).qubits();
  }

  /**
   * The product and its circuit.
   *
   * @throws IllegalStateException if the circuit leaves the graph or is not the product
   */
  public static Compiled compile(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    if (!target.needsPlacing()) {
      Compilation made = TrotterCompiler.compile(hamiltonian, options, target);
      return new Compiled(
          target,
          PlacedCircuit.of(made.circuit()),
          made.circuit(),
          new Compiled.Own(
              options, made.product(), PlacedCircuit.of(made.synthesized()), made.addedPhase()),
          made.product().notes());
    }
    Placing job =
        new Placing(hamiltonian, withRoutingInDropRate(hamiltonian, options, target), target);
    Placing.Choice best = job.best();
    if (triesLayers(hamiltonian, options, target)) {
      Placing layered =
          new Placing(
              hamiltonian, options.toBuilder().ordering("layers").build().normalized(), target);
      Placing.Choice rival = layered.best();
      if (rival.rank().beats(best.rank())
          && (options.ordering().equals("free")
              || atEqualAccuracy(rival, layered, options) <= atEqualAccuracy(best, job, options))) {
        job = layered;
        best = rival;
      }
    }
    PlacedCircuit placed = best.synthesized();
    Product product = job.product();
    fault(product, placed, target)
        .ifPresent(
            fault -> {
              throw new IllegalStateException(
                  "the circuit for the device %s is wrong: %s"
                      .formatted(target.device().label(), fault));
            });
    Passes.Result passed = best.passed();
    return new Compiled(
        target,
        passed.circuit(),
        passed.circuit().compact(),
        new Compiled.Own(options, product, placed, passed.phase()),
        product.notes());
  }

  /** The rotations that {@link #compile} would turn into gates. */
  public static Product product(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    return triesLayers(hamiltonian, options, target)
        ? compile(hamiltonian, options, target).own().orElseThrow().product()
        : TrotterCompiler.product(hamiltonian, withRoutingInDropRate(hamiltonian, options, target));
  }

  /**
   * The orderings that search count gates as if any two qubits could share one, and never wait. On
   * a device, their order for a lattice must therefore beat that of {@code layers} there.
   */
  private static boolean triesLayers(
      Hamiltonian hamiltonian, CompileOptions options, Target target) {
    return target.needsPlacing()
        && List.of("tuned", "free").contains(options.ordering())
        && options.autoDrop() == null
        && hamiltonian.terms().stream().allMatch(term -> term.pauli().weight() <= 2);
  }

  /** The commutator norm stands for the error. Where it is unknown, it is for both orders. */
  private static double atEqualAccuracy(
      Placing.Choice choice, Placing job, CompileOptions options) {
    double norm = CommutatorNorm.of(job.product().stepTerms()).orElse(1);
    return EqualAccuracy.cost(choice.rank().first(), norm * norm, options.formula());
  }

  /** Roughly what {@link #compile} will take. */
  public static Cost estimate(Hamiltonian hamiltonian, CompileOptions options, Target target) {
    if (!target.needsPlacing()) {
      return TrotterCompiler.estimate(hamiltonian, options);
    }
    Cost placing = Placing.estimate(hamiltonian, options);
    if (triesLayers(hamiltonian, options, target)) {
      return placing.then(
          Placing.estimate(hamiltonian, options.toBuilder().ordering("layers").build()));
    }
    return AutoDrop.applies(hamiltonian, options)
        ? Placing.estimate(hamiltonian, options.toBuilder().effort(1).build()).then(placing)
        : placing;
  }

  /** Proves the edges, both layouts and the product, at any width. */
  static Optional<String> fault(Product product, PlacedCircuit circuit, Target target) {
    return target.allows(circuit)
        ? CircuitCheck.fault(circuit.dataQubits(), product.rotations(), circuit.swappedBack())
        : Optional.of("it leaves the device's graph");
  }

  /**
   * The automatic dropping counts CNOTs as if any two qubits could share one. So its error rate is
   * multiplied by what the device makes of each, which a trial at the least effort measures.
   */
  private static CompileOptions withRoutingInDropRate(
      Hamiltonian hamiltonian, CompileOptions requested, Target target) {
    CompileOptions options = requested.normalized();
    if (!target.needsPlacing() || !AutoDrop.applies(hamiltonian, options)) {
      return options;
    }
    Placing trial = new Placing(hamiltonian, options.toBuilder().effort(1).build(), target);
    int placed = trial.bestOfRoutedAndSearched().synthesized().compact().cnots();
    double overhead = Math.max(1, placed / Math.max(1.0, trial.allToAll().circuit().cnots()));
    double rate = overhead * Objects.requireNonNull(options.autoDrop());
    return options.toBuilder().autoDrop(Math.min(Depolarizing.MAX_RATE, rate)).build();
  }
}

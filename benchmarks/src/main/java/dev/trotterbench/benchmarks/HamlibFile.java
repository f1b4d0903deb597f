package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.HamlibPeers.Size;
import dev.trotterbench.compiler.Compilation;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Topology;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formula.CommutatorNorm;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.workbench.grid.Adapter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that {@link HamlibTable} measures on one Hamiltonian.
 *
 * @param heldOut whether it is in the half on which no constant was fitted
 * @param rivals those that finished in time
 */
record HamlibFile(
    String name, boolean heldOut, Map<Adapter, Size> rivals, Map<Contender, Outcome> outcomes) {
  /** Wider Hamiltonians have a process fidelity too, but it takes far longer than they compile. */
  static final int FIDELITY_QUBIT_LIMIT = 10;

  /** An ordering and an objective for {@code network}. */
  enum Contender {
    GIVEN("given", "count"),
    FREE("free", "count"),
    FREE_DEPTH("free", "depth"),
    LAYERS("layers", "count");

    private final String ordering;
    private final String objective;

    Contender(String ordering, String objective) {
      this.ordering = ordering;
      this.objective = objective;
    }

    String label() {
      return "`" + ordering + "`" + (this == FREE_DEPTH ? ", `--objective depth`" : "");
    }
  }

  /**
   * @param quickSeconds the CPU time at effort 1; all else is at the default effort
   * @param fidelity the process fidelity at t = 1, or NaN
   * @param scaledFidelity the same at the time when the root of the sum of all (c·t)² is 1
   */
  record Outcome(
      Size ours,
      Size peer,
      double seconds,
      double quickSeconds,
      double commutatorNorm,
      double fidelity,
      double scaledFidelity) {
    Outcome against(Size other) {
      return new Outcome(
          ours, other, seconds, quickSeconds, commutatorNorm, fidelity, scaledFidelity);
    }

    double gates() {
      return (double) ours.gates() / peer.gates();
    }

    double depth() {
      return (double) ours.depth() / peer.depth();
    }
  }

  /** Empty if no rival finishes it. */
  static Optional<HamlibFile> measure(Path file, boolean heldOut, LiveRivals live) {
    NamedHamiltonian named = HamiltonianReader.read(file);
    String name = HamlibPeers.nameOf(file);
    Map<Adapter, Size> rivals = live.sizes(named, Topology.ALL_TO_ALL);
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    Size peer = rivals.values().stream().reduce(Size::least).orElseThrow();
    Map<Contender, Outcome> outcomes = new EnumMap<>(Contender.class);
    for (Contender contender : Contender.values()) {
      outcomes.put(contender, outcome(named.hamiltonian(), contender, peer));
    }
    return Optional.of(new HamlibFile(name, heldOut, rivals, outcomes));
  }

  Outcome of(Contender contender) {
    return Objects.requireNonNull(outcomes.get(contender));
  }

  private static Outcome outcome(Hamiltonian hamiltonian, Contender contender, Size peer) {
    Timed<Compilation> quick = compile(hamiltonian, contender, 1);
    Timed<Compilation> full = compile(hamiltonian, contender, CompileOptions.DEFAULT_EFFORT);
    Product product = full.result().product();
    double squares =
        hamiltonian.terms().stream().mapToDouble(PauliTerm::coefficient).map(c -> c * c).sum();
    return new Outcome(
        new Size(full.result().circuit().cnots(), full.result().circuit().twoQubitDepth()),
        peer,
        full.seconds(),
        quick.seconds(),
        CommutatorNorm.of(product.stepTerms()).orElse(Double.NaN),
        fidelity(hamiltonian, product, 1),
        fidelity(hamiltonian, product, 1 / Math.sqrt(squares)));
  }

  private static Timed<Compilation> compile(
      Hamiltonian hamiltonian, Contender contender, int effort) {
    CompileOptions options =
        CompileOptions.builder()
            .ordering(contender.ordering)
            .synthesis("network")
            .objective(contender.objective)
            .effort(effort)
            .build();
    return Timed.of(() -> TrotterCompiler.compile(hamiltonian, options));
  }

  private static double fidelity(Hamiltonian hamiltonian, Product product, double time) {
    if (hamiltonian.qubits() > FIDELITY_QUBIT_LIMIT) {
      return Double.NaN;
    }
    return Objects.requireNonNullElse(
        ExactEvolution.of(hamiltonian)
            .trotterError(new ProductFormula(time, 1, 1).rotations(product.stepTerms()), 1, time, 1)
            .processFidelity(),
        Double.NaN);
  }
}

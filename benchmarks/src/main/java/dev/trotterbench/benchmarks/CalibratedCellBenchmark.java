package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.device.Machine;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.state.InitialStates;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The exact engine on one cell under a machine's measured noise, from the gate list. The circuit
 * has the qubits of the peers' cell, and at least its CNOTs.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class CalibratedCellBenchmark {
  /** The machine's file. */
  @Param("conf/devices/trapped-ion.json")
  public String device;

  @Param("false")
  public boolean fidelity;

  private Circuit evolution;
  private Request request;

  @Setup
  public void compile(NamedInput input) {
    NamedHamiltonian named = input.named();
    Machine machine = BenchmarkInputs.machine(Path.of(device));
    PlacedCircuit placed = withAsManyCnots(named, machine);
    Circuit state = InitialStates.prepare(Workloads.STATE, named);
    PlacedCircuit.Compact run = placed.compact(Router.prepare(state, placed, machine.wholeGraph()));
    evolution = run.evolution();
    request =
        Request.of(
                run.preparation(),
                machine.calibration().orElseThrow().noiseOn(run.physicalQubits()),
                0,
                0)
            .withTarget(fidelity ? ExactEvolution.of(named.hamiltonian()).state(state, 1) : null);
  }

  @Benchmark
  public List<Result> simulate() {
    return ExactSimulator.ENGINE.run(evolution, List.of(request), Resources.oneThread());
  }

  /** Swaps add CNOTs, so the smallest terms are left out until hardly more than the peers' stay. */
  private static PlacedCircuit withAsManyCnots(NamedHamiltonian named, Machine machine) {
    int wanted = Workloads.compile(named, "mag", Workloads.STAR_ANCILLA, 1).cnots();
    int tooFew = 0;
    int enough = named.hamiltonian().terms().size();
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (routed(named, middle, machine).compact().cnots() >= wanted) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return routed(named, enough, machine);
  }

  private static PlacedCircuit routed(NamedHamiltonian named, int terms, Machine machine) {
    List<PauliTerm> largest =
        named.hamiltonian().terms().stream()
            .sorted(Comparator.comparingDouble(PauliTerm::magnitude).reversed())
            .limit(terms)
            .toList();
    NamedHamiltonian part =
        new NamedHamiltonian(named.name(), Hamiltonian.of(named.hamiltonian().qubits(), largest));
    return Router.route(Workloads.compile(part, "mag", Workloads.STAR_ANCILLA, 1), machine, 1);
  }
}

package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Borrowings;
import dev.trotterbench.compiler.Compilation;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.DeviceCompiler;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.device.Device;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A circuit from our own compiler, with the steps given or searched for. */
public final class CompilerSource implements CircuitSource {
  private static final long serialVersionUID = 1L;

  private final Hamiltonian hamiltonian;
  private final CompileOptions options;
  private final @Nullable Double diamondTarget;
  private final @Nullable Device device;

  public CompilerSource(Hamiltonian hamiltonian, Point circuit, @Nullable Device device) {
    this.hamiltonian = hamiltonian;
    this.device = device;
    CompileOptions given = circuit.compileOptions();
    options =
        Optional.ofNullable(device)
            .flatMap(Device::calibration)
            .filter(measured -> given.autoDrop() != null)
            .map(measured -> given.toBuilder().autoDrop(measured.typicalRate()).build())
            .orElse(given);
    diamondTarget = circuit.find(Axes.DIAMOND_TARGET).orElse(null);
  }

  @Override
  public String revision() {
    return options.revisions()
        + (diamondTarget != null && options.dependsOnSteps() ? "," + StepSearch.REVISION : "")
        + (device == null ? "" : "," + DeviceCompiler.revision(options));
  }

  @Override
  public List<Revision> borrowed() {
    List<Revision> borrowed = new ArrayList<>(Borrowings.of(options));
    if (diamondTarget != null && StepSearch.dropsForDevice(options, device)) {
      borrowed.add(StepSearch.ON_DEVICE);
    }
    return borrowed;
  }

  @Override
  public int qubits() {
    return DeviceCompiler.width(hamiltonian.qubits(), options);
  }

  @Override
  public Expectation expect() {
    if (diamondTarget == null) {
      return expect(options);
    }
    StepSearch search =
        new StepSearch(hamiltonian, options, device, ExactEvolution.of(hamiltonian), diamondTarget);
    int steps = search.expectedSteps();
    Expectation likely = expect(options.toBuilder().steps(steps).build());
    return new Expectation(
        new Cost(search.seconds(steps), 0).then(likely.cost()), likely.size(), false);
  }

  /** The options with their steps, which may take a search. */
  public CompileOptions options(ExactEvolution evolution) {
    return diamondTarget == null
        ? options
        : new StepSearch(hamiltonian, options, device, evolution, diamondTarget).find();
  }

  public Expectation expect(CompileOptions with) {
    Cost cost =
        device == null
            ? TrotterCompiler.estimate(hamiltonian, with)
            : DeviceCompiler.estimate(hamiltonian, with);
    return new Expectation(
        cost, CircuitSize.of(hamiltonian, with.formula().sweeps()), device == null);
  }

  @Override
  public Settled settle(ExactEvolution evolution) {
    CompileOptions found = options(evolution);
    return device == null
        ? new Settled(expect(found), () -> compile(found))
        : Settled.of(compile(found));
  }

  public SourcedCircuit compile(CompileOptions with) {
    if (device == null) {
      Compilation free = TrotterCompiler.compile(hamiltonian, with);
      return new SourcedCircuit(
          free.circuit(), null, null, free.product(), null, columns(with, free.product()));
    }
    DeviceCompiler.PlacedCompilation placed = DeviceCompiler.compile(hamiltonian, with, device);
    return new SourcedCircuit(
        placed.circuit().compact(),
        placed.circuit(),
        device,
        placed.product(),
        null,
        columns(with, placed.product()));
  }

  private static ResultRow columns(CompileOptions with, Product product) {
    ResultRow columns =
        new ResultRow()
            .set(Column.STEPS, with.formula().steps())
            .set(Column.CLIQUES, product.cliques())
            .set(Column.DROPPED_TERMS, product.droppedTerms())
            .set(Column.ANGLES, product.refitted() ? "refitted" : null);
    product.notes().forEach(columns::addNote);
    return columns;
  }
}

package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Product;
import dev.trotterbench.device.Device;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.routing.Router;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.compilers.SourcedCircuit;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A circuit from any source, and the exact evolution that it is judged against. */
public final class ScoredCircuit {
  final SourcedCircuit sourced;
  final ExactEvolution evolution;
  private final NamedHamiltonian named;
  final Point place;
  private final Resources resources;
  private final Map<String, ScoredStart> starts = new HashMap<>();
  private @Nullable SourcedCircuit doingNothing;

  public ScoredCircuit(
      NamedHamiltonian named,
      Point place,
      SourcedCircuit sourced,
      ExactEvolution evolution,
      Resources resources) {
    this.named = named;
    this.place = place;
    this.sourced = sourced;
    this.evolution = evolution;
    this.resources = resources;
  }

  public NamedHamiltonian named() {
    return named;
  }

  public Circuit circuit() {
    return sourced.circuit();
  }

  public Resources resources() {
    return resources;
  }

  /** The source's columns and every {@link CircuitScore}. */
  public ResultRow columns() {
    ResultRow row = sourced.columns().copy();
    for (CircuitScore score : CircuitScore.values()) {
      score.fill(this, row);
    }
    return row;
  }

  /** Refuses a state that does not suit the Hamiltonian. */
  public ScoredStart start(String state) {
    return starts.computeIfAbsent(
        state, name -> new ScoredStart(this, InitialStates.prepare(name, named)));
  }

  /** On a device, the empty circuit with the layout that suits it. */
  Optional<SourcedCircuit> doingNothing() {
    Device device = sourced.device();
    if (doingNothing == null && device != null) {
      PlacedCircuit idle =
          Router.route(new Circuit(circuit().dataQubits(), 0, List.of()), device, seed());
      doingNothing = new SourcedCircuit(idle.compact(), idle, device, null, null, new ResultRow());
    }
    return Optional.ofNullable(doingNothing);
  }

  Optional<Product> product() {
    return Optional.ofNullable(sourced.product());
  }

  /** The terms of each step, unless no step is repeated, as in qDRIFT, or none is applied. */
  Optional<List<PauliTerm>> repeatedTerms() {
    return product()
        .filter(
            known ->
                place.compileOptions().repeatsOneStep()
                    && !place.get(Axes.SYNTHESIS).equals(Syntheses.NONE))
        .map(Product::stepTerms);
  }

  /** What was asked for. A file states no steps, so it is held to one of the first order. */
  ProductFormula formula() {
    return new ProductFormula(
        time(), place.find(Axes.STEPS).orElse(1), place.find(Axes.TROTTER_ORDER).orElse(1));
  }

  double time() {
    return place.get(Axes.TIME);
  }

  long seed() {
    return place.get(Axes.SEED);
  }
}

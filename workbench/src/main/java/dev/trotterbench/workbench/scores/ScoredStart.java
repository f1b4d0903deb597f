package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.StateFidelities;
import dev.trotterbench.simulation.statevector.CosetState;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.workbench.engines.Engine;
import dev.trotterbench.workbench.grid.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A circuit with one initial state, and what all the cells of that state have in common. */
public final class ScoredStart {
  final ScoredCircuit circuit;
  final PlacedCircuit.Compact run;
  final Circuit logical;
  private final Control control;
  private @Nullable List<Control> controls;
  private double @Nullable [] targetOutcomes;
  private @Nullable Double noiselessFidelity;

  ScoredStart(ScoredCircuit circuit, Circuit preparation) {
    this.circuit = circuit;
    logical = preparation;
    run = circuit.compiled.after(preparation);
    control = new Control(this, preparation, circuit.compiled);
  }

  public Engine.Trial trial(
      Point cell, long seed, int firstShot, int endShot, boolean wantsFidelity) {
    return new Engine.Trial(
        logical,
        new Request(run.preparation(), circuit.noise(cell, run), seed, firstShot, endShot, null),
        wantsFidelity);
  }

  /** Doing nothing with this circuit's layout. */
  public Control control() {
    return control;
  }

  /** The better of that and of doing nothing as the synthesis {@code none} lays it out. */
  OptionalDouble bestControlFidelity(Point cell) {
    if (controls == null) {
      List<Control> both = new ArrayList<>(List.of(control));
      if (circuit.problem.target().needsPlacing()) {
        Optional.of(new Control(this, logical, circuit.doingNothing()))
            .filter(idle -> !idle.isSameAs(control))
            .ifPresent(both::add);
      }
      controls = both.stream().filter(Control::isAffordable).toList();
    }
    return controls.stream().mapToDouble(each -> each.fidelity(cell)).max();
  }

  public StateVector target() {
    return circuit.reference.target(logical);
  }

  double[] targetOutcomes() {
    if (targetOutcomes == null) {
      targetOutcomes = target().distribution();
    }
    return targetOutcomes;
  }

  double noiselessFidelity() {
    if (noiselessFidelity == null) {
      noiselessFidelity =
          StateFidelities.noiseless(
              run.preparation(), run.evolution(), target(), circuit.resources);
    }
    return noiselessFidelity;
  }

  /** It is large, and so is not kept. */
  public CosetState noiselessState() {
    return StateFidelities.noiselessState(run.preparation(), run.evolution(), circuit.resources);
  }
}

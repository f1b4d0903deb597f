package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.device.Device;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.StateFidelities;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A circuit with one initial state, and what all the cells of that state have in common. */
public final class ScoredStart {

  final ScoredCircuit circuit;
  final PlacedCircuit.Compact run;
  private final Circuit logical;
  private final Control control;
  private @Nullable List<Control> controls;
  private @Nullable StateVector target;
  private double @Nullable [] targetOutcomes;
  private @Nullable Double noiselessFidelity;

  ScoredStart(ScoredCircuit circuit, Circuit preparation) {
    this.circuit = circuit;
    logical = preparation;
    run = circuit.sourced.after(preparation);
    control = new Control(this, preparation, circuit.sourced);
  }

  public Request request(Point cell, long seed, int shots) {
    return Request.of(run.preparation(), noise(cell, run), seed, shots);
  }

  public int preparationCnots() {
    return run.preparation().cnots();
  }

  /** The preparation and then the evolution, as a machine would run them. */
  public PlacedCircuit wholeCircuit() {
    PlacedCircuit evolution = circuit.sourced.onQubits();
    List<Gate> gates = new ArrayList<>(circuit.sourced.physicalGates(logical));
    gates.addAll(evolution.gates());
    return new PlacedCircuit(
        evolution.dataQubits(), gates, evolution.initialLayout(), evolution.finalLayout());
  }

  /** Doing nothing with this circuit's layout. */
  public Control control() {
    return control;
  }

  /** The better of that and of doing nothing as the synthesis {@code none} lays it out. */
  OptionalDouble bestControlFidelity(Point cell) {
    if (controls == null) {
      Optional<Control> other =
          circuit
              .doingNothing()
              .map(idle -> new Control(this, logical, idle))
              .filter(idle -> !idle.isSameAs(control));
      controls =
          Stream.concat(Stream.of(control), other.stream()).filter(Control::isAffordable).toList();
    }
    return controls.stream().mapToDouble(each -> each.fidelity(cell)).max();
  }

  /** The initial state, evolved exactly under the whole Hamiltonian. */
  public StateVector target() {
    if (target == null) {
      target = circuit.evolution.state(logical, circuit.time());
    }
    return target;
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
              run.preparation(), run.evolution(), target(), circuit.resources());
    }
    return noiselessFidelity;
  }

  NoiseModel noise(Point cell, PlacedCircuit.Compact on) {
    return Optional.ofNullable(circuit.sourced.device())
        .flatMap(Device::calibration)
        .map(measured -> measured.noiseOn(on.physicalQubits()))
        .orElseGet(() -> new Depolarizing(cell.get(Axes.ERROR_RATE)));
  }
}

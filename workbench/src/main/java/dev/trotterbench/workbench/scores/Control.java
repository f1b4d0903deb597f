package dev.trotterbench.workbench.scores;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.StateFidelities;
import dev.trotterbench.workbench.grid.Point;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Doing nothing: a noisy preparation on the qubits where some circuit starts, and no evolution. */
public final class Control {
  /** The control costs 2^n numbers a cell; past this width it would rival the simulation. */
  public static final int QUBIT_LIMIT = 18;

  /** A preparation that had to be routed has no closed form, and costs up to 4^n. */
  private static final int ROUTED_QUBIT_LIMIT = 9;

  private final ScoredStart start;
  private final PlacedCircuit.Compact run;
  private final boolean isRouted;
  private final Map<Point, Double> fidelities = new HashMap<>();

  Control(ScoredStart start, Circuit preparation, Compiled placedLike) {
    this.start = start;
    run = placedLike.idleAfter(preparation);
    isRouted = !run.preparation().equals(preparation);
  }

  public boolean isAffordable() {
    return run.preparation().qubits() <= (isRouted ? ROUTED_QUBIT_LIMIT : QUBIT_LIMIT);
  }

  /** The outcomes of several cells' controls, which are quicker to simulate together. */
  public static List<Result> outcomes(List<Request> requests, ScoredCircuit circuit) {
    return ExactSimulator.ENGINE.run(
        new Circuit(circuit.circuit().dataQubits(), 0, List.of()), requests, circuit.resources);
  }

  public Request request(Point cell) {
    return Request.of(run.preparation(), start.circuit.noise(cell, run), 0, 0);
  }

  boolean isSameAs(Control other) {
    return run.equals(other.run);
  }

  double fidelity(Point cell) {
    return fidelities.computeIfAbsent(cell, place -> simulate(request(place)));
  }

  /** Swaps keep too many qubits entangled at a time for the shortcut that a chain allows. */
  private double simulate(Request request) {
    Resources resources = start.circuit.resources;
    if (!isRouted) {
      return StateFidelities.control(
          request.preparation(), request.noise(), start.target(), resources);
    }
    Result result =
        ExactSimulator.ENGINE
            .run(run.evolution(), List.of(request.withTarget(start.target())), resources)
            .get(0);
    return Objects.requireNonNull(result.fidelity()).value();
  }
}

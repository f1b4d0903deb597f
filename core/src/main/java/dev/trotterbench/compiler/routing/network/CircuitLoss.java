package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.compiler.routing.ExpectedErrors;
import dev.trotterbench.device.Device;
import java.util.Optional;

/**
 * Ranks circuits on a device by their CNOTs or by their depth. Each also heeds the other a little.
 */
public enum CircuitLoss {
  /** Few CNOTs, or on a calibrated device few errors of any kind, those of waiting included. */
  COUNT(0.1, 1.15),
  /** Few layers of CNOTs. */
  DEPTH(0.85, 3);

  private static final double LATENESS_FOR_DEPTH = 0.5;

  /** Few moves lie on the longest path, so a late one seldom costs a whole layer. */
  private static final double LATENESS_PER_LAYER_COST = 0.1;

  private final double shareOfDepth;
  private final double hopelessFactor;

  CircuitLoss(double shareOfDepth, double hopelessFactor) {
    this.shareOfDepth = shareOfDepth;
    this.hopelessFactor = hopelessFactor;
  }

  /** What is known of a circuit for ranking it. Lower is better, and the second breaks a tie. */
  public record Rank(double first, double second) {
    public boolean beats(Rank other) {
      return first != other.first ? first < other.first : second < other.second;
    }
  }

  public Rank rank(PlacedCircuit circuit, Device device) {
    Circuit compact = circuit.compact();
    Optional<Double> errors = device.calibration().map(known -> ExpectedErrors.of(circuit, known));
    double cost = errors.orElse((double) compact.cnots());
    return this == DEPTH
        ? new Rank(compact.twoQubitDepth(), cost)
        : new Rank(cost, errors.isPresent() ? compact.cnots() : compact.twoQubitDepth());
  }

  /** Lower is better. The cost is that of all CNOTs. */
  double of(double cost, int depth, Terrain terrain) {
    return this == COUNT && terrain.layerCost > 0
        ? cost + depth * terrain.layerCost
        : StrictMath.pow(cost, 1 - shareOfDepth) * StrictMath.pow(depth, shareOfDepth);
  }

  /** A walk that passes this cost is unlikely to beat the best. */
  double hopelessCost(double bestCost, int bestDepth, Terrain terrain) {
    return Math.min(
        DEPTH.hopelessFactor * bestCost,
        hopelessFactor * (bestCost + bestDepth * terrain.layerCost));
  }

  /** The least {@link WalkSettings#lateness} for a walk to start with. */
  double lateness(Terrain terrain) {
    return this == DEPTH
        ? LATENESS_FOR_DEPTH
        : Math.min(LATENESS_FOR_DEPTH, LATENESS_PER_LAYER_COST * terrain.relativeLayerCost());
  }
}

package dev.trotterbench.compiler.routing.network;

import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.device.Device;

/**
 * Ranks circuits on a device by their CNOTs or by their depth. Each also heeds the other a little.
 */
public enum CircuitLoss {
  /** Few CNOTs, or on a calibrated device few errors from them. */
  COUNT(0.1, 1.15),
  /** Few layers of CNOTs. */
  DEPTH(0.85, 3);

  private final double shareOfDepth;
  private final double hopelessFactor;

  CircuitLoss(double shareOfDepth, double hopelessFactor) {
    this.shareOfDepth = shareOfDepth;
    this.hopelessFactor = hopelessFactor;
  }

  /** Whether one circuit is better than another in the aim itself, or else in the other aim. */
  public boolean prefers(PlacedCircuit one, PlacedCircuit other, Device device) {
    int byCost = Double.compare(cost(one, device), cost(other, device));
    int byDepth = Integer.compare(one.compact().twoQubitDepth(), other.compact().twoQubitDepth());
    int byAim = this == COUNT ? byCost : byDepth;
    return byAim != 0 ? byAim < 0 : byCost + byDepth < 0;
  }

  private static double cost(PlacedCircuit circuit, Device device) {
    return circuit.gates().stream()
        .filter(gate -> gate.isOnTwoQubits())
        .mapToDouble(gate -> device.cnotCost(gate.qubit(), gate.target()))
        .sum();
  }

  /** Lower is better. The cost is that of all CNOTs. */
  double of(double cost, int depth) {
    return StrictMath.pow(cost, 1 - shareOfDepth) * StrictMath.pow(depth, shareOfDepth);
  }

  /** A walk that passes this cost is unlikely to beat the best. */
  double hopelessCost(double bestCost) {
    return hopelessFactor * bestCost;
  }
}

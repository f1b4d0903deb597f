package dev.trotterbench.trajectory;

import dev.trotterbench.common.Cost;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.statevector.Lanes;

/**
 * Estimates the engine's time and memory from a circuit's size. It assumes a state that fills every
 * block, eight lanes and the Vector API.
 */
final class TrajectoryCost {
  private static final double SECONDS_PER_SLOT_AND_ROTATION = 0.15e-9;
  private static final double SECONDS_PER_ROTATION = 3e-9;
  private static final double SECONDS_PER_ERROR = 50e-9;
  private static final double SECONDS_PER_SHOT = 0.3e-6;
  private static final double SECONDS_PER_CNOT = 1e-6;
  private static final double SECONDS_PER_START_SLOT_AND_QUBIT = 10e-9;
  private static final double BYTES_PER_CNOT = 400;
  private static final double BYTES_PER_ROTATION = 800;

  private TrajectoryCost() {}

  static Cost of(CircuitSize size, double errorsPerCnot, int shots) {
    int rank = size.flipRank();
    int qubits = Math.max(size.qubits(), rank);
    double cnots = size.likelyCnots();
    double rotations = size.rotations();
    double startSlots = Math.scalb(2.0, qubits);
    double slots = Math.scalb(2.0, rank);
    double errors = cnots * errorsPerCnot;
    // The mean share of the circuit that lies after a shot's first error.
    double forked = errors < 1e-6 ? errors / 2 : 1 + StrictMath.expm1(-errors) / errors;
    double trunks = Math.max(Lanes.FULL, Math.min(shots, Math.scalb(1.0, qubits - rank)));
    double perRun =
        (rotations + 20) * (SECONDS_PER_SLOT_AND_ROTATION * slots + SECONDS_PER_ROTATION);
    double seconds =
        SECONDS_PER_CNOT * cnots
            + SECONDS_PER_START_SLOT_AND_QUBIT * startSlots * qubits
            + shots * (SECONDS_PER_SHOT + SECONDS_PER_ERROR * errors)
            + (trunks + shots * forked) * perRun;
    double bytes =
        Double.BYTES * (startSlots + Math.scalb(1.0, qubits - rank))
            + ShotRunner.bytes(slots, 1)
            + BYTES_PER_CNOT * cnots
            + BYTES_PER_ROTATION * rotations;
    return new Cost(seconds, bytes);
  }
}

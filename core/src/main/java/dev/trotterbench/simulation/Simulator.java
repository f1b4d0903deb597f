package dev.trotterbench.simulation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import java.util.List;

/**
 * An engine that tells what a noisy machine would make of a circuit. There are two: {@code
 * ExactSimulator.ENGINE} and {@code TrajectorySimulator.ENGINE}.
 */
public interface Simulator {
  /**
   * Runs one evolution for several requests, and answers them in their order. Asking together is
   * quicker than asking one by one. A result is the same, bit for bit, whatever the other requests,
   * the resources and the JVM's flags.
   *
   * @throws dev.trotterbench.common.BadInputException if the circuit is too large for the engine or
   *     for the resources
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  List<Result> run(Circuit evolution, List<Request> requests, Resources resources);

  /** The seconds for the whole workload, and the least bytes with which it works. */
  Cost estimate(CircuitSize size, Workload workload);
}

package dev.trotterbench.trajectory;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Supported;
import dev.trotterbench.common.Workers;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.metrics.Counts;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.Simulator;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.simulation.statevector.Lanes;
import dev.trotterbench.simulation.statevector.RotationProgram;
import dev.trotterbench.state.StateVector;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Samples a noisy circuit shot by shot: each shot draws the errors of the channels, and follows a
 * state vector through them. A shot takes O(rotations · 2^k) time, where k is the rank of the
 * rotations' X parts, and shares its work with the others up to its first error.
 */
@Supported
public final class TrajectorySimulator implements Simulator {
  public static final Simulator ENGINE = new TrajectorySimulator();

  private TrajectorySimulator() {}

  @Override
  public List<Result> run(Circuit evolution, List<Request> requests, Resources resources) {
    return requests.stream().map(request -> run(evolution, request, resources)).toList();
  }

  private static Result run(Circuit evolution, Request request, Resources resources) {
    NoisyCircuit noisy = request.noise().apply(request.preparation(), evolution);
    NoisyProgram circuit = new NoisyProgram(noisy);
    ShotStream.Source streams = new ShotStream.Source(request.seed(), noisy);
    StateVector target = request.target();
    BlockOverlap overlap = target == null ? null : new BlockOverlap(target, circuit.space());
    RotationProgram program = circuit.program();
    long shots = (long) request.endShot() - request.firstShot();
    double room = (double) resources.bytes() - circuit.sharedBytes();
    boolean lanesFit =
        program.slots() <= Integer.MAX_VALUE / Lanes.FULL
            && ShotRunner.bytes(program.slots(), Lanes.FULL) <= room;
    Lanes lanes = Lanes.of(lanesFit ? Lanes.FULL : 1, program.visits() * shots);
    long runnersThatFit = (long) (room / ShotRunner.bytes(program.slots(), lanes.count()));
    long usefulThreads = Math.min(shots / lanes.count(), runnersThatFit);
    int threads = (int) Math.max(1, Math.min(resources.threads(), usefulThreads));
    IntUnaryOperator start = part -> (int) (request.firstShot() + shots * part / threads);
    Result[] parts = new Result[threads];
    try (Workers workers = new Workers(threads)) {
      workers.forEach(
          threads,
          (thread, part) ->
              parts[part] =
                  new ShotRunner(circuit, streams, lanes, overlap)
                      .run(start.applyAsInt(part), start.applyAsInt(part + 1)));
    }
    return Arrays.stream(parts).reduce(Result::plus).orElseThrow();
  }

  @Override
  public Cost estimate(CircuitSize size, Workload workload) {
    // For the fidelity a shot simulates up to two blocks.
    double runs = workload.states() * (workload.fidelity() ? 2.0 : 1.0);
    Cost total = Cost.FREE;
    for (NoiseModel noise : workload.noise()) {
      Cost one = TrajectoryCost.of(size, noise.errorsPerCnot(), workload.shots());
      total = total.then(new Cost(runs * one.seconds(), one.bytes()));
    }
    return total;
  }

  /**
   * The counts of the shots numbered from {@code firstShot} up to {@code endShot}. A shot's outcome
   * depends only on the circuits, the rate, the seed and its number.
   */
  public static Counts sample(
      Circuit preparation,
      Circuit evolution,
      double errorRate,
      long seed,
      int firstShot,
      int endShot,
      Resources resources) {
    if (!Depolarizing.isRate(errorRate)) {
      throw new IllegalArgumentException("the error rate " + errorRate + " is not in [0, 16/15]");
    }
    var request =
        new Request(preparation, new Depolarizing(errorRate), seed, firstShot, endShot, null);
    return run(evolution, request, resources).counts();
  }

  /** The cost of so many shots of a product that goes through the terms {@code sweeps} times. */
  public static Cost estimate(Hamiltonian hamiltonian, long sweeps, double errorRate, int shots) {
    return ENGINE.estimate(
        CircuitSize.of(hamiltonian, sweeps), Workload.of(new Depolarizing(errorRate), shots));
  }
}

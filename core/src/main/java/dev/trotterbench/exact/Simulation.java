package dev.trotterbench.exact;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One gate list, ready to be simulated for any cells. */
final class Simulation {
  /** A thread's share of a stage must outweigh waking it. */
  private static final int MIN_STRINGS_PER_THREAD = 1 << 13;

  /** The start and the noise of one lane. */
  record Cell(Preparation preparation, double errorRate) {}

  private final int dataQubits;
  private final RewrittenCircuit circuit;
  private final PauliGroup group;

  Simulation(int dataQubits, int qubits, List<Gate> gates) {
    this.dataQubits = dataQubits;
    circuit = new RewrittenCircuit(qubits, QuarterTurns.asCliffords(gates));
    group = new PauliGroup(circuit, dataQubits, qubits);
  }

  /** The array holds 2^dimension coefficients in each lane. */
  int dimension() {
    return group.dimension();
  }

  /** The cells' distributions, in batches whose coefficients fit the resources' bytes. */
  List<double[]> distributions(List<Cell> cells, Resources resources) {
    long doubles = Math.min(resources.bytes() / Double.BYTES, Integer.MAX_VALUE);
    int fitting = (int) Math.min(Lanes.MAX_WIDTH, doubles >> dimension());
    int batchSize = Math.max(1, fitting / Lanes.GROUP * Lanes.GROUP);
    int useful = (1 << dimension()) / MIN_STRINGS_PER_THREAD;
    List<double[]> distributions = new ArrayList<>();
    try (Workers workers = new Workers(Math.max(1, Math.min(resources.threads(), useful)))) {
      for (int first = 0; first < cells.size(); first += batchSize) {
        List<Cell> batch = cells.subList(first, Math.min(cells.size(), first + batchSize));
        Kernel kernel = Kernels.choose(batch.size(), group.visits());
        distributions.addAll(Arrays.asList(run(batch, kernel, workers)));
      }
    }
    return distributions;
  }

  /** The distributions of at most {@link Lanes#MAX_WIDTH} cells, in one pass. */
  double[][] run(List<Cell> cells, Kernel kernel, Workers workers) {
    double[] errorRates = new double[cells.size()];
    for (int lane = 0; lane < errorRates.length; lane++) {
      errorRates[lane] = cells.get(lane).errorRate();
    }
    Lanes lanes = new Lanes(errorRates);
    double[] coefficients = new double[lanes.width() << dimension()];
    workers.forEach(
        1 << dimension(), (thread, first, end) -> prepare(cells, lanes, coefficients, first, end));
    evolve(kernel, lanes, coefficients, workers);
    double[][] distributions = new double[cells.size()][1 << dataQubits];
    workers.forEach(
        1 << dataQubits,
        (thread, first, end) ->
            Readout.copyExpectations(
                circuit, coefficients, lanes.width(), distributions, first, end));
    workers.forEach(
        cells.size(),
        (thread, first, end) -> {
          for (int lane = first; lane < end; lane++) {
            Readout.toProbabilities(distributions[lane], circuit.rotations().size());
          }
        });
    return distributions;
  }

  private void prepare(
      List<Cell> cells, Lanes lanes, double[] coefficients, int firstStep, int endStep) {
    int firstLane = 0;
    for (int lane = 1; lane <= cells.size(); lane++) {
      Preparation preparation = cells.get(firstLane).preparation();
      if (lane == cells.size() || !cells.get(lane).preparation().equals(preparation)) {
        preparation.fill(group, lanes, firstLane, lane, coefficients, firstStep, endStep);
        firstLane = lane;
      }
    }
  }

  private void evolve(Kernel kernel, Lanes lanes, double[] coefficients, Workers workers) {
    TileRunner[] runners = new TileRunner[workers.threads()];
    for (int thread = 0; thread < runners.length; thread++) {
      runners[thread] = new TileRunner(kernel, lanes, coefficients);
    }
    int rotation = 0;
    int channel = 0;
    while (rotation < circuit.rotations().size() || channel < circuit.channelCount()) {
      Stage stage = Stage.startingAt(circuit, group, rotation, channel);
      workers.forEach(
          stage.tiling().tiles(),
          (thread, first, end) -> {
            for (int tile = first; tile < end; tile++) {
              runners[thread].run(stage, tile);
            }
          });
      rotation = stage.endRotation();
      channel = stage.endChannel();
    }
  }
}

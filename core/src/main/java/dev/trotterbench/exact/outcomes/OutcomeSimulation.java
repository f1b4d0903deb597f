package dev.trotterbench.exact.outcomes;

import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.KernelChoice;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.PendingRequest;
import dev.trotterbench.exact.coefficients.Readout;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import java.util.List;

/**
 * The outcome distributions of requests whose channels all depolarize two qubits at one rate, as
 * the paper's do. Only the number of channels that damp a string matters then, and a bit mask
 * counts them. Stored results depend on every rounding here, so the order of the arithmetic is
 * fixed.
 */
public final class OutcomeSimulation {
  public static final KernelChoice<TileKernel> KERNELS =
      new KernelChoice<>(TileKernel.class, 100_000_000);

  private static final TileKernel SCALAR = new ScalarTileKernel();
  private static final TileKernel SINGLE_LANE = new SingleLaneKernel();

  private final RewrittenCircuit circuit;
  private final PauliGroup group;

  public OutcomeSimulation(RewrittenCircuit circuit, PauliGroup group) {
    this.circuit = circuit;
    this.group = group;
  }

  /** Sets the requests' distributions, in batches whose coefficients fit the resources' bytes. */
  public void run(List<PendingRequest> requests, Resources resources) {
    int limit =
        RequestLanes.widthThatFits(RequestLanes.MAX_WIDTH, group.dimension(), resources.bytes());
    try (Workers workers = group.workers(resources)) {
      for (int done = 0; done < requests.size(); ) {
        TileKernel kernel = kernel(requests.size() - done, limit);
        int size = Math.min(requests.size() - done, limit / kernel.group() * kernel.group());
        RequestLanes lanes =
            new RequestLanes(
                requests.subList(done, done + size), RequestLanes.widthFor(size, kernel.group()));
        Coefficients rows = Coefficients.plain(1 << group.dimension(), lanes.width());
        group.fill(0, lanes, rows, workers);
        evolve(kernel, lanes, rows.values(), workers);
        new Readout(circuit, group).read(lanes, rows, workers);
        done += size;
      }
    }
  }

  /** A kernel whose group is at most the limit, which is 1 or a multiple of four. */
  private TileKernel kernel(int requests, int widthLimit) {
    if (requests == 1 || widthLimit == 1) {
      return SINGLE_LANE;
    }
    TileKernel quickest = KERNELS.vectorsFor(group.visits()).orElse(SCALAR);
    return quickest.group() <= widthLimit ? quickest : SCALAR;
  }

  private void evolve(
      TileKernel kernel, RequestLanes lanes, double[] coefficients, Workers workers) {
    Tile[] buffers = new Tile[workers.threads()];
    for (int thread = 0; thread < buffers.length; thread++) {
      buffers[thread] = new Tile(kernel, lanes, coefficients);
    }
    // One stage at a time, so that a long circuit needs no more memory for them.
    int rotation = 0;
    int channel = 0;
    while (circuit.continuesAfter(rotation, channel)) {
      OutcomeStage stage = OutcomeStage.startingAt(circuit, group, rotation, channel);
      workers.forEach(stage.tiling().tiles(), (thread, tile) -> buffers[thread].run(stage, tile));
      rotation = stage.endRotation();
      channel = stage.endChannel();
    }
  }
}

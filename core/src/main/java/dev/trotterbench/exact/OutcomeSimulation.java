package dev.trotterbench.exact;

import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import java.util.List;

/**
 * The outcome distributions of cells whose channels all depolarize two qubits at one rate, as the
 * paper's do. Only the number of channels that damp a string matters then, and a bit mask counts
 * them. Stored results depend on every rounding here, so the order of the arithmetic is fixed.
 */
final class OutcomeSimulation {
  private final RewrittenCircuit circuit;
  private final PauliGroup group;

  OutcomeSimulation(RewrittenCircuit circuit, PauliGroup group) {
    this.circuit = circuit;
    this.group = group;
  }

  /** Sets the cells' distributions, in batches whose coefficients fit the resources' bytes. */
  void run(List<Cell> cells, Resources resources) {
    int limit = CellLanes.widthThatFits(CellLanes.MAX_WIDTH, group.dimension(), resources.bytes());
    try (Workers workers = group.workers(resources)) {
      for (int done = 0; done < cells.size(); ) {
        TileKernel kernel = Kernels.forTiles(cells.size() - done, limit, group.visits());
        int size = Math.min(cells.size() - done, limit / kernel.group() * kernel.group());
        CellLanes lanes =
            new CellLanes(
                cells.subList(done, done + size), CellLanes.widthFor(size, kernel.group()));
        Coefficients rows = Coefficients.plain(1 << group.dimension(), lanes.width());
        group.fill(0, lanes, rows, workers);
        evolve(kernel, lanes, rows.values(), workers);
        new Readout(circuit, group).read(lanes, rows, workers);
        done += size;
      }
    }
  }

  private void evolve(TileKernel kernel, CellLanes lanes, double[] coefficients, Workers workers) {
    Tile[] buffers = new Tile[workers.threads()];
    for (int thread = 0; thread < buffers.length; thread++) {
      buffers[thread] = new Tile(kernel, lanes, coefficients);
    }
    // One stage at a time, so that a long circuit needs no more memory for them.
    int rotation = 0;
    int channel = 0;
    while (circuit.continuesAfter(rotation, channel)) {
      Stage stage = Stage.startingAt(circuit, group, rotation, channel);
      workers.forEach(stage.tiling().tiles(), (thread, tile) -> buffers[thread].run(stage, tile));
      rotation = stage.endRotation();
      channel = stage.endChannel();
    }
  }
}

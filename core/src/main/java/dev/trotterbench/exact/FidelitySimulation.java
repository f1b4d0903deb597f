package dev.trotterbench.exact;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state fidelities of cells whose channels all depolarize two qubits at one rate, eight cells
 * side by side.
 *
 * <p>The fidelity depends on every Pauli string of the data qubits, and not only on the group that
 * reaches the measurement. But no rotation leaves a coset of that group, so the cosets are
 * simulated one after another in the same array, each for just the states that reach it.
 */
final class FidelitySimulation {
  /** Stages up to this many rotations and channels are kept for the next coset. */
  private static final int KEPT_STEPS = 1 << 13;

  private final RewrittenCircuit circuit;
  private final PauliGroup group;
  private final List<Cell> cells;
  private final TargetOverlap overlap;
  private final int[] repeats;
  private final int maxChannels;
  private final List<FidelityStage> kept = new ArrayList<>();
  private @Nullable Coefficients array;

  /** Every cell has a target. */
  FidelitySimulation(RewrittenCircuit circuit, PauliGroup group, List<Cell> cells) {
    this.circuit = circuit;
    this.group = group;
    this.cells = cells;
    overlap = new TargetOverlap(circuit, group);
    repeats = circuit.mergedChannels(Amplification.MAX_REPEATS);
    maxChannels = Amplification.safeChannels(cells, FidelityStage.MAX_STEPS);
  }

  void run(Resources resources) {
    int width = CellLanes.widthThatFits(FidelityKernel.FULL, group.dimension(), resources.bytes());
    double visits = Math.scalb((double) circuit.rotations().size(), group.dimension());
    try (Workers workers = group.workers(resources)) {
      for (int coset = 0; coset < overlap.cosets(); coset++) {
        Cancellation.check();
        List<Cell> present = new ArrayList<>();
        for (Cell cell : cells) {
          if (group.start(cell.preparation()).reaches(overlap.string(coset))) {
            present.add(cell);
          }
        }
        for (int first = 0; first < present.size(); first += width) {
          List<Cell> batch = present.subList(first, Math.min(present.size(), first + width));
          FidelityKernel kernel = Kernels.forFidelity(batch.size(), width, group, visits);
          runCoset(kernel, new CellLanes(batch, kernel.width()), coset, workers);
        }
      }
    }
  }

  private void runCoset(FidelityKernel kernel, CellLanes lanes, int coset, Workers workers) {
    Coefficients rows = cleared(lanes.width());
    long string = overlap.string(coset);
    group.fill(string, lanes, rows, workers);
    Amplification amplification = new Amplification(lanes);
    int rotation = 0;
    int channel = 0;
    for (int i = 0; circuit.continuesAfter(rotation, channel); i++) {
      FidelityStage stage = stage(i, rotation, channel);
      rows.realign();
      workers.forEach(
          stage.tiles(),
          (thread, tile) -> stage.run(kernel, rows, amplification.gains(), string, tile));
      amplification.count(repeats, channel, stage.endChannel());
      amplification.rescale(rows);
      rotation = stage.endRotation();
      channel = stage.endChannel();
    }
    overlap.addToFidelities(coset, lanes, rows, amplification.excess());
  }

  private Coefficients cleared(int width) {
    if (array != null && array.width() == width) {
      Arrays.fill(array.values(), 0);
      return array;
    }
    // Lets go of the old array first, since memory may not hold both.
    array = null;
    int strings = 1 << group.dimension();
    array =
        width == FidelityKernel.FULL
            ? Coefficients.lines(strings)
            : Coefficients.plain(strings, width);
    return array;
  }

  private FidelityStage stage(int number, int rotation, int channel) {
    if (number < kept.size()) {
      return kept.get(number);
    }
    FidelityStage stage =
        new FidelityStage(circuit, group, repeats, rotation, channel, maxChannels);
    if (rotation + channel < KEPT_STEPS) {
      kept.add(stage);
    }
    return stage;
  }
}

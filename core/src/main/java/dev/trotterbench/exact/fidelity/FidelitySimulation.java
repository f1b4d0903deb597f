package dev.trotterbench.exact.fidelity;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.KernelChoice;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.PendingRequest;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.exact.coefficients.TargetOverlap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state fidelities of requests whose channels all depolarize two qubits at one rate, eight
 * requests side by side.
 *
 * <p>The fidelity depends on every Pauli string of the data qubits, and not only on the group that
 * reaches the measurement. But no rotation leaves a coset of that group, so the cosets are
 * simulated one after another in the same array, each for just the states that reach it.
 */
public final class FidelitySimulation {
  public static final KernelChoice<FidelityKernel> KERNELS =
      new KernelChoice<>(FidelityKernel.class, 400_000_000);

  /** A channel spares a sixteenth of the strings, and the vector kernel takes four at a time. */
  private static final int LEAST_DIMENSION_FOR_VECTORS = RewrittenCircuit.IMAGES_PER_CHANNEL + 2;

  /** Stages up to this many rotations and channels are kept for the next coset. */
  private static final int KEPT_STEPS = 1 << 13;

  private final RewrittenCircuit circuit;
  private final PauliGroup group;
  private final List<PendingRequest> requests;
  private final TargetOverlap overlap;
  private final int[] repeats;
  private final int maxChannels;
  private final List<FidelityStage> kept = new ArrayList<>();
  private @Nullable Coefficients array;

  /** Every request has a target. */
  public FidelitySimulation(
      RewrittenCircuit circuit, PauliGroup group, List<PendingRequest> requests) {
    this.circuit = circuit;
    this.group = group;
    this.requests = requests;
    overlap = new TargetOverlap(circuit, group);
    repeats = circuit.mergedChannels(Amplification.MAX_REPEATS);
    maxChannels = Amplification.safeChannels(requests, FidelityStage.MAX_STEPS);
  }

  public void run(Resources resources) {
    int width =
        RequestLanes.widthThatFits(FidelityKernel.FULL, group.dimension(), resources.bytes());
    try (Workers workers = group.workers(resources)) {
      for (int coset = 0; coset < overlap.cosets(); coset++) {
        Cancellation.check();
        List<PendingRequest> present = new ArrayList<>();
        for (PendingRequest request : requests) {
          if (group.start(request.preparation()).reaches(overlap.string(coset))) {
            present.add(request);
          }
        }
        for (int first = 0; first < present.size(); first += width) {
          List<PendingRequest> batch =
              present.subList(first, Math.min(present.size(), first + width));
          FidelityKernel kernel = kernel(batch.size(), width);
          runCoset(kernel, new RequestLanes(batch, kernel.width()), coset, workers);
        }
      }
    }
  }

  /** A kernel whose width lies between the size of a batch and the limit. */
  private FidelityKernel kernel(int batch, int widthLimit) {
    FidelityKernel scalar =
        new ScalarFidelityKernel(batch == 1 ? 1 : RequestLanes.widthFor(batch, RequestLanes.GROUP));
    boolean suitsVectors =
        batch > 1
            && widthLimit == FidelityKernel.FULL
            && group.dimension() >= LEAST_DIMENSION_FOR_VECTORS;
    double visits = Math.scalb((double) circuit.rotations().size(), group.dimension());
    return suitsVectors ? KERNELS.vectorsFor(visits).orElse(scalar) : scalar;
  }

  private void runCoset(FidelityKernel kernel, RequestLanes lanes, int coset, Workers workers) {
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

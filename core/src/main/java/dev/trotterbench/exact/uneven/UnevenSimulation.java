package dev.trotterbench.exact.uneven;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Resources;
import dev.trotterbench.common.Workers;
import dev.trotterbench.exact.coefficients.Coefficients;
import dev.trotterbench.exact.coefficients.InitialCoefficients;
import dev.trotterbench.exact.coefficients.KernelChoice;
import dev.trotterbench.exact.coefficients.PauliGroup;
import dev.trotterbench.exact.coefficients.PendingRequest;
import dev.trotterbench.exact.coefficients.Readout;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.coefficients.RewrittenCircuit;
import dev.trotterbench.exact.coefficients.TargetOverlap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The distribution and the state fidelity of a request whose channels differ from each other, as
 * under a machine's measured noise. That has about five channels for each CNOT, so they are fused
 * into tables. No other request has the same tables, and so the lanes of a vector are eight of its
 * strings.
 */
public final class UnevenSimulation {
  public static final KernelChoice<UnevenKernel> KERNELS =
      new KernelChoice<>(UnevenKernel.class, 400_000_000);

  /** Cosets of so many strings in all share the work of making the tables. */
  private static final int SHARING_STRINGS = 1 << 17;

  private final RewrittenCircuit circuit;
  private final PauliGroup group;
  private final PendingRequest request;
  private final TargetOverlap overlap;

  public UnevenSimulation(RewrittenCircuit circuit, PauliGroup group, PendingRequest request) {
    this.circuit = circuit;
    this.group = group;
    this.request = request;
    overlap = new TargetOverlap(circuit, group);
  }

  public void run(Resources resources) {
    InitialCoefficients start = group.start(request.preparation());
    int[] cosets =
        IntStream.range(0, request.target() == null ? 1 : overlap.cosets())
            .filter(
                coset -> {
                  Cancellation.check();
                  return start.reaches(overlap.string(coset));
                })
            .toArray();
    long strings = Math.min(SHARING_STRINGS, resources.bytes() / Double.BYTES);
    int together = (int) Math.max(1, strings >> group.dimension());
    try (Workers workers = group.workers(resources)) {
      for (int first = 0; first < cosets.length; first += together) {
        int end = Math.min(cosets.length, first + together);
        runCosets(Arrays.copyOfRange(cosets, first, end), workers);
      }
    }
  }

  private void runCosets(int[] cosets, Workers workers) {
    RequestLanes lane = new RequestLanes(List.of(request), 1);
    Coefficients[] arrays = new Coefficients[cosets.length];
    for (int i = 0; i < cosets.length; i++) {
      arrays[i] = Coefficients.plain(1 << group.dimension(), 1);
      group.fill(overlap.string(cosets[i]), lane, arrays[i], workers);
    }
    evolve(cosets, arrays, workers);
    for (int i = 0; i < cosets.length; i++) {
      overlap.addToFidelities(cosets[i], lane, arrays[i], new double[] {1});
    }
    if (cosets[0] == 0) {
      new Readout(circuit, group).read(lane, arrays[0], workers);
    }
  }

  private void evolve(int[] cosets, Coefficients[] arrays, Workers workers) {
    double visits = Math.scalb((double) circuit.rotations().size(), group.dimension());
    UnevenKernel kernel =
        KERNELS.vectorsFor(visits * cosets.length).orElseGet(ScalarUnevenKernel::new);
    Coefficients rows = Coefficients.lines(UnevenStage.ROWS);
    Coefficients[] tiles = new Coefficients[workers.threads()];
    Arrays.setAll(tiles, thread -> Coefficients.lines(UnevenStage.slots(group)));
    ChannelFusion fusion = new ChannelFusion(circuit, request, group.dataQubits());
    int rotation = 0;
    while (rotation < circuit.rotations().size() || fusion.hasMoreBefore(circuit.channelCount())) {
      rows.realign();
      for (Coefficients tile : tiles) {
        tile.realign();
      }
      UnevenStage stage = new UnevenStage(circuit, group, rotation, fusion, rows);
      rotation = stage.endRotation();
      workers.forEach(
          cosets.length * stage.sets(),
          (thread, item) -> {
            int i = item / stage.sets();
            long string = overlap.string(cosets[i]);
            int set = item % stage.sets();
            stage.run(kernel, rows.values(), arrays[i].values(), string, set, tiles[thread]);
          });
    }
  }
}

package dev.trotterbench.benchmarks;

import java.util.List;

/** The trajectory engine against general simulators. */
final class TrajectoryTable implements Measurement {
  private record Peer(String hamiltonian, double seconds) {}

  private static final List<Peer> PEERS =
      List.of(
          new Peer("H2O AS3", 1.02),
          new Peer("Ethanol AS4", 6.54),
          new Peer("LithiumHydride AS5", 19.1));

  @Override
  public String name() {
    return "trajectory";
  }

  @Override
  public String caption() {
    return "10,000 shots on one thread, warm: `mag`, `star-ancilla`, `complex`, p = 0.01. The"
        + " peer is the faster of Qulacs and qsim, measured separately on the authors' files on"
        + " an AMD EPYC (AVX2).";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Peer", "Time", "Speed-up");
    for (Peer peer : PEERS) {
      if (inputs.find(peer.hamiltonian()).isEmpty()) {
        table.missingRow(peer.hamiltonian());
        continue;
      }
      double seconds =
          new Jmh(TrajectoryBenchmark.class, inputs)
              .with("hamiltonian", peer.hamiltonian())
              .warm()
              .seconds();
      table.row(
          peer.hamiltonian(),
          Markdown.seconds(peer.seconds()),
          Markdown.seconds(seconds),
          Markdown.ratio(peer.seconds() / seconds));
    }
    return table;
  }
}

package dev.trotterbench.benchmarks;

import java.util.List;

/** The exact engine against general simulators. */
final class ExactSpeedupTable implements Measurement {
  record Peer(String hamiltonian, String name, double secondsPerCell) {
    @Override
    public String toString() {
      return Markdown.seconds(secondsPerCell) + " (" + name + ")";
    }
  }

  static final List<Peer> PEERS =
      List.of(
          new Peer("H2O AS3", "QuEST", 0.067),
          new Peer("Ethanol AS4", "Aer", 2.21),
          new Peer("LithiumHydride AS5", "Aer", 28.7));

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String caption() {
    return "The exact engine on one thread, warm, with preparation and readout: `mag`,"
        + " `star-ancilla`. The peer is the faster of Qiskit Aer 0.17.2 and QuEST, measured"
        + " separately on the authors' files on an AMD EPYC (AVX2); 12 cells take it 12 runs."
        + " All scores are the shots, the infidelities, the state fidelity, its noiseless value, the"
        + " controls and the success probability; the other columns give the distributions alone.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian",
            "Peer, one cell",
            "12 cells, all scores",
            "The same, no Vector API",
            "12 distributions",
            "One distribution");
    for (Peer peer : PEERS) {
      if (inputs.find(peer.hamiltonian()).isEmpty()) {
        table.missingRow(peer.hamiltonian());
        continue;
      }
      table.row(
          peer.hamiltonian(),
          peer.toString(),
          compare(new Jmh(ExactScoresBenchmark.class, inputs), peer, 12),
          compare(new Jmh(ExactScoresBenchmark.class, inputs).withoutVectorApi(), peer, 12),
          compare(new Jmh(ExactBenchmark.class, inputs), peer, 12),
          compare(new Jmh(ExactBenchmark.class, inputs).with("cells", 1), peer, 1));
    }
    return table;
  }

  static String compare(Jmh jmh, Peer peer, int cells) {
    double seconds = jmh.with("hamiltonian", peer.hamiltonian()).warm().seconds();
    return Markdown.seconds(seconds)
        + " ("
        + Markdown.ratio(cells * peer.secondsPerCell() / seconds)
        + ")";
  }
}

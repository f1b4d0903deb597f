package dev.trotterbench.benchmarks;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;

/** The CNOTs of the synthesis {@code network}, and what they cost to find. */
final class NetworkTable {
  static final Measurement TABLE =
      new Measurement(
          "network",
          "The CNOTs of `network` for the `mag` product at the default effort, as a share of Rustiq's,"
              + " and its CPU time. Rustiq's are the best of ten runs of rustiq-core 0.0.11 on the"
              + " authors' files, counted separately.",
          NetworkTable::measure);

  private record Peer(int qubits, long rustiqCnots) {}

  private static final List<Peer> PEERS =
      List.of(new Peer(4, 2_190), new Peer(6, 12_647), new Peer(8, 44_510));

  private NetworkTable() {}

  private static Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Qubits", "Files", "CNOTs against Rustiq's", "CPU time");

    for (Peer peer : PEERS) {
      System.err.println("  network, " + peer.qubits() + " qubits");
      List<NamedHamiltonian> files = inputs.all(peer.qubits());
      Timed<Long> network = Timed.of(() -> cnots(files));
      table.row(
          Markdown.count(peer.qubits()),
          Markdown.count(files.size()),
          Markdown.ratio((double) network.result() / (double) peer.rustiqCnots()),
          Markdown.seconds(network.seconds()));
    }
    return table;
  }

  private static long cnots(List<NamedHamiltonian> files) {
    return files.stream()
        .mapToLong(file -> Workloads.compile(file, "mag", "network", 1).cnots())
        .sum();
  }
}

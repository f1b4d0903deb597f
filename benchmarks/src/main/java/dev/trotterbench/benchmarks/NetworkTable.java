package dev.trotterbench.benchmarks;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;

/** The CNOTs of the synthesis {@code network}, and what they cost to find. */
final class NetworkTable implements Table {
  private record Peer(int qubits, long rustiqCnots) {}

  private static final List<Peer> PEERS =
      List.of(new Peer(4, 2_190), new Peer(6, 12_647), new Peer(8, 44_510));

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String caption() {
    return "Total CNOTs for the `mag` product at the default effort, and the CPU time of"
        + " `network`. Rustiq's are the best of ten runs of rustiq-core 0.0.11 on the authors'"
        + " files, counted separately.";
  }

  @Override
  public Markdown measure(Inputs inputs) {
    Markdown table =
        new Markdown("Qubits", "Files", "`star-ancilla`", "Rustiq", "`network`", "CPU time");
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    for (Peer peer : PEERS) {
      System.err.println("  network, " + peer.qubits() + " qubits");
      List<NamedHamiltonian> files = inputs.all(peer.qubits());
      long start = clock.getCurrentThreadCpuTime();
      long network = cnots(files, "network");
      double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
      table.row(
          Markdown.count(peer.qubits()),
          Markdown.count(files.size()),
          Markdown.count(cnots(files, Workloads.STAR_ANCILLA)),
          Markdown.count(peer.rustiqCnots()),
          Markdown.count(network),
          Markdown.seconds(seconds));
    }
    return table;
  }

  private static long cnots(List<NamedHamiltonian> files, String synthesis) {
    return files.stream()
        .mapToLong(file -> Workloads.compile(file, "mag", synthesis, 1).cnots())
        .sum();
  }
}

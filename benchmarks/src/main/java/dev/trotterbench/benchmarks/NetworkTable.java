package dev.trotterbench.benchmarks;

import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;

/** The CNOTs of the synthesis {@code network}, and what they cost to find. */
final class NetworkTable implements Measurement {
  private record Peer(int qubits, long rustiqCnots) {}

  private static final List<Peer> PEERS =
      List.of(new Peer(4, 2_190), new Peer(6, 12_647), new Peer(8, 44_510));

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String caption() {
    return "The CNOTs of `network` for the `mag` product at the default effort, as a share of Rustiq's,"
        + " and its CPU time. Rustiq's are the best of ten runs of rustiq-core 0.0.11 on the"
        + " authors' files, counted separately.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Qubits", "Files", "CNOTs against Rustiq's", "CPU time");
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    for (Peer peer : PEERS) {
      System.err.println("  network, " + peer.qubits() + " qubits");
      List<NamedHamiltonian> files = inputs.all(peer.qubits());
      long start = clock.getCurrentThreadCpuTime();
      long network = cnots(files);
      double seconds = (clock.getCurrentThreadCpuTime() - start) / 1e9;
      table.row(
          Markdown.count(peer.qubits()),
          Markdown.count(files.size()),
          Markdown.ratio((double) network / (double) peer.rustiqCnots()),
          Markdown.seconds(seconds));
    }
    return table;
  }

  private static long cnots(List<NamedHamiltonian> files) {
    return files.stream()
        .mapToLong(file -> Workloads.compile(file, "mag", "network", 1).cnots())
        .sum();
  }
}

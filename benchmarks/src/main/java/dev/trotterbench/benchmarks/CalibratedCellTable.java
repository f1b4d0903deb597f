package dev.trotterbench.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One cell under a machine's measured noise, against general simulators under the paper's. */
final class CalibratedCellTable implements Measurement {
  private static final Path TRAPPED_ION =
      Launcher.HOME.resolve("conf/devices/trapped-ion.json").toAbsolutePath();

  @Override
  public String name() {
    return "calibrated-cell";
  }

  @Override
  public String caption() {
    return "One cell under calibrated noise on the exact engine, one thread, warm, against the"
        + " peer's one cell of the table `exact`. On `trapped-ion` the circuit is the peer's own. On"
        + " `props_torino` it and its preparation are routed, and its smallest terms are left out"
        + " until it has hardly more CNOTs than the peer's.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian and device",
            "Peer, one cell",
            "The distribution",
            "With the state fidelity");
    for (ExactSpeedupTable.Peer peer : ExactSpeedupTable.PEERS) {
      for (Path device : List.of(TRAPPED_ION, inputs.torino())) {
        String label = peer.hamiltonian() + ", " + device.getFileName();
        if (inputs.find(peer.hamiltonian()).isEmpty() || !Files.exists(device)) {
          table.missingRow(label);
          continue;
        }
        List<String> cells = new ArrayList<>(List.of(label, peer.toString()));
        for (boolean fidelity : List.of(false, true)) {
          Jmh jmh = new Jmh(CalibratedCellBenchmark.class, inputs).with("device", device);
          cells.add(ExactSpeedupTable.compare(jmh.with("fidelity", fidelity), peer, 1));
        }
        table.row(cells.toArray(String[]::new));
      }
    }
    return table;
  }
}

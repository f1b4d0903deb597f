package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Jmh.Timing;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The tables that time the exact engine. */
final class ExactTables {
  /** The exact engine against general simulators. */
  static final Measurement SPEEDUP =
      new Measurement(
          "exact",
          "The exact engine on one thread, warm, with preparation and readout: `mag`,"
              + " `star-ancilla`. Qiskit Aer is timed in this run, in its C++ core and by its quickest method. The yardstick is that, or the least on record if that is less: Aer 0.17.2 or QuEST on"
              + " the authors' files, on an AMD EPYC (AVX2). 12 cells take the peer 12 runs."
              + " All scores are the shots, the infidelities, the state fidelity, its noiseless value, the"
              + " controls and the success probability; the other columns give the distributions alone.",
          ExactTables::speedup);

  /** The exact engine on other circuits and at larger sizes, beside its own estimates. */
  static final Measurement SCALE =
      new Measurement(
          "exact-scale",
          "The exact engine on the 12 cells of one circuit under `mag`. Work estimated at over"
              + " 2 s is timed once in a fresh JVM, and the rest warm. The estimate is the planner's,"
              + " for one thread.",
          ExactTables::scale);

  /** The time that the exact engine alone takes for whole suites. */
  static final Measurement SUITES =
      new Measurement(
          "exact-suites",
          "The exact engine on whole suites under `lex`, `mag` and `mctsp`, 12 cells to a"
              + " circuit, on one thread of a fresh JVM.",
          ExactTables::suites);

  /** One cell under a machine's measured noise, against general simulators under the paper's. */
  static final Measurement CALIBRATED_CELL =
      new Measurement(
          "calibrated-cell",
          "One cell under calibrated noise on the exact engine, one thread, warm, against the"
              + " peer's one cell of the table `exact`. On `trapped-ion` the circuit is the peer's own. On"
              + " `props_torino` it and its preparation are routed, and its smallest terms are left out"
              + " until it has hardly more CNOTs than the peer's.",
          ExactTables::calibratedCell);

  private record Peer(String hamiltonian, String name, double secondsPerCell) {
    @Override
    public String toString() {
      return Markdown.seconds(secondsPerCell) + " (" + name + ")";
    }

    Peer orQuicker(Aer.Time live) {
      return live.seconds() < secondsPerCell
          ? new Peer(hamiltonian, "Aer, live", live.seconds())
          : this;
    }
  }

  private static final List<Peer> PEERS =
      List.of(
          new Peer("H2O AS3", "QuEST", 0.067),
          new Peer("Ethanol AS4", "Aer", 2.21),
          new Peer("LithiumHydride AS5", "Aer", 28.7));

  private static final double COLD_SECONDS = 2;

  private record Case(String hamiltonian, String synthesis, int steps, int threads) {}

  private static final List<Case> CASES =
      List.of(
          new Case("Ethanol AS4", "ladder", 1, 1),
          new Case("Ethanol AS4", "star", 1, 1),
          new Case("Ethanol AS4", "network", 1, 1),
          new Case("H2O AS2", Workloads.STAR_ANCILLA, 1000, 1),
          new Case("heisenberg:lattice=8", Workloads.STAR_ANCILLA, 100, 1),
          new Case("ising:lattice=3x4", "ladder", 1, 1),
          new Case("ising:lattice=20", "none", 1, 1),
          new Case("H2O AS6", Workloads.STAR_ANCILLA, 1, 1),
          new Case("H2O AS6", Workloads.STAR_ANCILLA, 1, 2));

  private static final Path TRAPPED_ION =
      Launcher.HOME.resolve("conf/devices/trapped-ion.json").toAbsolutePath();

  private ExactTables() {}

  private static Markdown speedup(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian",
            "Aer, one cell",
            "Yardstick",
            "12 cells, all scores",
            "The same, no Vector API",
            "12 distributions",
            "One distribution");
    for (Peer recorded : PEERS) {
      if (inputs.find(recorded.hamiltonian()).isEmpty()) {
        table.missingRow(recorded.hamiltonian());
        continue;
      }
      Aer.Time live = Aer.time(inputs.get(recorded.hamiltonian()));
      Peer peer = recorded.orQuicker(live);
      table.row(
          peer.hamiltonian(),
          Markdown.seconds(live.seconds()) + " (" + live.method() + ")",
          peer.toString(),
          compare(new Jmh(ExactScoresBenchmark.class, inputs), peer, 12),
          compare(new Jmh(ExactScoresBenchmark.class, inputs).withoutVectorApi(), peer, 12),
          compare(new Jmh(ExactBenchmark.class, inputs), peer, 12),
          compare(new Jmh(ExactBenchmark.class, inputs).with("cells", 1), peer, 1));
    }
    return table;
  }

  private static String compare(Jmh jmh, Peer peer, int cells) {
    double seconds = jmh.with("hamiltonian", peer.hamiltonian()).warm().seconds();
    return Markdown.seconds(seconds)
        + " ("
        + Markdown.ratio(cells * peer.secondsPerCell() / seconds)
        + ")";
  }

  private static Markdown scale(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian",
            "Qubits",
            "Synthesis",
            "Steps",
            "Threads",
            "Time",
            "Estimate",
            "JVM's peak memory");
    for (Case row : CASES) {
      table.rowFor(row.hamiltonian(), inputs, found -> cells(row, found, inputs));
    }
    return table;
  }

  private static List<String> cells(Case row, Hamiltonian hamiltonian, BenchmarkInputs inputs) {
    int sweeps = row.synthesis().equals("none") ? 0 : row.steps();
    double estimate = ExactSimulator.estimate(hamiltonian, sweeps, 3, 4).seconds();
    Jmh jmh =
        new Jmh(ExactBenchmark.class, inputs)
            .with("hamiltonian", row.hamiltonian())
            .with("synthesis", row.synthesis())
            .with("steps", row.steps())
            .with("threads", row.threads());
    boolean isLong = estimate > COLD_SECONDS;
    Timing timing = isLong ? jmh.cold() : jmh.warm();
    return List.of(
        Markdown.count(hamiltonian.qubits()),
        "`" + row.synthesis() + "`",
        Markdown.count(row.steps()),
        Markdown.count(row.threads()),
        Markdown.seconds(timing.seconds()),
        Markdown.seconds(estimate),
        // Repeated calls would show the garbage of earlier ones.
        isLong ? Markdown.bytes(timing.peakBytes()) : "");
  }

  private static Markdown suites(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Qubits", "Time", "No Vector API");
    for (String widths : List.of("4+6", "8")) {
      Timing vector = new Jmh(ExactSuiteBenchmark.class, inputs).with("widths", widths).cold();
      Timing scalar =
          new Jmh(ExactSuiteBenchmark.class, inputs)
              .with("widths", widths)
              .withoutVectorApi()
              .cold();
      table.row(
          widths.replace("+", " and "),
          Markdown.seconds(vector.seconds()),
          Markdown.seconds(scalar.seconds()));
    }
    return table;
  }

  private static Markdown calibratedCell(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian and device",
            "Peer, one cell",
            "The distribution",
            "With the state fidelity");
    for (Peer recorded : PEERS) {
      Peer peer =
          inputs
              .find(recorded.hamiltonian())
              .map(Aer::time)
              .map(recorded::orQuicker)
              .orElse(recorded);
      for (Path device : List.of(TRAPPED_ION, inputs.torino())) {
        String label = peer.hamiltonian() + ", " + device.getFileName();
        if (inputs.find(peer.hamiltonian()).isEmpty() || !Files.exists(device)) {
          table.missingRow(label);
          continue;
        }
        List<String> cells = new ArrayList<>(List.of(peer.toString()));
        for (boolean fidelity : List.of(false, true)) {
          Jmh jmh = new Jmh(CalibratedCellBenchmark.class, inputs).with("device", device);
          cells.add(compare(jmh.with("fidelity", fidelity), peer, 1));
        }
        table.row(label, cells);
      }
    }
    return table;
  }
}

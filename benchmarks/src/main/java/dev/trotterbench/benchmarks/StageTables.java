package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Jmh.Timing;
import java.util.List;

/** The tables that time one stage of the work each, other than the exact engine. */
final class StageTables {
  /** The time to read large files, at two sizes to show that it is linear in the terms. */
  static final Measurement READ =
      new Measurement(
          "read",
          "Reading a random sum of six-letter terms on 40 qubits, or a circuit of cx and u3 gates, once in a fresh JVM.",
          StageTables::read);

  /** Compilation far past the sizes that can be simulated. */
  static final Measurement COMPILE =
      new Measurement(
          "compile",
          "`mctsp` with `star-ancilla`, the check of the circuit included, once in a fresh JVM.",
          StageTables::compile);

  /** The time for the noiseless targets. */
  static final Measurement EVOLUTION =
      new Measurement(
          "evolution",
          "Exact evolution of the paper's three states to t = 1 on one thread: warm up to 12"
              + " qubits, and once in a fresh JVM beyond.",
          StageTables::evolution);

  /** The trajectory engine against general simulators. */
  static final Measurement TRAJECTORY =
      new Measurement(
          "trajectory",
          "10,000 shots on one thread, warm: `mag`, `star-ancilla`, `complex`, p = 0.01. The"
              + " peer is the faster of Qulacs and qsim, measured separately on the authors' files on"
              + " an AMD EPYC (AVX2).",
          StageTables::trajectory);

  private record Peer(String hamiltonian, double seconds) {}

  private static final List<Peer> PEERS =
      List.of(
          new Peer("H2O AS3", 1.02),
          new Peer("Ethanol AS4", 6.54),
          new Peer("LithiumHydride AS5", 19.1));

  private StageTables() {}

  private static Markdown read(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Format", "250,000 terms", "1,000,000 terms or gates");
    for (String format : List.of("terms", "openfermion", "json")) {
      table.row("`" + format + "`", time(inputs, format, 250_000), time(inputs, format, 1_000_000));
    }
    table.row(
        "OpenQASM", "", Markdown.seconds(new Jmh(QasmBenchmark.class, inputs).cold().seconds()));
    return table;
  }

  private static String time(BenchmarkInputs inputs, String format, int terms) {
    Jmh jmh = new Jmh(ReadBenchmark.class, inputs).with("format", format).with("terms", terms);
    return Markdown.seconds(jmh.cold().seconds());
  }

  private static Markdown compile(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Qubits", "Terms", "Time", "JVM's peak memory");
    for (String name : List.of("Ethanol AS12", "heisenberg:lattice=1000")) {
      Jmh jmh = new Jmh(CompileBenchmark.class, inputs).with("hamiltonian", name);
      table.rowFor(
          name,
          inputs,
          found -> {
            Timing timing = jmh.cold();
            return List.of(
                Markdown.count(found.qubits()),
                Markdown.count(found.terms().size()),
                Markdown.seconds(timing.seconds()),
                Markdown.bytes(timing.peakBytes()));
          });
    }
    return table;
  }

  private static Markdown evolution(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Qubits", "Terms", "Time");
    for (String name :
        List.of("H2O AS3", "Ethanol AS4", "LithiumHydride AS5", "H2O AS6", "Ammonia AS8")) {
      Jmh jmh = new Jmh(EvolutionBenchmark.class, inputs).with("hamiltonian", name);
      table.rowFor(
          name,
          inputs,
          found ->
              List.of(
                  Markdown.count(found.qubits()),
                  Markdown.count(found.terms().size()),
                  Markdown.seconds((found.qubits() > 12 ? jmh.cold() : jmh.warm()).seconds())));
    }
    return table;
  }

  private static Markdown trajectory(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Peer", "Time", "Speed-up");
    for (Peer peer : PEERS) {
      if (inputs.find(peer.hamiltonian()).isEmpty()) {
        table.missingRow(peer.hamiltonian());
        continue;
      }
      Jmh jmh = new Jmh(TrajectoryBenchmark.class, inputs).with("hamiltonian", peer.hamiltonian());
      double seconds = jmh.warm().seconds();
      table.row(
          peer.hamiltonian(),
          Markdown.seconds(peer.seconds()),
          Markdown.seconds(seconds),
          Markdown.ratio(peer.seconds() / seconds));
    }
    return table;
  }
}

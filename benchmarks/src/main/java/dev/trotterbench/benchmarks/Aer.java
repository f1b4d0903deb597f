package dev.trotterbench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Json;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.workbench.grid.Python;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times Qiskit Aer on one cell, through benchmarks/aer.py, and checks that it is our cell. */
final class Aer {
  private static final double TOLERANCE = 1e-9;
  private static final Map<String, Time> TIMES = new HashMap<>();

  /** The least seconds in Aer's C++ core, and the version and method that took them. */
  record Time(double seconds, String method) {}

  private Aer() {}

  static Time time(NamedHamiltonian named) {
    return TIMES.computeIfAbsent(named.hamiltonian().contentHash(), unknown -> measure(named));
  }

  private static Time measure(NamedHamiltonian named) {
    Python.versions(List.of("qiskit-aer"));
    Circuit evolution = Workloads.compile(named, "mag", Workloads.STAR_ANCILLA, 1);
    Circuit state = InitialStates.prepare(Workloads.STATE, named);
    List<Gate> gates = Stream.concat(state.gates().stream(), evolution.gates().stream()).toList();
    JsonNode answer = run(new Circuit(evolution.dataQubits(), evolution.ancillas(), gates));
    double[] ours =
        ExactSimulator.distributions(
            evolution, List.of(state), new double[] {Workloads.RATE}, Resources.oneThread())[0][0];
    for (int outcome = 0; outcome < ours.length; outcome++) {
      if (Math.abs(ours[outcome] - answer.path("probabilities").path(outcome).asDouble(-1))
          > TOLERANCE) {
        throw new IllegalStateException("Aer's distribution is not ours on " + named.name());
      }
    }
    return new Time(answer.path("seconds").asDouble(), answer.path("method").asText());
  }

  private static JsonNode run(Circuit circuit) {
    try {
      Process process =
          new ProcessBuilder(
                  Python.executable(),
                  Launcher.HOME.resolve("benchmarks/aer.py").toString(),
                  Integer.toString(circuit.dataQubits()),
                  Double.toString(Workloads.RATE))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try (Writer qasm = process.outputWriter(StandardCharsets.UTF_8)) {
        new QasmWriter(QasmWriter.Format.QASM2, false).write(circuit, 0, qasm);
      }
      byte[] printed = process.getInputStream().readAllBytes();
      if (process.waitFor() != 0) {
        throw new IllegalStateException("benchmarks/aer.py failed");
      }
      return Json.MAPPER.readTree(printed);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}

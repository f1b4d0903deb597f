package dev.trotterbench.jobs.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.GivenProduct;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.jobs.run.VectorAdvice;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.qasm.Qasm;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.advice.Advice;
import dev.trotterbench.workbench.advice.Advisor;
import dev.trotterbench.workbench.grid.AdviceKeys;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.SoleCircuit;
import dev.trotterbench.workbench.rows.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls that answer with a circuit. */
final class CircuitCalls {
  private CircuitCalls() {}

  static Map<String, Object> compile(PythonCall call) throws IOException {
    SoleCircuit sole = SoleCircuit.of(call.settings(SoleCircuit.KEYS), call.namesCompiler());
    Problem problem = sole.planned().problem();
    try {
      QasmWriter writer =
          new QasmWriter(format(call.text("format")), call.get("native").asBoolean());
      writer.check(problem.target().device());
      Compiled compiled = new Workbench(1).compile(problem, sole.planned().compiler()).orThrow();
      compiled.notes().forEach(call.caller()::warn);
      return described(compiled, problem.hamiltonian(), writer);
    } catch (BadInputException e) {
      throw sole.refusal(e);
    }
  }

  static Map<String, Object> advise(PythonCall call) throws IOException {
    Caller caller = call.caller();
    Grid grid = call.settings(AdviceKeys.ALL).grid();
    boolean isNative = call.get("native").asBoolean();
    QasmWriter forQiskit = new QasmWriter(QasmWriter.Format.QASM2, isNative);
    forQiskit.check(grid.device(grid.circuits().get(0)));
    VectorAdvice.checkThisJvm(caller::warn);
    Advice advice =
        new Advisor(new Workbench(Runtime.getRuntime().availableProcessors()))
            .advise(grid, line -> caller.send("status", line));
    advice.circuit().notes().forEach(caller::warn);
    List<Object> columns =
        new ArrayList<>(RowCalls.columns(advice.rows().stream().map(Advice.Row::columns).toList()));
    columns.add(
        List.of(
            "command",
            Column.Type.TEXT.name(),
            advice.rows().stream()
                .map(
                    row ->
                        isNative && row.command() != null
                            ? row.command() + " --native"
                            : row.command())
                .toList()));
    Hamiltonian hamiltonian = advice.problem().hamiltonian();
    return Map.of(
        "columns", columns,
        "text", advice.text(),
        "is_worth_running", advice.isWorthRunning(),
        "circuit", described(advice.circuit(), hamiltonian, forQiskit),
        "version_3",
            described(
                advice.circuit(), hamiltonian, new QasmWriter(QasmWriter.Format.QASM3, isNative)));
  }

  /** Qiskit reads version 2 far more quickly than 3, so the phase and the layouts go beside it. */
  private static Map<String, Object> described(
      Compiled compiled, Hamiltonian hamiltonian, QasmWriter writer) throws IOException {
    double phase =
        writer.isNative() ? 0 : compiled.own().map(own -> own.globalPhase(hamiltonian)).orElse(0.0);
    PlacedCircuit placed =
        compiled.hasLayout() ? compiled.placed() : PlacedCircuit.of(compiled.circuit());
    StringBuilder qasm = new StringBuilder();
    if (compiled.hasLayout()) {
      writer.write(placed, compiled.target().device(), phase, qasm);
    } else {
      writer.write(compiled.circuit(), phase, qasm);
    }
    return Map.of(
        "qasm", qasm.toString(),
        "phase", phase,
        "initial", placed.initialLayout().subList(0, placed.dataQubits()),
        "final", placed.finalLayout().subList(0, placed.dataQubits()));
  }

  private static QasmWriter.Format format(@Nullable String name) {
    return Stream.of(QasmWriter.Format.values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException("--format: '" + name + "' is none of qasm2, qasm3, braket"));
  }

  /** Each rotation is its letters, their qubits and its angle. */
  static Map<String, Object> synthesize(PythonCall call) throws IOException {
    int qubits = call.get("qubits").asInt();
    List<PauliRotation> rotations = new ArrayList<>();
    for (JsonNode rotation : call.get("rotations")) {
      String letters = rotation.path(0).asText();
      int[] positions = new int[letters.length()];
      Pauli[] paulis = new Pauli[letters.length()];
      Arrays.setAll(positions, i -> rotation.path(1).path(i).asInt());
      Arrays.setAll(paulis, i -> Pauli.valueOf(letters.substring(i, i + 1)));
      rotations.add(
          new PauliRotation(
              PauliString.sparse(qubits, positions, paulis), rotation.path(2).asDouble()));
    }
    // The grid checks the options, and needs a Hamiltonian for that.
    Settings settings =
        call.settings(List.of(Axes.EFFORT.key(), Axes.OBJECTIVE.key(), Axes.SEED.key()))
            .holding(
                "gate", List.of(new NamedHamiltonian("gate", Hamiltonian.of(qubits, List.of()))))
            .orElse(Key.HAMILTONIANS, "gate")
            .with(Axes.ORDERING, List.of("given"))
            .with(Axes.SYNTHESIS, List.of("network"));
    GivenProduct made =
        GivenProduct.compile(
            qubits, rotations, SoleCircuit.of(settings, false).planned().place().compileOptions());
    StringBuilder qasm = new StringBuilder();
    Qasm.write(made.circuit(), 2, 0, qasm);
    return Map.of("qasm", qasm.toString(), "phase", made.globalPhase());
  }
}

package dev.trotterbench.jobs.python;

import com.fasterxml.jackson.databind.JsonNode;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.GivenProduct;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.qasm.Qasm;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.SoleCircuit;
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

  static Map<String, Object> compile(Question question) throws IOException {
    SoleCircuit sole =
        SoleCircuit.of(question.settings(SoleCircuit.KEYS), question.namesCompiler());
    Problem problem = sole.planned().problem();
    try {
      QasmWriter writer =
          new QasmWriter(format(question.text("format")), question.get("native").asBoolean());
      writer.check(problem.target().device());
      Compiled compiled = new Workbench(1).compile(problem, sole.planned().compiler()).orThrow();
      compiled.notes().forEach(question.caller()::warn);
      return described(compiled, problem.hamiltonian(), writer);
    } catch (BadInputException e) {
      throw sole.refusal(e);
    }
  }

  /** Qiskit reads version 2 far more quickly than 3, so the phase and the layouts go beside it. */
  static Map<String, Object> described(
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
  static Map<String, Object> synthesize(Question question) throws IOException {
    int qubits = question.get("qubits").asInt();
    List<PauliRotation> rotations = new ArrayList<>();
    for (JsonNode rotation : question.get("rotations")) {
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
        question
            .settings(List.of(Axes.EFFORT.key(), Axes.OBJECTIVE.key(), Axes.SEED.key()))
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

package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Failures;
import dev.trotterbench.common.Json;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A user's program, which is given the problem as JSON on its standard input and prints OpenQASM.
 */
record ProgramCompiler(CompilerCommand command) implements Compiler {
  /** Nothing is known of the program. This is about Python's start with a large library. */
  private static final Cost ASSUMED_COST = new Cost(2, 32e6);

  @Override
  public String revision(Target target) {
    return command.revision() + target.revision();
  }

  @Override
  public int qubits(Problem problem) {
    return problem.hamiltonian().qubits();
  }

  @Override
  public Expectation expect(Problem problem) {
    return new Expectation(
        ASSUMED_COST, CircuitSize.of(problem.hamiltonian(), problem.formula().sweeps()), false);
  }

  @Override
  public Settled settle(Problem problem) {
    try (ProgramRun run = new ProgramRun(command)) {
      double seconds = run.finish(Json.MAPPER.writeValueAsBytes(request(problem)));
      ProgramRun.Printed printed = run.printed(qubits(problem), problem.target());
      return Settled.of(
          Compiled.of(
              new Compiled.Outside(
                  printed.circuit().circuit(),
                  printed.hash(),
                  seconds,
                  printed.circuit().asksForPlacement()),
              printed.circuit().notes(),
              problem));
    } catch (IOException e) {
      throw new BadInputException(
          "the compiler " + command.label() + ": " + Failures.firstLine(e), e);
    }
  }

  private Map<String, @Nullable Object> request(Problem problem) {
    List<PauliTerm> terms = problem.hamiltonian().terms();
    Target target = problem.target();
    Map<String, @Nullable Object> request = new LinkedHashMap<>();
    request.put("name", problem.named().name());
    request.put("qubits", qubits(problem));
    request.put("paulis", terms.stream().map(term -> term.pauli().toString()).toList());
    request.put("coeffs", terms.stream().map(PauliTerm::coefficient).toList());
    request.put("time", problem.time());
    request.put("steps", problem.formula().steps());
    request.put("trotter_order", problem.formula().order());
    request.put("seed", problem.seed());
    List<List<Integer>> edges =
        target.needsPlacing() ? target.device().graph(qubits(problem)).pairs() : null;
    request.put("edges", edges);
    request.put("gates", target.usesRzz() ? List.of("cx", "rzz") : List.of("cx"));
    request.put(
        "rzz_edges",
        edges == null
            ? null
            : edges.stream().filter(pair -> target.offersRzz(pair.get(0), pair.get(1))).toList());
    return request;
  }
}

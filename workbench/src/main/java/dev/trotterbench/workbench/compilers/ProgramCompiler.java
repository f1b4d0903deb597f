package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Failures;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.grid.CircuitSource;
import dev.trotterbench.workbench.grid.CompilerCommand;
import java.io.IOException;

/** Another compiler, which is given the problem as JSON and answers with OpenQASM. */
public record ProgramCompiler(CompilerCommand command) implements Compiler {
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
    try {
      CircuitSource.Answer answer = ask(JobJson.of(problem));
      QasmCircuit given = read(answer, problem);
      return Settled.of(
          Compiled.of(
              new Compiled.Outside(
                  given.circuit(),
                  new Digest().add(answer.qasm()).id(),
                  answer.seconds(),
                  given.asksForPlacement()),
              given.notes(),
              problem));
    } catch (IOException e) {
      throw new BadInputException(
          "the compiler " + command.label() + ": " + Failures.firstLine(e), e);
    }
  }

  private CircuitSource.Answer ask(String job) throws IOException {
    if (command.kind() instanceof CompilerCommand.InMemory supplied) {
      return supplied.source().answer(job);
    }
    if (command.kind() instanceof CompilerCommand.Typed program && !program.staysAlive()) {
      try (ProgramRun run = new ProgramRun(command)) {
        return run.once(program.words(), job);
      }
    }
    return WorkerPool.answer(command, job);
  }

  private QasmCircuit read(CircuitSource.Answer answer, Problem problem) throws IOException {
    try {
      return QasmReader.parse("its output", answer.qasm(), qubits(problem), problem.target());
    } catch (BadInputException e) {
      throw ProgramRun.failure(String.valueOf(e.getMessage()), answer.errors());
    }
  }
}

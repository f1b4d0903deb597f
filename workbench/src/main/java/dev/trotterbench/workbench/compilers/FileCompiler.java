package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.compiler.Target;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.workbench.grid.CircuitFile;
import java.util.List;

/** Stands for another compiler that has left its circuit in a file. */
record FileCompiler(CircuitFile file) implements Compiler {
  private static final double SECONDS_PER_CHARACTER = 1e-7;
  private static final double BYTES_PER_CHARACTER = 15;

  @Override
  public String revision(Target target) {
    return "file" + target.revision();
  }

  @Override
  public List<Revision> borrowed(Target target) {
    return List.of(new Revision("qasm", file.revision()));
  }

  @Override
  public String contentHash() {
    return file.contentHash();
  }

  @Override
  public int qubits(Problem problem) {
    return file.qubits();
  }

  @Override
  public Expectation expect(Problem problem) {
    int length = file.text().length();
    return new Expectation(
        new Cost(SECONDS_PER_CHARACTER * length, BYTES_PER_CHARACTER * length), file.size(), false);
  }

  @Override
  public Settled settle(Problem problem) {
    QasmCircuit given =
        QasmReader.parse(file.name(), file.text(), file.size().qubits(), problem.target());
    return Settled.of(
        Compiled.of(
            new Compiled.Outside(given.circuit(), file.contentHash(), 0, given.asksForPlacement()),
            given.notes(),
            problem));
  }
}

package dev.trotterbench.workbench.grid;

import java.io.IOException;
import java.io.Serializable;

/**
 * Another compiler, wherever it lives: it is handed a job and answers with a circuit. Several
 * threads may ask at once.
 */
@FunctionalInterface
public interface CircuitSource extends Serializable {
  /**
   * Compiles one circuit.
   *
   * @param job JSON on one line, as docs/compilers.md describes it
   * @throws IOException with the cause, which fails this circuit's cells and no others
   */
  Answer answer(String job) throws IOException;

  /**
   * A circuit as OpenQASM.
   *
   * @param seconds that the compiler took for it
   * @param errors the end of what the compiler said meanwhile, which may explain a faulty circuit
   */
  record Answer(String qasm, double seconds, String errors) {
    public Answer(String qasm, double seconds) {
      this(qasm, seconds, "");
    }
  }
}

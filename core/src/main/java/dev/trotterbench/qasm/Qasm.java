package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Supported;
import java.io.IOException;

/** Writes a circuit in OpenQASM 2 or 3, on one register {@code q} with the data qubits first. */
@Supported
public final class Qasm {
  private Qasm() {}

  /**
   * Writes the gates in order, with angles that read back to the same doubles.
   *
   * @param version 2 or 3
   * @param globalPhase a {@code gphase} in version 3; a comment in version 2, which has no phases
   */
  public static void write(Circuit circuit, int version, double globalPhase, Appendable out)
      throws IOException {
    if (version != 2 && version != 3) {
      throw new IllegalArgumentException("no OpenQASM version " + version);
    }
    new QasmWriter(version == 2 ? QasmWriter.Format.QASM2 : QasmWriter.Format.QASM3, false)
        .write(circuit, globalPhase, out);
  }
}

package dev.trotterbench.workbench.grid;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Digest;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/**
 * Another compiler's circuit for one Hamiltonian. It travels as text, which is smaller than gates.
 *
 * @param qubits those in use, ancillas included
 * @param revision see {@link QasmCircuit#revision}
 */
public record CircuitFile(
    String name, String text, String contentHash, int qubits, CircuitSize size, int revision)
    implements Serializable {
  static CircuitFile read(Location file, int dataQubits) throws IOException {
    try (InputStream in = file.open()) {
      String text = QasmReader.text(file.toString(), in);
      QasmCircuit read = QasmReader.parse(file.toString(), text, dataQubits);
      Circuit circuit = read.circuit().compact();
      return new CircuitFile(
          file.toString(),
          text,
          new Digest().add(text).id(),
          circuit.qubits(),
          CircuitSize.of(circuit),
          read.revision());
    }
  }
}

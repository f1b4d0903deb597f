package dev.trotterbench.workbench.compilers;

import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.device.Device;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.qasm.QasmCircuit;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.routing.Router;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CircuitFile;
import dev.trotterbench.workbench.grid.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A circuit that another compiler has left in a file. */
record FileSource(CircuitFile file, Point place, @Nullable Device device) implements CircuitSource {
  private static final double SECONDS_PER_CHARACTER = 1e-7;
  private static final double BYTES_PER_CHARACTER = 15;

  @Override
  public String revision() {
    return "file" + (device == null ? "" : ",router@" + Router.REVISION);
  }

  @Override
  public List<Revision> borrowed() {
    return List.of(new Revision("qasm", file.revision()));
  }

  @Override
  public String contentHash() {
    return file.contentHash();
  }

  @Override
  public int qubits() {
    return file.qubits();
  }

  @Override
  public Expectation expect() {
    int length = file.text().length();
    return new Expectation(
        new Cost(SECONDS_PER_CHARACTER * length, BYTES_PER_CHARACTER * length), file.size(), false);
  }

  @Override
  public Settled settle(ExactEvolution evolution) {
    QasmCircuit given = QasmReader.parse(file.name(), file.text(), file.size().qubits());
    return Settled.of(SourcedCircuit.ofOutside(given, device, place.get(Axes.SEED), 0));
  }
}

package dev.trotterbench.benchmarks;

import dev.trotterbench.formats.HamiltonianReader;
import dev.trotterbench.formats.HamiltonianWriter;
import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reading a random sum of six-letter terms on 40 qubits from bytes in memory. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ReadBenchmark {
  @Param("terms")
  public String format;

  @Param("1000000")
  public int terms;

  private byte[] file;

  @Setup
  public void write() throws IOException {
    Hamiltonian sum =
        BenchmarkInputs.BUNDLED.get("random:qubits=40,weight=6,terms=" + terms).hamiltonian();
    StringBuilder text = new StringBuilder();
    HamiltonianWriter.write(sum, format, text);
    file = text.toString().getBytes(StandardCharsets.UTF_8);
  }

  @Benchmark
  public List<NamedHamiltonian> read() {
    return HamiltonianReader.read(
        "sum", new ByteArrayInputStream(file), ReadOptions.of(Map.of()), System.err::println);
  }
}

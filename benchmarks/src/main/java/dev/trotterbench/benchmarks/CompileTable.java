package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Jmh.Timing;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;
import java.util.Optional;

/** Compilation far past the sizes that can be simulated. */
final class CompileTable implements Measurement {

  @Override
  public String name() {
    return "compile";
  }

  @Override
  public String caption() {
    return "`mctsp` with `star-ancilla`, the check of the circuit included, once in a fresh JVM.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Qubits", "Terms", "Time", "JVM's peak memory");
    for (String name : List.of("Ethanol AS12", "heisenberg:lattice=1000")) {
      Optional<Hamiltonian> found = inputs.find(name).map(NamedHamiltonian::hamiltonian);
      if (found.isEmpty()) {
        table.missingRow(name);
        continue;
      }
      Timing timing = new Jmh(CompileBenchmark.class, inputs).with("hamiltonian", name).cold();
      table.row(
          name,
          Markdown.count(found.get().qubits()),
          Markdown.count(found.get().terms().size()),
          Markdown.seconds(timing.seconds()),
          Markdown.bytes(timing.peakBytes()));
    }
    return table;
  }
}

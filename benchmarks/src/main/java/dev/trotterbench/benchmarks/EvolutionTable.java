package dev.trotterbench.benchmarks;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.util.List;
import java.util.Optional;

/** The time for the noiseless targets. */
final class EvolutionTable implements Measurement {

  @Override
  public String name() {
    return "evolution";
  }

  @Override
  public String caption() {
    return "Exact evolution of the paper's three states to t = 1 on one thread: warm up to 12"
        + " qubits, and once in a fresh JVM beyond.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Qubits", "Terms", "Time");
    for (String name :
        List.of("H2O AS3", "Ethanol AS4", "LithiumHydride AS5", "H2O AS6", "Ammonia AS8")) {
      Optional<Hamiltonian> found = inputs.find(name).map(NamedHamiltonian::hamiltonian);
      if (found.isEmpty()) {
        table.missingRow(name);
        continue;
      }
      int qubits = found.get().qubits();
      Jmh jmh = new Jmh(EvolutionBenchmark.class, inputs).with("hamiltonian", name);
      table.row(
          name,
          Markdown.count(qubits),
          Markdown.count(found.get().terms().size()),
          Markdown.seconds((qubits > 12 ? jmh.cold() : jmh.warm()).seconds()));
    }
    return table;
  }
}

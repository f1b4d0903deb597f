package dev.trotterbench.exact;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Compilation;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.metrics.Infidelity;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.testing.AuthorsFiles;
import dev.trotterbench.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The whole pipeline against Qiskit Aer's density-matrix results on the authors' files. */
class AerReferenceTest {
  private static final List<String> STATES = List.of("entangled", "superposition", "complex");
  private static final List<String> RATES = List.of("0.001", "0.005", "0.01", "0.02");

  @Test
  void everyRowAgrees() throws IOException {
    List<String> lines = Files.readAllLines(ReferenceData.resolve("aer-reference.csv"));
    String[] header = lines.get(0).split(",");
    List<Map<String, String>> rows =
        lines.stream().skip(1).map(line -> row(header, line.split(","))).toList();
    assertThat(rows).hasSize(1968);

    rows.stream()
        .collect(groupingBy(row -> List.of(row.get("hamiltonian"), row.get("ordering"))))
        .forEach((key, cells) -> check(AuthorsFiles.named(key.get(0)), key.get(1), cells));
  }

  private static Map<String, String> row(String[] header, String[] fields) {
    return IntStream.range(0, header.length).boxed().collect(toMap(i -> header[i], i -> fields[i]));
  }

  private static void check(
      NamedHamiltonian named, String ordering, List<Map<String, String>> rows) {
    Hamiltonian hamiltonian = named.hamiltonian();
    var formula = new ProductFormula(1, 1, 1);
    var options = new CompileOptions(ordering, null, null, "star-ancilla", formula, null, 0, 1);
    Compilation compiled = TrotterCompiler.compile(hamiltonian, options.normalized());
    ExactEvolution exact = ExactEvolution.of(hamiltonian);
    double fidelity = exact.trotterError(compiled.product().rotations(), 1, 1, 1).processFidelity();
    List<Circuit> states = STATES.stream().map(name -> InitialStates.prepare(name, named)).toList();
    double[] rates = RATES.stream().mapToDouble(Double::parseDouble).toArray();
    double[][][] noisy =
        ExactSimulator.distributions(compiled.circuit(), states, rates, Resources.oneThread());
    List<double[]> targets = states.stream().map(state -> exact.distribution(state, 1)).toList();

    for (Map<String, String> row : rows) {
      int state = STATES.indexOf(row.get("initial_state"));
      Infidelity infidelity =
          Infidelity.between(
              targets.get(state), noisy[state][RATES.indexOf(row.get("error_rate"))]);
      // Counts are whole numbers, so for them the tolerance means equality.
      Map<String, Number> computed =
          Map.of(
              "qubits", hamiltonian.qubits(),
              "terms", hamiltonian.terms().size(),
              "cnots", compiled.circuit().cnots(),
              "prep_cnots", states.get(state).cnots(),
              "process_fidelity", fidelity,
              "exact_hellinger_infidelity", infidelity.hellinger(),
              "exact_classical_infidelity", infidelity.classical());
      computed.forEach(
          (column, value) ->
              assertThat(value.doubleValue())
                  .as("%s of %s", column, row)
                  .isCloseTo(Double.parseDouble(row.get(column)), within(1e-7)));
    }
  }
}

package dev.trotterbench.exact;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The circuits that the engine's tests share. */
final class Circuits {
  private Circuits() {}

  static Circuit compiled(Hamiltonian hamiltonian, String synthesis, int steps) {
    var formula = new ProductFormula(1, steps, 1);
    var options = new CompileOptions("given", null, null, synthesis, formula, 1, 0, 1);
    return TrotterCompiler.compile(hamiltonian, options.normalized()).circuit();
  }

  static List<Circuit> states(int qubits, String... names) {
    var any = new NamedHamiltonian("any", Hamiltonian.of(PauliTerm.of(1, "Z".repeat(qubits))));
    return Stream.of(names).map(name -> InitialStates.prepare(name, any)).toList();
  }

  static List<Circuit> paperStates(int qubits) {
    return states(qubits, "entangled", "superposition", "complex");
  }

  /** Random terms with an even number of Y's, like a molecule's. */
  static Hamiltonian real(Random random, int qubits, int draws) {
    return Hamiltonian.of(
        qubits,
        RandomInputs.hamiltonian(random, qubits, draws).terms().stream()
            .filter(term -> term.pauli().toString().replaceAll("[^Y]", "").length() % 2 == 0)
            .toList());
  }
}

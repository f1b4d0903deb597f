package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import java.util.List;

/**
 * Compiles rotations that another tool has chosen. They are no Hamiltonian, since one axis may come
 * many times, and merging its rotations would change the product.
 *
 * @param globalPhase the φ for which e^{iφ} · circuit is the product
 */
public record GivenProduct(Circuit circuit, double globalPhase) {
  /** The rotations are first applied first. Of the options, only the synthesis's own count. */
  public static GivenProduct compile(
      int qubits, List<PauliRotation> rotations, CompileOptions requested) {
    CompileOptions options = requested.normalized();
    Hamiltonian empty = Hamiltonian.of(qubits, List.of());
    List<PauliRotation> turning =
        rotations.stream().filter(rotation -> !rotation.axis().isIdentity()).toList();
    Compilation made =
        new Compilation(
            new Product(List.of(), turning, null, 0, List.of()),
            new CompileSteps(empty, options).circuit(turning, options.effortOrDefault()));
    Compilation best =
        TrotterCompiler.improved(
            TrotterCompiler.checked(made, empty, options),
            empty,
            options,
            Target.of(Topology.ALL_TO_ALL));
    double identities =
        rotations.stream()
            .filter(rotation -> rotation.axis().isIdentity())
            .mapToDouble(rotation -> rotation.angle() / 2)
            .sum();
    return new GivenProduct(
        best.circuit(),
        TrotterCompiler.globalPhase(
            empty, options, best.synthesized(), best.addedPhase() + identities));
  }
}

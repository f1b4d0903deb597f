package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Supported;

/**
 * A product of rotations, and a circuit that has been checked to equal it up to a phase.
 *
 * @param synthesized the circuit before its runs of gates on two qubits were shortened. It applies
 *     the product's rotations one by one.
 * @param addedPhase the α for which {@code circuit} is e^{iα} times {@code synthesized}
 */
@Supported
public record Compilation(
    Product product, Circuit circuit, Circuit synthesized, double addedPhase) {
  /** With a circuit as a synthesis made it. */
  public Compilation(Product product, Circuit circuit) {
    this(product, circuit, circuit, 0);
  }
}

package dev.trotterbench.compiler;

import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.io.Serializable;

/** What any compiler is asked: to evolve a Hamiltonian by a product formula, on a target. */
public record Problem(NamedHamiltonian named, Target target, ProductFormula formula, long seed)
    implements Serializable {
  public Hamiltonian hamiltonian() {
    return named.hamiltonian();
  }

  public double time() {
    return formula.time();
  }
}

package dev.trotterbench.simulation.statevector;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Workers;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;

/**
 * A state vector that stores only the slots that can be nonzero: one coset of a {@link Subspace}.
 * It starts as |0…0⟩.
 */
public final class CosetState {
  private final Subspace space;
  private final double[] values;
  private long origin;

  CosetState(Subspace space) {
    this.space = space;
    values = new double[1 << space.rank()];
    values[0] = 1;
  }

  public int size() {
    return values.length;
  }

  public double value(int index) {
    return values[index];
  }

  /** The slot of the full state vector that the index stands for. */
  public long slot(int index) {
    return origin ^ space.element(index);
  }

  /** The value of a sum of Pauli strings on the first qubits, its identity term included. */
  public double expectation(Hamiltonian observable) {
    double value = observable.constant();
    for (PauliTerm term : observable.terms()) {
      Cancellation.check();
      RealPauli pauli = RealPauli.of(term.pauli());
      // A string that leads out of the coset has the value 0.
      if (space.representative(pauli.x()) == 0) {
        int x = (int) space.coordinates(pauli.x());
        long z = space.restrict(pauli.z());
        double sum = 0;
        for (int index = 0; index < values.length; index++) {
          sum += RealPauli.parity(z & index) * values[index] * values[index ^ x];
        }
        value += term.coefficient() * pauli.signAt(origin) * sum;
      }
    }
    return value;
  }

  /**
   * Makes a stabilizer state a +1 eigenvector of the stabilizer, and keeps it one of every operator
   * that commutes with both arguments. Values stay whole numbers, so zeros are exact.
   */
  void stabilize(RealPauli stabilizer, RealPauli destabilizer) {
    Cancellation.check();
    int x = (int) space.coordinates(stabilizer.x());
    long z = space.restrict(stabilizer.z());
    int sign = stabilizer.signAt(origin);
    if (isNegated(x, z, sign)) {
      Cancellation.check();
      long flips = space.restrict(destabilizer.z());
      for (int index = 0; index < values.length; index++) {
        values[index] *= RealPauli.parity(flips & index);
      }
      origin ^= destabilizer.x();
      return;
    }
    Workers.ALONE.forRanges(
        values.length,
        (first, end) -> {
          for (int index = first; index < end; index++) {
            if (index <= (index ^ x)) {
              int factor = sign * RealPauli.parity(z & index);
              values[index] += factor * values[index ^ x];
              values[index ^ x] = factor * values[index];
            }
          }
        });
  }

  private boolean isNegated(int x, long z, int sign) {
    for (int index = 0; index < values.length; index++) {
      if (values[index ^ x] != -sign * RealPauli.parity(z & index) * values[index]) {
        return false;
      }
    }
    return true;
  }

  void normalize() {
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    double scale = 1 / Math.sqrt(squares);
    Cancellation.check();
    for (int index = 0; index < values.length; index++) {
      values[index] *= scale;
    }
  }

  void rotate(RealRotation rotation) {
    rotation.within(space, origin).applyTo(values, 1);
  }
}

package dev.trotterbench.evolution;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Cost;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.statevector.RealPauli;
import dev.trotterbench.simulation.statevector.RealRotation;
import dev.trotterbench.simulation.statevector.Subspace;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Evolution by diagonalization. If the X parts span k dimensions, the Hamiltonian and every product
 * of rotations fall into blocks of size 2^k, one for each coset, and the work is O(2^n · 4^k).
 */
final class DenseEvolution {
  private static final double SECONDS_PER_EIGENSYSTEM_STEP = 4e-9;
  private static final double SECONDS_PER_COMPARISON_STEP = 1.2e-8;
  private static final double SECONDS_PER_ROTATED_ENTRY = 1e-9;
  private static final double SECONDS_PER_CALL = 1e-4;
  private static final double BYTES_PER_ENTRY = 256;

  private final int dimension;
  private final int blockSize;
  private final List<Block> blocks = new ArrayList<>();

  /** The space holds the X part of every term, and of every rotation to be compared. */
  DenseEvolution(Hamiltonian hamiltonian, Subspace flips) {
    dimension = 1 << hamiltonian.qubits();
    blockSize = 1 << flips.rank();
    // A packed matrix has a row for each slot, and a lane for each column of that slot's block.
    double[] packed = new double[2 * dimension * blockSize];
    int[] columns = new int[dimension];
    for (int outcome = 0; outcome < dimension; outcome++) {
      columns[outcome] = (int) flips.coordinates(outcome);
    }
    for (PauliTerm term : hamiltonian.terms()) {
      RealPauli pauli = RealPauli.of(term.pauli());
      for (int outcome = 0; outcome < dimension; outcome++) {
        int row = (2 * outcome) ^ (int) pauli.x();
        packed[row * blockSize + columns[outcome]] +=
            pauli.signAt(2L * outcome) * term.coefficient();
      }
    }
    for (int origin = 0; origin < dimension; origin++) {
      if (columns[origin] == 0) {
        int[] outcomes = new int[blockSize];
        for (int i = 0; i < blockSize; i++) {
          outcomes[i] = origin ^ (int) flips.element(i);
        }
        blocks.add(new Block(outcomes, packed));
      }
    }
  }

  static Cost estimateEigensystem(Hamiltonian hamiltonian, Subspace flips) {
    double entries = Math.scalb(1.0, hamiltonian.qubits() + flips.rank());
    double steps = Math.scalb(entries, flips.rank()) * (TermGroups.isReal(hamiltonian) ? 1 : 8);
    return new Cost(
        SECONDS_PER_CALL + SECONDS_PER_EIGENSYSTEM_STEP * steps, BYTES_PER_ENTRY * entries);
  }

  static Cost estimateTrotterError(Hamiltonian hamiltonian, Subspace flips, double rotations) {
    double entries = Math.scalb(1.0, hamiltonian.qubits() + flips.rank());
    double seconds =
        SECONDS_PER_COMPARISON_STEP * Math.scalb(entries, flips.rank())
            + SECONDS_PER_ROTATED_ENTRY * entries * rotations;
    return estimateEigensystem(hamiltonian, flips).then(new Cost(seconds, 0));
  }

  double[] evolve(double[] state, double time) {
    double[] evolved = new double[state.length];
    for (Block block : blocks) {
      ZMatrixRMaj column = block.evolve(block.unpack(state, 1), time);
      for (int i = 0; i < blockSize; i++) {
        System.arraycopy(column.data, 2 * i, evolved, 2 * block.outcomes[i], 2);
      }
    }
    return evolved;
  }

  TrotterError trotterError(List<PauliRotation> rotations, int repeats, double time) {
    double[] product = new double[2 * dimension * blockSize];
    for (Block block : blocks) {
      for (int i = 0; i < blockSize; i++) {
        product[2 * block.outcomes[i] * blockSize + i] = 1;
      }
    }
    for (PauliRotation rotation : rotations) {
      RealRotation.of(rotation).applyTo(product, blockSize);
    }
    List<ZMatrixRMaj> mismatches = new ArrayList<>();
    Complex_F64 trace = new Complex_F64();
    for (Block block : blocks) {
      ZMatrixRMaj mismatch = block.evolve(power(block.unpack(product, blockSize), repeats), -time);
      mismatches.add(mismatch);
      trace = trace.plus(CommonOps_ZDRM.trace(mismatch, null));
    }
    double fidelity = Math.min(1, trace.getMagnitude2() / dimension / dimension);
    return new TrotterError(fidelity, null, DiamondDistance.of(mismatches, trace));
  }

  private static ZMatrixRMaj power(ZMatrixRMaj matrix, int exponent) {
    if (exponent <= 1) {
      return exponent == 1 ? matrix : CommonOps_ZDRM.identity(matrix.numRows);
    }
    ZMatrixRMaj half = power(times(matrix, matrix), exponent / 2);
    return exponent % 2 == 0 ? half : times(half, matrix);
  }

  private static ZMatrixRMaj times(ZMatrixRMaj left, ZMatrixRMaj right) {
    Cancellation.check();
    ZMatrixRMaj product = new ZMatrixRMaj(left.numRows, right.numCols);
    CommonOps_ZDRM.mult(left, right, product);
    return product;
  }

  /** The Hamiltonian on one coset. */
  private static final class Block {
    private final int[] outcomes;
    private final double[] energies;
    private final ZMatrixRMaj modes;
    private final ZMatrixRMaj adjointModes;

    Block(int[] outcomes, double[] packedHamiltonian) {
      this.outcomes = outcomes;
      Eigensystem eigensystem = Eigensystem.of(unpack(packedHamiltonian, outcomes.length));
      energies = eigensystem.values();
      modes = eigensystem.modes();
      adjointModes = CommonOps_ZDRM.transposeConjugate(modes, null);
    }

    /** This block's rows, with a column for each lane. */
    ZMatrixRMaj unpack(double[] packed, int lanes) {
      ZMatrixRMaj matrix = new ZMatrixRMaj(outcomes.length, lanes);
      for (int row = 0; row < outcomes.length; row++) {
        int start = 2 * outcomes[row] * lanes;
        for (int lane = 0; lane < lanes; lane++) {
          matrix.set(row, lane, packed[start + lane], packed[start + lanes + lane]);
        }
      }
      return matrix;
    }

    ZMatrixRMaj evolve(ZMatrixRMaj columns, double time) {
      ZMatrixRMaj weights = times(adjointModes, columns);
      for (int mode = 0; mode < energies.length; mode++) {
        double cos = StrictMath.cos(energies[mode] * time);
        double sin = StrictMath.sin(energies[mode] * time);
        for (int column = 0; column < weights.numCols; column++) {
          double real = weights.getReal(mode, column);
          double imaginary = weights.getImag(mode, column);
          weights.set(mode, column, cos * real + sin * imaginary, cos * imaginary - sin * real);
        }
      }
      return times(modes, weights);
    }
  }
}

package dev.trotterbench.evolution;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Supported;
import dev.trotterbench.common.Workers;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.simulation.statevector.CosetState;
import dev.trotterbench.simulation.statevector.FinalFrame;
import dev.trotterbench.simulation.statevector.Subspace;
import dev.trotterbench.state.StateVector;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The evolution exp(−iHt) of one Hamiltonian: by diagonalization for small ones, and by a Chebyshev
 * series on a sparse matrix for the rest.
 *
 * <p>Several threads may share an instance. It makes the eigensystem once and keeps it, which
 * changes no result. An interrupt ends a call with a {@link CancellationException}, and leaves the
 * instance usable.
 *
 * <p>Where a time or a number of repeats is so large that rounding would spoil a value, the call
 * throws a {@link BadInputException} in place of giving it.
 */
@Supported
public final class ExactEvolution {
  /** The widest Hamiltonian that is diagonalized, and so has a diamond distance. */
  public static final int DIAMOND_QUBIT_LIMIT = 8;

  /** The widest state that fits in a Java array. */
  private static final int STATE_QUBIT_LIMIT = 29;

  /** An eigensystem this cheap is always worth making, since later calls reuse it. */
  private static final double NEGLIGIBLE_SECONDS = 1e-3;

  private final Hamiltonian hamiltonian;

  /** Guards {@link #dense}. Unlike a monitor, it lets a waiting thread be cancelled. */
  private final Lock denseLock = new ReentrantLock();

  private @Nullable DenseEvolution dense;

  private ExactEvolution(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
  }

  /** Does no work yet, so it takes any width. */
  public static ExactEvolution of(Hamiltonian hamiltonian) {
    return new ExactEvolution(hamiltonian);
  }

  /**
   * The outcomes' probabilities after a noiseless preparation with no ancillas and the evolution.
   */
  public double[] distribution(Circuit preparation, double time) {
    return state(preparation, time).distribution();
  }

  /** The state after a noiseless preparation with no ancillas and the evolution, up to a phase. */
  public StateVector state(Circuit preparation, double time) {
    int qubits = hamiltonian.qubits();
    if (preparation.dataQubits() != qubits || preparation.ancillas() != 0) {
      throw new IllegalArgumentException("the preparation must act on just " + qubits + " qubits");
    }
    if (qubits > STATE_QUBIT_LIMIT) {
      throw new BadInputException(
          "exact evolution takes at most " + STATE_QUBIT_LIMIT + " qubits, not " + qubits);
    }
    return evolve(prepare(preparation), time);
  }

  /** Evolves a vector of the Hamiltonian's width, given as {@link StateVector} takes it. */
  public StateVector evolve(double[] state, double time) {
    checkTime(time);
    RoundingLimits.checkPhase(hamiltonian, time);
    double[] evolved =
        diagonalizingWins(hamiltonian, time)
            ? dense().evolve(state, time)
            : new SparseEvolution(hamiltonian).evolve(List.of(state), 1, time).get(0);
    return new StateVector(evolved);
  }

  /**
   * Compares the evolution with the rotations, first applied first, repeated {@code repeats} times.
   * The seed matters only where the process fidelity is estimated.
   */
  public TrotterError trotterError(
      List<PauliRotation> rotations, int repeats, double time, long seed) {
    checkTime(time);
    if (repeats < 0) {
      throw new IllegalArgumentException("cannot repeat a product " + repeats + " times");
    }
    for (PauliRotation rotation : rotations) {
      if (rotation.axis().qubits() != hamiltonian.qubits() || !Double.isFinite(rotation.angle())) {
        throw new IllegalArgumentException(
            rotation + " is not a rotation of " + hamiltonian.qubits() + " qubits");
      }
    }
    if (hamiltonian.qubits() > TraceProbes.QUBIT_LIMIT) {
      return TrotterError.UNKNOWN;
    }
    Subspace own = Subspace.ofFlips(hamiltonian);
    Subspace joint = own;
    for (PauliRotation rotation : rotations) {
      joint = joint.with(rotation.axis().xWord(0));
    }
    if (hamiltonian.qubits() > DIAMOND_QUBIT_LIMIT) {
      return TraceProbes.choose(hamiltonian, joint, (double) rotations.size() * repeats, time)
          .measure(rotations, repeats, time, seed);
    }
    RoundingLimits.checkPhase(hamiltonian, time);
    RoundingLimits.checkRepeats(rotations.size(), repeats);
    DenseEvolution blocks =
        joint.rank() == own.rank() ? dense() : new DenseEvolution(hamiltonian, joint);
    return blocks.trotterError(rotations, repeats, time);
  }

  /** The cost of {@link #distribution} for a state that reaches every outcome. */
  public static Cost estimateDistribution(Hamiltonian hamiltonian, double time) {
    return diagonalizingWins(hamiltonian, time)
        ? DenseEvolution.estimateEigensystem(hamiltonian, Subspace.ofFlips(hamiltonian))
        : SparseEvolution.estimate(hamiltonian, time, 1, 1);
  }

  /** The cost of {@link #trotterError} for a product that goes through the terms so many times. */
  public static Cost estimateTrotterError(Hamiltonian hamiltonian, long sweeps, double time) {
    if (hamiltonian.qubits() > TraceProbes.QUBIT_LIMIT) {
      return Cost.FREE;
    }
    Subspace flips = Subspace.ofFlips(hamiltonian);
    double rotations = (double) sweeps * hamiltonian.terms().size();
    return hamiltonian.qubits() <= DIAMOND_QUBIT_LIMIT
        ? DenseEvolution.estimateTrotterError(hamiltonian, flips, rotations)
        : TraceProbes.choose(hamiltonian, flips, rotations, time).cost(rotations, time);
  }

  /** True for small blocks, and for long times, on which only the series depends. */
  private static boolean diagonalizingWins(Hamiltonian hamiltonian, double time) {
    if (hamiltonian.qubits() > DIAMOND_QUBIT_LIMIT) {
      return false;
    }
    double seconds =
        DenseEvolution.estimateEigensystem(hamiltonian, Subspace.ofFlips(hamiltonian)).seconds();
    return seconds < NEGLIGIBLE_SECONDS
        || seconds < SparseEvolution.estimate(hamiltonian, time, 1, 1).seconds();
  }

  private DenseEvolution dense() {
    try {
      denseLock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the work was cancelled");
    }
    try {
      if (dense == null) {
        dense = new DenseEvolution(hamiltonian, Subspace.ofFlips(hamiltonian));
      }
      return dense;
    } finally {
      denseLock.unlock();
    }
  }

  private static double[] prepare(Circuit preparation) {
    FinalFrame frame = new FinalFrame(preparation.qubits(), preparation.gates());
    int rotations = frame.rotations().size();
    CosetState prepared = frame.state(frame.support(Subspace.ZERO, rotations), rotations);
    double[] state = new double[2 << preparation.qubits()];
    Workers.ALONE.forRanges(
        prepared.size(),
        (first, end) -> {
          for (int index = first; index < end; index++) {
            state[(int) prepared.slot(index)] = prepared.value(index);
          }
        });
    return state;
  }

  private static void checkTime(double time) {
    if (!Double.isFinite(time)) {
      throw new IllegalArgumentException("cannot evolve for the time " + time);
    }
  }
}

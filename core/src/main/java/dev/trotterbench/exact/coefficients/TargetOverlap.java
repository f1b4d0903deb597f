package dev.trotterbench.exact.coefficients;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.exact.coefficients.ImageWalk.Factor;
import dev.trotterbench.simulation.statevector.Subspace;
import dev.trotterbench.state.StateVector;

/**
 * The state fidelity as a sum: ⟨ψ|ρ|ψ⟩ = 2^−n Σ ⟨ψ|P|ψ⟩ · Tr(ρP) over the Pauli strings P of the n
 * data qubits. The group holds every Z, so a string's X part alone decides which coset holds its
 * coefficient. For each X part, one Walsh–Hadamard transform gives ⟨ψ|P|ψ⟩ for all Z parts.
 */
public final class TargetOverlap {
  private final RewrittenCircuit circuit;
  private final PauliGroup group;

  /** The group and all X's. Coordinates have an index in their low bits and a coset above. */
  private final Subspace whole;

  private final ParityEquations cosetOfFlips;

  /** The X parts that keep a string in its coset. */
  private final long[] flipsWithin;

  public TargetOverlap(RewrittenCircuit circuit, PauliGroup group) {
    this.circuit = circuit;
    this.group = group;
    Subspace growing = group.span();
    long[] cosets = new long[group.dataQubits()];
    for (int qubit = 0; qubit < cosets.length; qubit++) {
      long image = circuit.image(PackedPauli.x(qubit));
      growing = growing.with(image);
      cosets[qubit] = growing.coordinates(image) >>> group.dimension();
    }
    whole = growing;
    cosetOfFlips = new ParityEquations(cosets);
    flipsWithin = cosetOfFlips.kernel();
  }

  /** The number of cosets that bear on the fidelity. Coset 0 is the group itself. */
  public int cosets() {
    return 1 << (whole.rank() - group.dimension());
  }

  /** The string at index 0 of a coset. */
  public long string(int coset) {
    return whole.element((long) coset << group.dimension());
  }

  /**
   * Adds one coset's part of the sum to each request that has a target.
   *
   * @param excess by how much each lane's coefficients are too large
   */
  public void addToFidelities(int coset, RequestLanes lanes, Coefficients rows, double[] excess) {
    for (StateVector target :
        lanes.requests().stream().map(PendingRequest::target).distinct().toList()) {
      if (target != null) {
        int[] own = lanes.lanesWhere(request -> target.equals(request.target()));
        double[] expectations = new double[1 << target.qubits()];
        for (int i = 0; i < 1 << flipsWithin.length; i++) {
          Cancellation.check();
          int flips = (int) (cosetOfFlips.solve(coset) ^ Subspace.sum(flipsWithin, i));
          setExpectations(target, flips, expectations);
          double[] sums = products(flips, expectations, own, rows);
          for (int k = 0; k < own.length; k++) {
            lanes.request(own[k]).addFidelity(sums[k] / excess[own[k]] / expectations.length);
          }
        }
      }
    }
  }

  /** Sets the target's expectation of the packed string with these flips and each Z part. */
  private static void setExpectations(StateVector target, int flips, double[] expectations) {
    // X^x Z^z has a real expectation if its Y parity is even and an imaginary one if not, so one
    // real transform serves both.
    for (int outcome = 0; outcome < expectations.length; outcome++) {
      double real = target.real(outcome);
      double imaginary = target.imaginary(outcome);
      expectations[outcome] =
          target.real(outcome ^ flips) * (real - imaginary)
              + target.imaginary(outcome ^ flips) * (real + imaginary);
    }
    Readout.walshHadamard(expectations, 0, expectations.length);
  }

  private double[] products(int flips, double[] expectations, int[] own, Coefficients rows) {
    double[] coefficients = rows.values();
    long index = whole.coordinates(circuit.image(flips)) & ((1L << group.dimension()) - 1);
    ImageWalk walk = new ImageWalk(Factor.of(circuit, flips, index), group.measured(), 0);
    double[] sums = new double[own.length];
    for (int step = 1; step <= expectations.length; step++) {
      double weight = walk.sign() * expectations[PackedPauli.zBits(walk.string())];
      int at = rows.at(walk.index());
      for (int i = 0; i < own.length; i++) {
        sums[i] += weight * coefficients[at + own[i]];
      }
      walk.advanceTo(step);
    }
    return sums;
  }
}

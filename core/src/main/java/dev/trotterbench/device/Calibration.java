package dev.trotterbench.device;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.PlacedCircuit;
import dev.trotterbench.common.Digest;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.TwoQubitDepolarizing;
import dev.trotterbench.pauli.Pauli;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What was measured on each qubit and each working coupler of a machine. Times are in seconds.
 *
 * @param everyCoupler where all couplers are alike, their figures, and then none is listed
 * @param rzzCouplers the couplers that offer an rzz gate, with its figures; null if all do, with
 *     those of their CNOT
 */
public record Calibration(
    List<Qubit> qubits,
    Map<CouplingGraph.Edge, GateFigures> couplers,
    @Nullable GateFigures everyCoupler,
    @Nullable Map<CouplingGraph.Edge, GateFigures> rzzCouplers)
    implements Serializable {
  private static final double MAX_ONE_QUBIT_RATE = 4.0 / 3;

  public Calibration {
    qubits = List.copyOf(qubits);
    couplers = Map.copyOf(couplers);
    rzzCouplers = rzzCouplers == null ? null : Map.copyOf(rzzCouplers);
  }

  public Calibration(List<Qubit> qubits, Map<CouplingGraph.Edge, GateFigures> couplers) {
    this(qubits, couplers, null, null);
  }

  /** A gate's average infidelity, which is what machines report as its error, and its length. */
  public record GateFigures(double error, double seconds) implements Serializable {
    /** The depolarizing rate on two qubits that has this average infidelity. */
    public double twoQubitRate() {
      return Math.min(Depolarizing.MAX_RATE, 4 * error / 3);
    }

    double oneQubitRate() {
      return Math.min(MAX_ONE_QUBIT_RATE, 2 * error);
    }

    void addTo(Digest digest) {
      digest.add(error).add(seconds);
    }
  }

  /**
   * One qubit. A relaxation time is infinite if the qubit does not relax.
   *
   * @param gate of the one-qubit gate sx
   * @param zeroToOne the probability that 0 is read as 1
   */
  public record Qubit(GateFigures gate, double t1, double t2, double zeroToOne, double oneToZero)
      implements Serializable {
    public Qubit {
      // No physical qubit has more, but T1 and T2 are measured at different moments.
      t2 = Math.min(t2, 2 * t1);
    }

    private double costBeside(GateFigures coupler) {
      return gate.error + coupler.seconds * errorsPerSecond();
    }

    private double errorsPerSecond() {
      return (1 / t1 + 2 / t2) / 4;
    }

    void addTo(Digest digest) {
      gate.addTo(digest);
      digest.add(t1).add(t2).add(zeroToOne).add(oneToZero);
    }
  }

  public GateFigures coupler(int one, int other) {
    return everyCoupler != null
        ? everyCoupler
        : Objects.requireNonNull(
            couplers.get(CouplingGraph.Edge.of(one, other)), "no coupler there");
  }

  /** The figures of the coupler's rzz gate; empty if it offers only the CNOT. */
  public Optional<GateFigures> rzz(int one, int other) {
    return Optional.ofNullable(
        rzzCouplers == null && everyCoupler != null
            ? everyCoupler
            : Objects.requireNonNullElse(rzzCouplers, couplers)
                .get(CouplingGraph.Edge.of(one, other)));
  }

  /**
   * The median coupler's depolarizing rate, which stands for the machine before a circuit is
   * placed.
   */
  public double typicalRate() {
    if (everyCoupler != null) {
      return everyCoupler.twoQubitRate();
    }
    double[] rates =
        couplers.values().stream().mapToDouble(GateFigures::twoQubitRate).sorted().toArray();
    return rates.length == 0 ? 0 : rates[rates.length / 2];
  }

  /** About what a CNOT on this coupler adds to the chance of an error, with the gates around it. */
  public double cnotCost(int one, int other) {
    GateFigures coupler = coupler(one, other);
    return coupler.twoQubitRate()
        + qubits.get(one).costBeside(coupler)
        + qubits.get(other).costBeside(coupler);
  }

  /**
   * The same for some gates on one coupler, with the pulses that they really take: their errors,
   * and what the two qubits would lose in that time.
   */
  public double cost(List<Gate> gates, int one, int other) {
    List<Qubit> pair = List.of(qubits.get(one), qubits.get(other));
    List<OneQubitRun> runs = List.of(new OneQubitRun(), new OneQubitRun());
    double decay = pair.get(0).errorsPerSecond() + pair.get(1).errorsPerSecond();
    double cost = 0;
    for (Gate gate : gates) {
      if (gate.isOnTwoQubits()) {
        GateFigures figures = figures(gate.kind(), one, other);
        cost +=
            endRuns(runs, pair, decay)
                + TwoQubitDepolarizing.errorProbability(figures.twoQubitRate())
                + decay * figures.seconds;
      } else {
        runs.get(gate.qubit() == one ? 0 : 1).append(gate);
      }
    }
    return cost + endRuns(runs, pair, decay);
  }

  private static double endRuns(List<OneQubitRun> runs, List<Qubit> pair, double decay) {
    double errors = 0;
    double seconds = 0;
    for (int side = 0; side < 2; side++) {
      if (!runs.get(side).isDiagonal()) {
        errors += 0.75 * pair.get(side).gate.oneQubitRate();
        seconds = Math.max(seconds, pair.get(side).gate.seconds);
      }
      runs.get(side).clear();
    }
    return errors + decay * seconds;
  }

  /** Of a two-qubit gate that the coupler offers. */
  GateFigures figures(GateKind kind, int one, int other) {
    return kind == GateKind.RZZ
        ? rzz(one, other)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the qubits " + one + " and " + other + " offer no rzz"))
        : coupler(one, other);
  }

  /** The circuit with two CNOTs for each rzz on a pair that offers none. */
  public PlacedCircuit withOfferedGates(PlacedCircuit circuit) {
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : circuit.gates()) {
      if (gate.kind() == GateKind.RZZ && rzz(gate.qubit(), gate.target()).isEmpty()) {
        Gate cnot = Gate.cx(gate.qubit(), gate.target());
        gates.addAll(List.of(cnot, Gate.rotation(Pauli.Z, gate.target(), gate.angle()), cnot));
      } else {
        gates.add(gate);
      }
    }
    return circuit.withGates(gates);
  }

  /** The noise of a circuit whose qubit i is the machine's {@code physicalQubits[i]}. */
  public NoiseModel noiseOn(List<Integer> physicalQubits) {
    return new CalibratedNoise(this, List.copyOf(physicalQubits));
  }
}

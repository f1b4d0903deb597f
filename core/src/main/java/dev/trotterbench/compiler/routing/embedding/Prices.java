package dev.trotterbench.compiler.routing.embedding;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.CouplingGraph.Edge;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The errors to expect from a circuit in a layout, as a sum over its qubits and its bonds, so that
 * a search can add them up as it goes. A <em>place</em> is a qubit of the machine. Without a
 * calibration every price is zero.
 */
final class Prices {
  /** A machine applies these by shifting the phase of later pulses. */
  private static final Set<GateKind> FREE =
      EnumSet.of(GateKind.RZ, GateKind.S, GateKind.SDG, GateKind.Z);

  private static final double MAX_ERROR = 0.999;

  /** The gates of one bond. */
  record Load(int cnots, int rotations) {
    static final Load NONE = new Load(0, 0);

    private Load plus(Load other) {
      return new Load(cnots + other.cnots, rotations + other.rotations);
    }
  }

  final CouplingGraph machine;
  private final boolean isFlat;
  private final int dataQubits;
  private final Map<Edge, Load> loads = new HashMap<>();

  /** For each of the circuit's qubits. */
  private final int[] pulses;

  private final int[] idleLayers;

  /** For each place. */
  private final double[] perPulse;

  private final double[] perIdleLayer;
  private final double[] perReadout;

  /** For each place and each of its neighbours in turn. */
  private final double[][] perCnot;

  private final double[][] perRotation;
  private double leastPerGate = Double.POSITIVE_INFINITY;

  Prices(Circuit circuit, CouplingGraph machine, @Nullable Calibration calibration) {
    this.machine = machine;
    isFlat = calibration == null;
    dataQubits = circuit.dataQubits();
    pulses = new int[Math.max(1, circuit.qubits())];
    idleLayers = new int[pulses.length];
    perPulse = new double[machine.qubits()];
    perIdleLayer = new double[machine.qubits()];
    perReadout = new double[machine.qubits()];
    perCnot = new double[machine.qubits()][];
    Arrays.setAll(perCnot, place -> new double[machine.neighbours(place).length]);
    perRotation = new double[machine.qubits()][];
    Arrays.setAll(perRotation, place -> perCnot[place].clone());
    if (calibration != null) {
      count(circuit);
      read(calibration);
    }
  }

  /** Whether all embeddings are equally good. */
  boolean isFlat() {
    return isFlat;
  }

  Load load(int one, int other) {
    return loads.getOrDefault(Edge.of(one, other), Load.NONE);
  }

  double ofQubit(int qubit, int place) {
    return pulses[qubit] * perPulse[place]
        + idleLayers[qubit] * perIdleLayer[place]
        + (qubit < dataQubits ? perReadout[place] : 0);
  }

  /** The two places must be neighbours. */
  double ofBond(Load load, int place, int other) {
    int index = Arrays.binarySearch(machine.neighbours(place), other);
    return load.cnots * perCnot[place][index] + load.rotations * perRotation[place][index];
  }

  /** A lower bound on the price of a qubit and some of its bonds, wherever they are. */
  double leastOf(int qubit, Load[] bonds) {
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < machine.qubits(); place++) {
      least = Math.min(least, ofQubit(qubit, place));
    }
    for (Load load : bonds) {
      least += (load.cnots + load.rotations) * leastPerGate;
    }
    return least;
  }

  /** The price of a mean bond on a median coupler. */
  double ofTypicalBond() {
    double[] all = Arrays.stream(perCnot).flatMapToDouble(Arrays::stream).sorted().toArray();
    double gates =
        loads.values().stream().mapToInt(load -> load.cnots + load.rotations).average().orElse(1);
    return all.length == 0 ? 0 : gates * all[all.length / 2];
  }

  /** A qubit waits from its first gate on two qubits to the circuit's end, unless it is busy. */
  private void count(Circuit circuit) {
    int[] layers = new int[pulses.length];
    boolean[] isPulsed = new boolean[pulses.length];
    for (Gate gate : circuit.gates()) {
      if (gate.isOnTwoQubits()) {
        Load load = gate.isRotation() ? new Load(0, 1) : new Load(1, 0);
        loads.merge(Edge.of(gate.qubit(), gate.target()), load, Load::plus);
        int start = Math.max(layers[gate.qubit()], layers[gate.target()]);
        for (int qubit : new int[] {gate.qubit(), gate.target()}) {
          idleLayers[qubit] += layers[qubit] + pulses[qubit] > 0 ? start - layers[qubit] : 0;
          layers[qubit] = start + 1;
          isPulsed[qubit] = false;
        }
      } else if (!isPulsed[gate.qubit()] && !FREE.contains(gate.kind())) {
        isPulsed[gate.qubit()] = true;
        pulses[gate.qubit()]++;
      }
    }
    int depth = IntStream.of(layers).max().orElse(0);
    for (int qubit = 0; qubit < layers.length; qubit++) {
      idleLayers[qubit] += layers[qubit] + pulses[qubit] > 0 ? depth - layers[qubit] : 0;
    }
  }

  private void read(Calibration calibration) {
    double[] lengths =
        machine.edges().stream()
            .mapToDouble(edge -> calibration.coupler(edge.low(), edge.high()).seconds())
            .sorted()
            .toArray();
    double layer = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    for (int place = 0; place < machine.qubits(); place++) {
      Calibration.Qubit own = calibration.qubits().get(place);
      perPulse[place] = loss(1.5 * own.gate().error());
      perIdleLayer[place] = layer * (1 / own.t1() + 2 / own.t2()) / 4;
      perReadout[place] = loss((own.zeroToOne() + own.oneToZero()) / 2);
      int[] others = machine.neighbours(place);
      for (int i = 0; i < others.length; i++) {
        perCnot[place][i] = loss(1.25 * calibration.coupler(place, others[i]).error());
        perRotation[place][i] =
            calibration
                .rzz(place, others[i])
                .map(rzz -> loss(1.25 * rzz.error()))
                .orElse(2 * perCnot[place][i]);
        leastPerGate = Math.min(leastPerGate, Math.min(perCnot[place][i], perRotation[place][i]));
      }
    }
  }

  private static double loss(double errorProbability) {
    return -StrictMath.log1p(-Math.min(MAX_ERROR, errorProbability));
  }
}

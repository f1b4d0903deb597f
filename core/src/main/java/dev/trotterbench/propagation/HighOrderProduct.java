package dev.trotterbench.propagation;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A circuit that stands in for the exact evolution. It is the fourth-order product S6 of Blanes and
 * Moan (J. Comput. Appl. Math. 142, 313), whose error is small enough for long steps. Those matter,
 * since a short step gives new strings coefficients so small that the cutoff drops them all.
 *
 * @param error about the most by which it changes the value of one Pauli string
 */
record HighOrderProduct(List<Gate> gates, double error) {
  /** The shares of a step that the first six sweeps take. The last six mirror them. */
  private static final double[] SHARES = {
    0.0792036964311957,
    0.1303114101821663,
    0.22286149586760773,
    -0.36671326904742574,
    0.32464818868970624,
    0.10968847787674973
  };

  private static final int SWEEPS = 2 * SHARES.length;

  /**
   * With a = the angle through which the terms turn one qubit, r steps err by this · a⁵ / r⁴. It
   * was fitted on 36 lattices of 10 qubits.
   */
  private static final double ERROR_FACTOR = 5e-5;

  /** Past this angle for a step, that law fails. */
  private static final double LONGEST_STEP = 2;

  private static final long MOST_GATES = 6_000_000;

  private record Stage(int layer, double share) {}

  /** Empty if it would take too many gates. */
  static Optional<HighOrderProduct> of(Hamiltonian hamiltonian, double time, double wantedError) {
    double[] angles = new double[hamiltonian.qubits()];
    long gatesOfSweep = 0;
    for (PauliTerm term : hamiltonian.terms()) {
      for (int qubit : term.pauli().support()) {
        angles[qubit] += Math.abs(time * term.coefficient());
      }
      gatesOfSweep += 3L * term.pauli().weight() - 2;
    }
    if (gatesOfSweep * SWEEPS > MOST_GATES) {
      return Optional.empty();
    }
    List<List<PauliTerm>> layers = commutingLayers(hamiltonian);
    double angle = layers.size() < 2 ? 0 : Arrays.stream(angles).max().orElse(0);
    double ofOneStep = ERROR_FACTOR * StrictMath.pow(angle, 5);
    double steps =
        Math.max(
            Math.floor(angle / LONGEST_STEP) + 1,
            Math.ceil(StrictMath.pow(ofOneStep / wantedError, 0.25)));
    if (steps * gatesOfSweep * SWEEPS > MOST_GATES) {
      return Optional.empty();
    }
    Map<Stage, List<Gate>> written = new HashMap<>();
    List<Gate> gates = new ArrayList<>();
    for (Stage stage : stages(layers.size(), (int) steps)) {
      gates.addAll(
          written.computeIfAbsent(
              stage, unseen -> gates(layers.get(stage.layer), stage.share * time / steps)));
    }
    return Optional.of(new HighOrderProduct(gates, ofOneStep / StrictMath.pow(steps, 4)));
  }

  /** Sweeps go to and fro, and the layer at which they turn acts once for both. */
  private static List<Stage> stages(int layers, int steps) {
    List<Stage> stages = new ArrayList<>();
    for (int sweep = 0; sweep < SWEEPS * steps; sweep++) {
      double share = SHARES[Math.min(sweep % SWEEPS, SWEEPS - 1 - sweep % SWEEPS)];
      for (int i = 0; i < layers; i++) {
        double earlier = i == 0 && sweep > 0 ? stages.remove(stages.size() - 1).share : 0;
        stages.add(new Stage(sweep % 2 == 0 ? i : layers - 1 - i, earlier + share));
      }
    }
    return stages;
  }

  /** Terms on the same qubits come in a row, so that they share a layer and a pair. */
  private static List<List<PauliTerm>> commutingLayers(Hamiltonian hamiltonian) {
    record Placed(PauliTerm term, int layer) {}
    List<List<Placed>> byQubit =
        Stream.<List<Placed>>generate(ArrayList::new).limit(hamiltonian.qubits()).toList();
    List<PauliTerm> terms = new ArrayList<>(hamiltonian.terms());
    terms.sort(
        Comparator.comparing(
            term -> term.pauli().support(),
            Comparator.<int[]>comparingInt(support -> -support.length)
                .thenComparing(Arrays::compare)));
    List<List<PauliTerm>> layers = new ArrayList<>();
    for (PauliTerm term : terms) {
      Cancellation.check();
      int[] support = term.pauli().support();
      BitSet barred = new BitSet();
      for (int qubit : support) {
        for (Placed other : byQubit.get(qubit)) {
          if (!barred.get(other.layer) && !other.term.pauli().commutesWith(term.pauli())) {
            barred.set(other.layer);
          }
        }
      }
      Placed placed = new Placed(term, barred.nextClearBit(0));
      if (placed.layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(placed.layer).add(term);
      Arrays.stream(support).forEach(qubit -> byQubit.get(qubit).add(placed));
    }
    return layers;
  }

  private static List<Gate> gates(List<PauliTerm> layer, double time) {
    List<Gate> gates = new ArrayList<>();
    for (PauliTerm term : layer) {
      int[] support = term.pauli().support();
      int last = support[support.length - 1];
      double angle = 2 * time * term.coefficient();
      if (support.length == 1) {
        gates.add(Gate.rotation(term.pauli().at(last), last, angle));
        continue;
      }
      List<Gate> gathering = new ArrayList<>();
      for (int qubit : support) {
        if (term.pauli().at(qubit) == Pauli.Y) {
          gathering.add(Gate.of(GateKind.SDG, qubit));
        }
        if (term.pauli().at(qubit) != Pauli.Z) {
          gathering.add(Gate.of(GateKind.H, qubit));
        }
      }
      for (int i = 0; i < support.length - 2; i++) {
        gathering.add(Gate.cx(support[i], support[i + 1]));
      }
      gates.addAll(gathering);
      gates.add(Gate.rzz(support[support.length - 2], last, angle));
      for (int i = gathering.size() - 1; i >= 0; i--) {
        gates.add(gathering.get(i).inverse());
      }
    }
    return gates;
  }

  /** Its error should be a small part of a value's. */
  static double wantedError(Precision precision) {
    double part = precision.tolerance() / 10;
    return precision.isAutomatic()
        ? part
        : Math.max(1e-11, Math.min(part, 100 * precision.cutoff()));
  }
}

package dev.trotterbench.propagation;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.Pauli;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well each qubit by itself comes through a circuit, on average. Each of its three letters is
 * carried back through the circuit and through the exact evolution, and the two sums are compared.
 *
 * <p>The qubits are cut into at most 16 stretches. One qubit of each is worked out closely. The
 * others get a looser cutoff, and the correction that the tight one brought. So a machine's few bad
 * qubits are not missed, as they would be by a plain sample. One instance may serve many threads.
 */
public final class LocalFidelity {
  private static final int STRETCHES = 16;

  /** So every qubit is looked at, up to 192. */
  private static final int MOST_OF_STRETCH = 12;

  /** The other qubits' cutoff is so many rungs looser, which makes each under half as costly. */
  private static final int LOOSER = 2;

  /** The rest of the tolerance is for the qubits that are not worked out closely. */
  private static final double SHARE_OF_CUTOFF = 0.75;

  /** Student's t for 19 times in 20, with 15 degrees of freedom. */
  private static final double STUDENT = 2.13;

  /** How far an unseen qubit, as at a lattice's edge, may differ from all that were seen. */
  private static final double UNSEEN_ODDITY = 0.1;

  /**
   * The findings on one stretch.
   *
   * @param seen how many of its qubits were looked at
   * @param correction what the tight cutoff added to the closely worked qubit
   * @param variance among the qubits that were seen
   */
  public record Part(
      int index, int qubits, int seen, Approximation mean, double correction, double variance)
      implements Serializable {}

  private final Hamiltonian hamiltonian;
  private final double time;
  private final BackwardCircuit circuit;
  private final int[] logicalAtStart;

  private LocalFidelity(
      Hamiltonian hamiltonian, double time, NoisyCircuit noisy, List<Integer> starts) {
    this.hamiltonian = hamiltonian;
    this.time = time;
    BitSet open = new BitSet();
    logicalAtStart = new int[noisy.qubits() + 1];
    for (int logical = 0; logical < hamiltonian.qubits(); logical++) {
      open.set(starts.get(logical));
      logicalAtStart[starts.get(logical)] = logical;
    }
    circuit = new BackwardCircuit(noisy.qubits(), noisy.evolution(), open, 0);
  }

  /**
   * Keeps the exactly evolved operators for the whole JVM, so circuits of one problem share them.
   *
   * @param circuit its preparation is ignored, and logical qubit j ends on its qubit j
   * @param starts the circuit's qubit on which each logical qubit starts
   */
  public static LocalFidelity of(
      Hamiltonian hamiltonian, double time, NoisyCircuit circuit, List<Integer> starts) {
    return new LocalFidelity(hamiltonian, time, circuit, starts);
  }

  /** Into how many independent parts the work falls. */
  public static int parts(int qubits) {
    return Math.min(qubits, STRETCHES);
  }

  /** The precision is that of the whole, and each part takes its share of the work. */
  public Part part(int index, Precision precision) {
    int parts = parts(hamiltonian.qubits());
    int from = index * hamiltonian.qubits() / parts;
    int qubits = (index + 1) * hamiltonian.qubits() / parts - from;
    List<Integer> sample = new ArrayList<>(IntStream.range(from, from + qubits).boxed().toList());
    Collections.shuffle(sample, new Random(index * 0x9E3779B97F4A7C15L));
    int seen = Math.min(qubits, MOST_OF_STRETCH);
    // The reference's share of the memory lies beside the circuit's sum.
    Precision share =
        new Precision(
            precision.cutoff(),
            precision.tolerance(),
            precision.work() / parts / (seen > 1 ? 2 : 1),
            precision.bytes() * 2 / 3);
    return ExactOperators.of(hamiltonian, time, share)
        .map(exact -> part(index, qubits, sample.subList(0, seen), exact, share))
        .orElse(new Part(index, qubits, seen, new Approximation(0.5, 0.5, false, true), 0, 0));
  }

  private Part part(
      int index, int qubits, List<Integer> sample, ExactOperators exact, Precision share) {
    Ladder ladder =
        Ladder.climb(
            share,
            (cutoff, work) -> rung(sample.get(0), cutoff, exact, share),
            rungs ->
                FidelityTrend.error(rungs) + exact.error() <= SHARE_OF_CUTOFF * share.tolerance());
    int loose = Math.max(Math.min(2, ladder.rungs().size()), ladder.rungs().size() - LOOSER);
    double[] values = new double[sample.size()];
    values[0] = FidelityTrend.value(ladder.rungs().subList(0, loose));
    double correction = FidelityTrend.value(ladder.rungs()) - values[0];
    double unmatched = 0;
    for (int i = 1; i < values.length; i++) {
      List<Rung> rungs = matching(sample.get(i), ladder, loose, exact, share);
      values[i] = FidelityTrend.value(rungs);
      unmatched += FidelityTrend.excess(rungs, ladder.rungs().get(loose - 1)) / values.length;
    }
    double error = FidelityTrend.error(ladder.rungs()) + unmatched + exact.error();
    double mean = Arrays.stream(values).average().orElseThrow();
    return new Part(
        index,
        qubits,
        values.length,
        new Approximation(mean + correction, error, true, ladder.outgrewBudget()),
        correction,
        variance(values));
  }

  /** Another qubit's rungs, until it loses about as little as the ladder's did on its loose one. */
  private List<Rung> matching(
      int qubit, Ladder ladder, int loose, ExactOperators exact, Precision share) {
    List<Rung> rungs = new ArrayList<>();
    for (int i = Math.max(0, loose - 2); i < ladder.cutoffs().size(); i++) {
      rungs.add(rung(qubit, ladder.cutoffs().get(i), exact, share));
      if (i >= loose - 1 && FidelityTrend.excess(rungs, ladder.rungs().get(loose - 1)) == 0) {
        break;
      }
    }
    return rungs;
  }

  /** Its value is the qubit's fidelity. */
  Rung rung(int qubit, double cutoff, ExactOperators exact, Precision share) {
    Rung sum = Rung.EMPTY;
    for (Pauli letter : List.of(Pauli.X, Pauli.Y, Pauli.Z)) {
      PrintedSum ideal = exact.of(qubit, letter, cutoff);
      sum =
          sum.plus(ideal.dot(circuit.carry(qubit, letter, cutoff, share), q -> logicalAtStart[q]));
    }
    return new Rung(
        (1 + sum.value()) / 4,
        sum.dropped(),
        sum.work(),
        sum.strings(),
        sum.fullness(),
        sum.wasLoosened());
  }

  /** The mean over the qubits, from all the parts in any order. */
  public static Approximation combine(List<Part> unordered, Precision precision) {
    List<Part> parts = unordered.stream().sorted(Comparator.comparingInt(Part::index)).toList();
    double qubits = sum(parts, Part::qubits);
    double seen = sum(parts, Part::seen);
    double ofCorrections =
        variance(parts.stream().mapToDouble(Part::correction).toArray())
            * (1 / (double) parts.size() - 1 / qubits);
    double ofUnseen =
        sum(parts, part -> part.variance * part.qubits * (part.qubits - part.seen) / part.seen)
            / (qubits * qubits);
    double ofCutoff = sum(parts, part -> part.qubits * part.mean.error()) / qubits;
    double error =
        Math.sqrt(ofCutoff * ofCutoff + STUDENT * STUDENT * (ofCorrections + ofUnseen))
            + UNSEEN_ODDITY * (1 / seen - 1 / qubits);
    double value = sum(parts, part -> part.qubits * part.mean.value()) / qubits;
    boolean converged = error <= precision.tolerance();
    return new Approximation(
        Math.max(0, Math.min(1, value)),
        Math.min(1, error),
        converged,
        (!converged || !precision.isAutomatic())
            && parts.stream().anyMatch(part -> part.mean.outgrewBudget()));
  }

  private static double sum(List<Part> parts, ToDoubleFunction<Part> term) {
    return parts.stream().mapToDouble(term).sum();
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
        / Math.max(1, values.length - 1);
  }
}

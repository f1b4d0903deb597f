package dev.trotterbench.simulation;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.circuit.Instruction;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Digest;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.noise.NoisyCircuit;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.PauliTerm;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A machine measures only Z, so a qubit is turned first if X or Y is wanted of it. Pauli strings
 * that agree wherever both have a letter can share the shots of one such circuit.
 *
 * @param letters X, Y or Z for every data qubit
 */
public record MeasurementBasis(PauliString letters) implements Serializable {
  /** Few bases that read all the strings, with Z on the qubits that no string asks for. */
  public static List<MeasurementBasis> covering(List<PauliString> strings) {
    return merged(strings).stream().map(letters -> filled(letters, Pauli.Z)).toList();
  }

  /**
   * An observable's terms by their bases, which depend on it alone. Free qubits take a basis's
   * first letter, so that X0, X1, X2… come to the same one.
   */
  public static Map<MeasurementBasis, List<PauliTerm>> of(Hamiltonian observable) {
    return split(
        observable,
        merged(observable.terms().stream().map(PauliTerm::pauli).toList()).stream()
            .map(letters -> filled(letters, letters.at(letters.support()[0])))
            .toList());
  }

  /** Gives each term to the first of the bases that reads it. */
  public static Map<MeasurementBasis, List<PauliTerm>> split(
      Hamiltonian observable, List<MeasurementBasis> bases) {
    Map<MeasurementBasis, List<PauliTerm>> terms = new LinkedHashMap<>();
    for (PauliTerm term : observable.terms()) {
      MeasurementBasis first =
          bases.stream()
              .filter(basis -> agree(basis.letters, term.pauli()))
              .findFirst()
              .orElseThrow();
      terms.computeIfAbsent(first, unseen -> new ArrayList<>()).add(term);
    }
    return terms;
  }

  /** The gates after which measuring Z reads each qubit's letter. */
  public Circuit turns() {
    List<Gate> gates = new ArrayList<>();
    for (int qubit = 0; qubit < letters.qubits(); qubit++) {
      if (letters.at(qubit) == Pauli.Y) {
        gates.add(Gate.of(GateKind.SDG, qubit));
      }
      if (letters.at(qubit) != Pauli.Z) {
        gates.add(Gate.of(GateKind.H, qubit));
      }
    }
    return new Circuit(letters.qubits(), 0, gates);
  }

  public boolean isAllZ() {
    return IntStream.range(0, letters.words()).allMatch(word -> letters.xWord(word) == 0);
  }

  /** The same experiment on random numbers of its own, and read in this basis with no error. */
  public Request applyTo(Request request) {
    return new Request(
        request.preparation(),
        new PerfectReadout(request.noise(), turns()),
        new Digest().add(request.seed()).add(letters.toString()).seed(),
        request.firstShot(),
        request.endShot(),
        null);
  }

  private record PerfectReadout(NoiseModel noise, Circuit turns) implements NoiseModel {
    @Override
    public NoisyCircuit apply(Circuit preparation, Circuit evolution) {
      NoisyCircuit noisy = noise.apply(preparation, evolution);
      List<Instruction> turned = new ArrayList<>(noisy.evolution());
      turned.addAll(turns.gates());
      return new NoisyCircuit(
          noisy.dataQubits(), noisy.qubits(), noisy.preparation(), turned, List.of());
    }

    @Override
    public double errorsPerCnot() {
      return noise.errorsPerCnot();
    }
  }

  /** Each string joins the first group that it agrees with. Long ones fit least, and go first. */
  private static List<PauliString> merged(List<PauliString> strings) {
    List<PauliString> groups = new ArrayList<>();
    for (PauliString string :
        strings.stream().sorted(Comparator.comparingInt(one -> -one.weight())).toList()) {
      Cancellation.check();
      int home = 0;
      while (home < groups.size() && !agree(groups.get(home), string)) {
        home++;
      }
      if (home == groups.size()) {
        groups.add(string);
      }
      for (int qubit : string.support()) {
        if (groups.get(home).at(qubit) == Pauli.I) {
          groups.set(home, groups.get(home).with(qubit, string.at(qubit)));
        }
      }
    }
    return groups;
  }

  private static boolean agree(PauliString one, PauliString other) {
    for (int word = 0; word < one.words(); word++) {
      long both = (one.xWord(word) | one.zWord(word)) & (other.xWord(word) | other.zWord(word));
      long differ = (one.xWord(word) ^ other.xWord(word)) | (one.zWord(word) ^ other.zWord(word));
      if ((both & differ) != 0) {
        return false;
      }
    }
    return true;
  }

  private static MeasurementBasis filled(PauliString some, Pauli filler) {
    Pauli[] all = new Pauli[some.qubits()];
    Arrays.setAll(all, qubit -> some.at(qubit) == Pauli.I ? filler : some.at(qubit));
    return new MeasurementBasis(
        PauliString.sparse(all.length, IntStream.range(0, all.length).toArray(), all));
  }
}

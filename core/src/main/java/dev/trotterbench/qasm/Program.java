package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Gate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the circuit of an OpenQASM file, as the parser hands it one statement after another. */
final class Program {
  private static final Map<String, Integer> VERSION_OF_INCLUDE =
      Map.of("qelib1.inc", 2, "hqslib1.inc", 2, "stdgates.inc", 3, "braket_gates.inc", 3);
  private static final Set<String> CONTROL_FLOW = Set.of("if", "else", "for", "while", "switch");
  private static final int MAX_ARGUMENTS = 1_000;
  private static final int MAX_WORK_PER_GATE = 20;

  private final GateLibrary library;
  private final Registers qubits = new Registers("qubit");
  private final Registers bits = new Registers("bit");
  private final List<Gate> gates = new ArrayList<>();
  private final Map<Integer, Token> measurementOfQubit = new HashMap<>();
  private final SortedMap<Integer, Integer> qubitOfBit = new TreeMap<>();
  private final Notes notes = new Notes();
  private final Dialect dialect = new Dialect(notes);
  private boolean includesHqslib;
  private double work;

  Program(GateLibrary library) {
    this.library = library;
  }

  GateLibrary gates() {
    return library;
  }

  Registers qubits() {
    return qubits;
  }

  Registers bits() {
    return bits;
  }

  Notes notes() {
    return notes;
  }

  Dialect dialect() {
    return dialect;
  }

  List<Gate> circuit() {
    return gates;
  }

  /** The qubits that are measured into bits, in the order of the bits. */
  List<Integer> measuredQubits() {
    return List.copyOf(qubitOfBit.values());
  }

  Optional<Token> firstMeasurement() {
    return measurementOfQubit.values().stream()
        .min(Comparator.comparingInt(token -> token.beginLine));
  }

  void include(Token file) {
    String name = file.image.substring(1, file.image.length() - 1);
    Integer version = VERSION_OF_INCLUDE.get(name);
    if (version == null) {
      throw new Refusal(
          file,
          "only the standard libraries can be included; paste in the gates of "
              + Refusal.quoted(file));
    }
    dialect.implies(version);
    includesHqslib |= name.equals("hqslib1.inc");
  }

  void refuse(Token word) {
    String what =
        CONTROL_FLOW.contains(word.image)
            ? "control flow (" + Refusal.quoted(word) + ")"
            : Refusal.quoted(word);
    throw new Refusal(
        word,
        what + " is not supported: a circuit is a fixed list of gates, and then measurements");
  }

  /** A pragma is advice that a reader may pass over, but Braket also uses one to apply a gate. */
  void pragma(Token line) {
    String topic =
        Stream.of(line.image.split("[^\\w#.]+", 4))
            .skip(1)
            .limit(2)
            .collect(Collectors.joining(" "))
            .strip();
    if (topic.equals("braket unitary")) {
      throw new Refusal(
          line,
          "a gate that is given as a matrix is not supported; have it compiled to named gates");
    }
    notes.ignore("pragma " + Refusal.quoted(topic));
  }

  void alias(Token name, List<Operand> parts) {
    (bits.declares(parts.get(0).name()) ? bits : qubits).alias(name, parts);
  }

  void addToBody(List<GateCall> body, GateCall call) {
    warnIfDisputed(call.name());
    library.addToBody(body, call);
  }

  void checkLength(List<?> arguments, Token at) {
    if (arguments.size() > MAX_ARGUMENTS) {
      throw new Refusal(at, "a statement is past the limit of " + MAX_ARGUMENTS + " arguments");
    }
  }

  void apply(GateCall call) {
    GateDefinition gate = library.resolve(call);
    warnIfDisputed(call.name());
    List<Registers.Members> operands = new ArrayList<>(gate.qubits());
    call.operands().forEach(operand -> operands.add(qubits.resolve(operand)));
    int turns = turns(operands, call.name());
    spend(
        turns * gate.gates(),
        turns * (gate.work() + operands.size() * operands.size()),
        call.name());
    double[] angles = GateLibrary.angles(call, new double[0]);
    int[] on = new int[operands.size()];
    for (int turn = 0; turn < turns; turn++) {
      for (int i = 0; i < on.length; i++) {
        on[i] = operands.get(i).member(turn);
        checkQubit(on, i, call.name());
      }
      gate.expand(angles, on, call.inverted(), gates);
    }
  }

  void measure(Operand measured, @Nullable Operand into) {
    Registers.Members from = qubits.resolve(measured);
    Registers.Members to = into == null ? null : bits.resolve(into);
    if (to != null && to.size() != from.size()) {
      throw new Refusal(measured.name(), "a measurement needs as many bits as qubits");
    }
    spend(0, from.size(), measured.name());
    for (int turn = 0; turn < from.size(); turn++) {
      measurementOfQubit.putIfAbsent(from.member(turn), measured.name());
      if (to != null) {
        qubitOfBit.put(to.member(turn), from.member(turn));
      }
    }
  }

  private void warnIfDisputed(Token gate) {
    if (includesHqslib
        && StandardGates.OTHERWISE_IN_HQSLIB.contains(gate.image)
        && !library.isOwn(gate)) {
      notes.warn(
          gate.image,
          gate,
          Refusal.quoted(gate) + " is taken as Qiskit defines it, and hqslib1.inc differs");
    }
  }

  private void checkQubit(int[] on, int place, Token gate) {
    for (int earlier = 0; earlier < place; earlier++) {
      if (on[earlier] == on[place]) {
        throw new Refusal(gate, "the gate " + Refusal.quoted(gate) + " is given one qubit twice");
      }
    }
    Token measurement = measurementOfQubit.get(on[place]);
    if (measurement != null) {
      throw new Refusal(
          measurement,
          "mid-circuit measurement is not supported: after this 'measure', line %s applies %s to the qubit"
              .formatted(gate.beginLine, Refusal.quoted(gate)));
    }
  }

  /** Counts a statement before it is expanded, so that a huge one is refused at once. */
  private void spend(double moreGates, double moreWork, Token at) {
    work += moreWork;
    if (gates.size() + moreGates > QasmLimits.GATES
        || work > (double) MAX_WORK_PER_GATE * QasmLimits.GATES) {
      throw new Refusal(at, QasmLimits.tooManyGates());
    }
  }

  private static int turns(List<Registers.Members> operands, Token gate) {
    int turns = 0;
    for (Registers.Members operand : operands) {
      if (operand.isWhole() && turns != 0 && operand.size() != turns) {
        throw new Refusal(gate, "the registers of " + Refusal.quoted(gate) + " differ in size");
      }
      turns = operand.isWhole() ? operand.size() : turns;
    }
    return Math.max(1, turns);
  }
}

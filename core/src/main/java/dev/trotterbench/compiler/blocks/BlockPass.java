package dev.trotterbench.compiler.blocks;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.common.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Cuts a circuit into blocks and has a rule rewrite each, in time linear in the gates. The
 * one-qubit gates between two blocks belong to both: the second gets them as the first has left
 * them.
 */
public final class BlockPass {
  private static final int END = -1;

  /** Proposes other gates for a block, or none. */
  interface Rule {
    Optional<List<Gate>> rewrite(PairBlock block);
  }

  /** Gates that are e^{i·phase} times the given ones. If no block changed, they are those. */
  public record Rewritten(List<Gate> gates, double phase) {}

  private final List<Gate> given;

  /** For gate i, the next gate on its first qubit is at 2i, and on its second at 2i + 1. */
  private final int[] successors;

  private final BitSet taken = new BitSet();
  private final Sides sides;

  /** For each qubit, the one-qubit gates since its last two-qubit gate. */
  private final List<List<Gate>> waiting;

  private final List<Gate> written = new ArrayList<>();

  private BlockPass(List<Gate> given, int qubits) {
    this.given = given;
    successors = new int[2 * given.size()];
    sides = new Sides(qubits);
    waiting = Stream.<List<Gate>>generate(ArrayList::new).limit(qubits).toList();
    int[] later = new int[qubits];
    Arrays.fill(later, END);
    for (int i = given.size() - 1; i >= 0; i--) {
      Gate gate = given.get(i);
      successors[2 * i] = later[gate.qubit()];
      successors[2 * i + 1] = later[gate.target()];
      later[gate.qubit()] = i;
      later[gate.target()] = i;
      sides.part(gate.qubit(), gate.target());
    }
  }

  /** Each block in its {@link ShortestForm}. */
  public static Rewritten shortened(List<Gate> gates, RzzChoice rzz) {
    return run(gates, new ShortestForm(rzz));
  }

  /** Each block after {@link RzzFusion}. */
  public static Rewritten fused(List<Gate> gates, RzzChoice rzz) {
    return run(gates, new RzzFusion(rzz));
  }

  /** A proposal whose matrix is not the block's is dropped, so the result is always right. */
  static Rewritten run(List<Gate> gates, Rule rule) {
    int qubits =
        gates.stream().mapToInt(gate -> Math.max(gate.qubit(), gate.target()) + 1).max().orElse(0);
    BlockPass pass = new BlockPass(gates, qubits);
    double phase = 0;
    boolean changed = false;
    for (int i = 0; i < gates.size(); i = pass.taken.nextClearBit(i + 1)) {
      if (!gates.get(i).isOnTwoQubits()) {
        pass.write(gates.get(i));
        continue;
      }
      PairBlock block = pass.takeBlock(i);
      Optional<List<Gate>> proposed = rule.rewrite(block);
      OptionalDouble gained =
          proposed.map(each -> PairMatrix.phase(each, block)).orElse(OptionalDouble.empty());
      (gained.isPresent() ? proposed.orElseThrow() : block.gates()).forEach(pass::write);
      if (gained.isPresent()) {
        phase = Math.IEEEremainder(phase + gained.getAsDouble(), 2 * Math.PI);
        changed = true;
      }
    }
    pass.waiting.forEach(pass.written::addAll);
    return new Rewritten(changed ? pass.written : gates, phase);
  }

  /** The block whose first two-qubit gate stands at this index. */
  private PairBlock takeBlock(int start) {
    Gate opening = given.get(start);
    List<Gate> gates = new ArrayList<>();
    release(opening, gates);
    int next = start;
    int nextOnOther = start;
    while (next == nextOnOther && next != END) {
      Cancellation.check();
      int shared = next;
      gates.add(given.get(shared));
      taken.set(shared);
      next = takeRun(successors[2 * shared], gates);
      nextOnOther = takeRun(successors[2 * shared + 1], gates);
    }
    return sides.isFirst(opening.qubit())
        ? new PairBlock(opening.qubit(), opening.target(), gates)
        : new PairBlock(opening.target(), opening.qubit(), gates);
  }

  /** Takes one-qubit gates along a qubit, and gives the index of the gate that ends them. */
  private int takeRun(int from, List<Gate> gates) {
    int next = from;
    while (next != END && !given.get(next).isOnTwoQubits()) {
      gates.add(given.get(next));
      taken.set(next);
      next = successors[2 * next];
    }
    return next;
  }

  private void write(Gate gate) {
    if (gate.isOnTwoQubits()) {
      release(gate, written);
      written.add(gate);
    } else {
      waiting.get(gate.qubit()).add(gate);
    }
  }

  private void release(Gate before, List<Gate> into) {
    for (int qubit : new int[] {before.qubit(), before.target()}) {
      into.addAll(waiting.get(qubit));
      waiting.get(qubit).clear();
    }
  }
}

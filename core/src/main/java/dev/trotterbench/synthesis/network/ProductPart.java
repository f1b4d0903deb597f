package dev.trotterbench.synthesis.network;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Lists;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.synthesis.network.moves.Block;
import dev.trotterbench.synthesis.network.moves.Letters;
import dev.trotterbench.synthesis.network.moves.Network;
import dev.trotterbench.synthesis.network.moves.NetworkJoiner;
import dev.trotterbench.synthesis.network.moves.NetworkStep;
import dev.trotterbench.synthesis.schedule.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Some of a product's rotations, which are synthesized on their own as a {@link Block}.
 *
 * <p>Qubits that have one letter each, in just the same rotations, matter only through their
 * parity. A balanced tree gathers it before the block and scatters it afterwards. So a long
 * Jordan–Wigner string takes logarithmic depth, and is one qubit to the search.
 */
final class ProductPart {
  /** Fewer qubits alike are left to the search, which may do better than a tree. */
  private static final int LEAST_TREE = 4;

  /** The rotations with a letter on one qubit, and that letter's code; 0 if they differ. */
  private static final class Column {
    private final BitSet rows = new BitSet();
    private int onlyLetter = -1;
  }

  private final int[] rotations;
  private final int[] qubits;
  private final int[] onlyLetters;
  private final List<NetworkStep> gathering = new ArrayList<>();
  private final int[] blockQubits;
  private final Block block;
  private int treeDepth;

  /** The members are numbers of axes, in an allowed order. */
  ProductPart(List<PauliString> axes, List<Integer> members, boolean ordered) {
    // Sorting makes equal blocks of parts that list the same rotations in different orders.
    rotations =
        (ordered ? members.stream() : members.stream().sorted(Comparator.comparing(axes::get)))
            .mapToInt(Integer::intValue)
            .toArray();
    Map<Integer, Column> columns = columns(axes);
    qubits = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
    onlyLetters = columns.values().stream().mapToInt(column -> column.onlyLetter).toArray();
    Map<BitSet, Deque<Integer>> alike = new LinkedHashMap<>();
    columns.forEach(
        (qubit, column) -> {
          if (column.onlyLetter != 0) {
            alike.computeIfAbsent(column.rows, unused -> new ArrayDeque<>()).add(qubit);
          }
        });
    BitSet gathered = new BitSet();
    alike.values().stream()
        .filter(leaves -> leaves.size() >= LEAST_TREE)
        .forEach(leaves -> gather(leaves, gathered));
    blockQubits = Arrays.stream(qubits).filter(qubit -> !gathered.get(qubit)).toArray();
    block =
        new Block(Arrays.stream(rotations).mapToObj(i -> narrowed(axes.get(i))).toList(), ordered);
  }

  private Map<Integer, Column> columns(List<PauliString> axes) {
    Map<Integer, Column> columns = new TreeMap<>();
    for (int row = 0; row < rotations.length; row++) {
      Cancellation.check();
      PauliString axis = axes.get(rotations[row]);
      for (int qubit : axis.support()) {
        Column column = columns.computeIfAbsent(qubit, unused -> new Column());
        int letter = Letters.code(axis.at(qubit));
        column.onlyLetter = column.rows.isEmpty() || column.onlyLetter == letter ? letter : 0;
        column.rows.set(row);
      }
    }
    return columns;
  }

  private void gather(Deque<Integer> leaves, BitSet gathered) {
    treeDepth = Math.max(treeDepth, Integer.SIZE - Integer.numberOfLeadingZeros(leaves.size() - 1));
    while (leaves.size() > 1) {
      int from = leaves.remove();
      int to = leaves.remove();
      gathering.add(NetworkStep.move(from, onlyLetter(from), to, Letters.other(onlyLetter(to))));
      gathered.set(from);
      leaves.add(to);
    }
  }

  private int onlyLetter(int qubit) {
    return onlyLetters[Arrays.binarySearch(qubits, qubit)];
  }

  private PauliString narrowed(PauliString axis) {
    Cancellation.check();
    int[] places =
        Arrays.stream(axis.support())
            .map(qubit -> Arrays.binarySearch(blockQubits, qubit))
            .filter(place -> place >= 0)
            .toArray();
    Pauli[] letters = new Pauli[places.length];
    Arrays.setAll(letters, i -> axis.at(blockQubits[places[i]]));
    return PauliString.sparse(blockQubits.length, places, letters);
  }

  Block block() {
    return block;
  }

  /** The qubits that it keeps busy, which are none if it needs no CNOT. */
  int[] busyQubits() {
    return qubits.length > 1 ? qubits : new int[0];
  }

  Solved solvedBy(Network network) {
    return new Solved(this, network);
  }

  /** A part with a network for its block. */
  record Solved(ProductPart part, Network network) implements Job {
    void addTo(NetworkJoiner joiner) {
      part.gathering.forEach(joiner::add);
      joiner.add(network, qubit -> part.blockQubits[qubit], row -> part.rotations[row]);
      Lists.reversed(part.gathering).forEach(joiner::add);
    }

    @Override
    public int width() {
      return part.qubits.length;
    }

    @Override
    public int qubit(int index) {
      return part.qubits[index];
    }

    /** Where the order is free, all parts may pass each other, as if they had one letter. */
    @Override
    public int keptLetter(int index) {
      return part.block.ordered() ? part.onlyLetters[index] : 1;
    }

    @Override
    public int duration() {
      return network.depth() + 2 * part.treeDepth;
    }
  }
}

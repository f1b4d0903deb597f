package dev.trotterbench.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A circuit on the physical qubits of a machine. The Hamiltonian's qubits, called logical, may
 * start and end anywhere. Every other qubit starts in |0⟩ and is not measured.
 *
 * @param gates on physical qubits
 * @param initialLayout the physical qubit of logical qubit 0, 1, 2… at the start, ancillas last
 * @param finalLayout the same at the end
 */
public record PlacedCircuit(
    int dataQubits, List<Gate> gates, List<Integer> initialLayout, List<Integer> finalLayout) {

  public PlacedCircuit {
    gates = List.copyOf(gates);
    initialLayout = checked(initialLayout, dataQubits);
    finalLayout = checked(finalLayout, dataQubits);
  }

  /**
   * A preparation and an evolution as the engines take them. The qubits are numbered anew: first
   * those on which the data ends, then the others that are in use. Idle qubits are left out.
   *
   * @param physicalQubits the physical qubit that each number stands for
   */
  public record Compact(Circuit preparation, Circuit evolution, List<Integer> physicalQubits) {}

  /** The circuit with each qubit in its own place. */
  public static PlacedCircuit of(Circuit circuit) {
    List<Integer> own = IntStream.range(0, circuit.qubits()).boxed().toList();
    return new PlacedCircuit(circuit.dataQubits(), circuit.gates(), own, own);
  }

  /** A layout as OpenQASM's comments give it. */
  public static String spaced(List<Integer> layout) {
    return layout.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** One more than the highest physical qubit that is named. */
  public int width() {
    Set<Integer> named = new HashSet<>(initialLayout);
    named.addAll(finalLayout);
    addQubits(gates, named);
    return named.stream().mapToInt(qubit -> qubit + 1).max().orElse(0);
  }

  /** Other gates between the same layouts. */
  public PlacedCircuit withGates(List<Gate> others) {
    return new PlacedCircuit(dataQubits, others, initialLayout, finalLayout);
  }

  /** No gates, with the data staying where this circuit takes it from. */
  public PlacedCircuit idle() {
    return new PlacedCircuit(dataQubits, List.of(), initialLayout, initialLayout);
  }

  /** The gates of a logical circuit, such as a preparation, on the qubits where the data starts. */
  public List<Gate> atStart(Circuit logical) {
    return renumbered(logical.gates(), initialLayout::get);
  }

  /** The same circuit on other physical qubits. */
  public PlacedCircuit renumbered(IntUnaryOperator number) {
    return new PlacedCircuit(
        dataQubits,
        renumbered(gates, number),
        initialLayout.stream().map(number::applyAsInt).toList(),
        finalLayout.stream().map(number::applyAsInt).toList());
  }

  /**
   * The circuit on logical qubits, for checking it: swaps come first that take each data qubit from
   * its own place to where the circuit expects it. They obey no graph.
   */
  public Circuit swappedBack() {
    Compact compact = compact(List.of());
    List<Integer> occupants =
        new ArrayList<>(IntStream.range(0, compact.evolution.qubits()).boxed().toList());
    List<Gate> all = new ArrayList<>();
    for (int qubit = 0; qubit < dataQubits; qubit++) {
      int from = occupants.indexOf(qubit);
      int to = compact.physicalQubits.indexOf(initialLayout.get(qubit));
      if (from != to) {
        all.addAll(List.of(Gate.cx(from, to), Gate.cx(to, from), Gate.cx(from, to)));
        Collections.swap(occupants, from, to);
      }
    }
    all.addAll(compact.evolution.gates());
    return new Circuit(dataQubits, compact.evolution.ancillas(), all);
  }

  /** The evolution alone. It is the same whatever the preparation. */
  public Circuit compact() {
    return compact(List.of()).evolution();
  }

  /** With a preparation whose gates are on physical qubits too. */
  public Compact compact(List<Gate> preparation) {
    Set<Integer> used = new LinkedHashSet<>(finalLayout.subList(0, dataQubits));
    used.addAll(initialLayout.subList(0, dataQubits));
    addQubits(gates, used);
    int evolutionWidth = used.size();
    addQubits(preparation, used);
    Map<Integer, Integer> numbers = new HashMap<>();
    used.forEach(qubit -> numbers.put(qubit, numbers.size()));
    IntUnaryOperator number = qubit -> numbers.getOrDefault(qubit, -1);
    return new Compact(
        new Circuit(dataQubits, used.size() - dataQubits, renumbered(preparation, number)),
        new Circuit(dataQubits, evolutionWidth - dataQubits, renumbered(gates, number)),
        List.copyOf(used));
  }

  private static void addQubits(List<Gate> gates, Set<Integer> used) {
    for (Gate gate : gates) {
      used.add(gate.qubit());
      used.add(gate.target());
    }
  }

  private static List<Gate> renumbered(List<Gate> gates, IntUnaryOperator number) {
    return gates.stream().map(gate -> gate.renumbered(number)).toList();
  }

  private static List<Integer> checked(List<Integer> layout, int dataQubits) {
    if (layout.size() < dataQubits || Set.copyOf(layout).size() < layout.size()) {
      throw new IllegalArgumentException(layout + " does not place " + dataQubits + " qubits");
    }
    return List.copyOf(layout);
  }
}

package dev.trotterbench.jobs.grid;

import dev.trotterbench.compiler.CompileOptions;
import java.util.Locale;

/** Every setting of a grid. Each is both a config key and a flag. */
public enum Key {
  HAMILTONIANS(Kind.INPUT, "SUITE|FILE|DIR|GLOB", "Where the Hamiltonians come from (paper)."),
  ORDERINGS(Kind.LIST, "NAME", "Term orderings (lex,mag,mctsp); see 'list'."),
  SYNTHESES(Kind.LIST, "NAME", "Circuit syntheses (star-ancilla)."),
  COVERS(Kind.LIST, "NAME", "Clique covers, for the orderings that use one."),
  PATHS(Kind.LIST, "NAME", "Path solvers, for the orderings that use one."),
  STATES(Kind.LIST, "NAME", "Initial states (entangled,superposition,complex)."),
  ERROR_RATES(Kind.LIST, "P", "Two-qubit depolarizing rates, 0 to 16/15 (0.001,0.005,0.01,0.02)."),
  TIME(Kind.LIST, "T", "Evolution times, or a range FROM:TO:STEP (1)."),
  STEPS(Kind.LIST, "R", "Trotter steps, or a range FROM:TO:STEP (1)."),
  TROTTER_ORDER(Kind.LIST, "K", "Order of the product formula: 1, 2 or 4 (1)."),
  DIAMOND_TARGET(
      Kind.OPTIONAL_VALUE, "D", "Search for the steps that reach this diamond distance (0.1)."),
  EFFORT(
      Kind.LIST,
      "N",
      "How hard 'tuned' and 'network' search, from 1 (" + CompileOptions.DEFAULT_EFFORT + ")."),
  DROP_BUDGET(Kind.LIST, "E", "Leave out terms while the sum of their |c t| is under E (0)."),
  SHOTS(Kind.VALUE, "N", "Shots in each cell (8192)."),
  SEED(Kind.VALUE, "N", "The seed of everything random (1)."),
  ENGINE(Kind.VALUE, "NAME", "auto, exact, trajectory, or none for circuits alone (auto)."),
  EXPERIMENT(Kind.VALUE, "NAME", "A label that keeps these rows apart from others in a folder."),
  QUBIT_ORDER(Kind.READING, "right|left", "Which end of a dense label is qubit 0 (right)."),
  MAPPING(Kind.READING, "jw|bk|parity", "The fermion-to-qubit mapping of FCIDUMP files (jw)."),
  ACTIVE_SPACE(Kind.READING, "ELECTRONS,ORBITALS", "The active space of FCIDUMP files (all)."),
  ELECTRONS(Kind.READING, "N", "The electron count, for the hartree-fock state."),
  QUBITS(Kind.READING, "N", "The width, where a file's terms leave the last qubits out."),
  ENCODING(Kind.READING, "CHARSET", "The encoding of files that do not mark theirs."),
  DECIMAL(Kind.READING, "point|comma", "The decimal sign, where a file is ambiguous."),
  DATASET(Kind.READING, "GLOB", "Which Hamiltonians of an HDF5 or zip file to take (all).");

  /** What a key's value looks like. */
  public enum Kind {
    /** Several words, which may hold commas. */
    INPUT,
    /** An axis of the grid. */
    LIST,
    VALUE,
    /** A value that the flag may leave out. */
    OPTIONAL_VALUE,
    /** A value that is handed to the Hamiltonian reader. */
    READING
  }

  private final Kind kind;
  private final String label;
  private final String description;

  Key(Kind kind, String label, String description) {
    this.kind = kind;
    this.label = label;
    this.description = description;
  }

  public Kind kind() {
    return kind;
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  public String configName() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String flagName() {
    return configName().replace('_', '-');
  }
}

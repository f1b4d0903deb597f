package dev.trotterbench.workbench.rows;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a result row, in stored order. Their comments make the table in docs/results.md.
 */
public enum Column {
  /** A hash of all that defines the row, which also seeds the shots. */
  CELL_ID(Type.TEXT),
  /** The Hamiltonian's name. */
  HAMILTONIAN(Type.TEXT),
  /** The molecule, where the name or the file says. */
  MOLECULE(Type.TEXT),
  /** The mapping from fermions, where it is known. */
  MAPPING(Type.TEXT),
  /** The qubits, without ancillas. */
  QUBITS(Type.INT),
  /** The terms, without the identity. */
  TERMS(Type.INT),
  /** The ordering. */
  ORDERING(Type.TEXT),
  /** The synthesis. */
  SYNTHESIS(Type.TEXT),
  /** The initial state. */
  INITIAL_STATE(Type.TEXT),
  /** The error rate; null on a calibrated device. */
  ERROR_RATE(Type.DOUBLE),
  /** The evolution time. */
  TIME(Type.DOUBLE),
  /** The Trotter steps, as given or as found. */
  STEPS(Type.INT),
  /** The order of the product formula. */
  TROTTER_ORDER(Type.INT),
  /** The shots; null for imported probabilities. */
  SHOTS(Type.INT),
  /** The run's seed. */
  SEED(Type.LONG),
  /** The groups of commuting terms that the ordering formed. */
  CLIQUES(Type.INT),
  /** The two-qubit gates of the evolution: CNOTs, and any rzz. */
  CNOTS(Type.INT, Better.LOWER),
  /** The CNOTs of the state's preparation. */
  PREP_CNOTS(Type.INT),
  /** The layers of the evolution, one-qubit gates included. */
  DEPTH(Type.INT, Better.LOWER),
  /** How near the noiseless circuit is to the evolution. */
  PROCESS_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** The Trotter error on the worst state. */
  DIAMOND_DISTANCE(Type.DOUBLE, Better.LOWER),
  /** The paper's measure of how wrong the outcomes are. */
  HELLINGER_INFIDELITY(Type.DOUBLE, Better.LOWER),
  /** Another measure of how wrong the outcomes are. */
  CLASSICAL_INFIDELITY(Type.DOUBLE, Better.LOWER),
  /** Free of shot noise; null for trajectories. */
  EXACT_HELLINGER_INFIDELITY(Type.DOUBLE, Better.LOWER),
  /** Free of shot noise; null for trajectories. */
  EXACT_CLASSICAL_INFIDELITY(Type.DOUBLE, Better.LOWER),
  /** The engine that was used, or 'hardware'. */
  ENGINE(Type.TEXT),
  /** The row's share of the time spent compiling. */
  COMPILE_SECONDS(Type.DOUBLE),
  /** The row's share of the time spent simulating. */
  SIMULATION_SECONDS(Type.DOUBLE),
  /** The experiment's label. */
  EXPERIMENT(Type.TEXT),
  /** A hash of the ordered terms and the Hartree–Fock state. */
  HAMILTONIAN_HASH(Type.TEXT),
  /** The clique cover. */
  COVER(Type.TEXT),
  /** The path solver. */
  PATH(Type.TEXT),
  /** The effort, for methods that search. */
  EFFORT(Type.INT),
  /** The budget for dropping terms; null for 'auto'. */
  DROP_BUDGET(Type.DOUBLE),
  /** The terms that were left out. */
  DROPPED_TERMS(Type.INT),
  /** The distance for which steps were searched. */
  DIAMOND_TARGET(Type.DOUBLE),
  /** The versions of the methods. */
  REVISION(Type.TEXT),
  /** The engine that was asked for. */
  REQUESTED_ENGINE(Type.TEXT),
  /** The CNOTs of 'star-ancilla' for this product with nothing cancelled. */
  UNCANCELLED_CNOTS(Type.LONG),
  /** Its standard error, where it is estimated. */
  PROCESS_FIDELITY_ERROR(Type.DOUBLE),
  /** The exact infidelity of doing nothing in this row's layout. */
  CONTROL_HELLINGER_INFIDELITY(Type.DOUBLE, Better.LOWER),
  /** What you should know of the row, or the cause of a failure. */
  NOTES(Type.TEXT),
  /** How near the noisy state is to the target. */
  STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** Its standard error, where it is estimated. */
  STATE_FIDELITY_ERROR(Type.DOUBLE),
  /** The state fidelity with no noise. */
  NOISELESS_STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** The fidelity of doing nothing in this row's layout. */
  CONTROL_STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** The layers of CNOTs in the evolution. */
  TWO_QUBIT_DEPTH(Type.INT, Better.LOWER),
  /** The chance that the noise makes no error. */
  SUCCESS_PROBABILITY(Type.DOUBLE, Better.HIGHER),
  /** A measure of Trotter error at any width. */
  COMMUTATOR_NORM(Type.DOUBLE, Better.LOWER),
  /** 'refitted' if angles were changed to make up for dropped terms. */
  ANGLES(Type.TEXT),
  /** The label of an outside compiler. */
  COMPILER(Type.TEXT),
  /** A hash of an outside circuit's text. */
  CIRCUIT_HASH(Type.TEXT),
  /** The topology, the machine's file or the backend; null for all-to-all. */
  DEVICE(Type.TEXT),
  /** A hash of a machine's graph and calibration. */
  DEVICE_HASH(Type.TEXT),
  /** The device for which a hardware row's circuit was exported. */
  COMPILED_FOR(Type.TEXT),
  /** Where qubits 0, 1, 2… start. */
  INITIAL_LAYOUT(Type.TEXT),
  /** Where qubits 0, 1, 2… end. */
  FINAL_LAYOUT(Type.TEXT),
  /** What the synthesis made small: 'count' or 'depth'. */
  OBJECTIVE(Type.TEXT),
  /** The better fidelity of doing nothing in this row's layout and in its own. */
  BEST_CONTROL_STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** The least of the plain products that an outside circuit is held against. */
  IMPLIED_PROCESS_FIDELITY(Type.DOUBLE),
  /** 'rzz' if that gate was allowed; null for CNOTs alone. */
  GATES(Type.TEXT),
  /** The observable, as it was given. */
  OBSERVABLE(Type.TEXT),
  /** Its noisy value, before readout unless from a machine. */
  EXPECTATION(Type.DOUBLE),
  /** Its 95% half-width; null if it is exact. */
  EXPECTATION_ERROR(Type.DOUBLE),
  /** Its value with no noise. */
  NOISELESS_EXPECTATION(Type.DOUBLE),
  /** Likewise. */
  NOISELESS_EXPECTATION_ERROR(Type.DOUBLE),
  /** Its value under the exact evolution. */
  EXACT_EXPECTATION(Type.DOUBLE),
  /** Likewise. */
  EXACT_EXPECTATION_ERROR(Type.DOUBLE),
  /** How well one qubit comes through. */
  LOCAL_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** Its 95% half-width. */
  LOCAL_FIDELITY_ERROR(Type.DOUBLE),
  /** That of an empty circuit. */
  CONTROL_LOCAL_FIDELITY(Type.DOUBLE, Better.HIGHER),
  /** Likewise. */
  CONTROL_LOCAL_FIDELITY_ERROR(Type.DOUBLE),
  /** The unconverged columns, separated by commas. */
  UNCONVERGED(Type.TEXT),
  /** The cutoff of propagation; null for 'auto'. */
  CUTOFF(Type.DOUBLE),
  /** The value of '--scores'. */
  SCORES_ASKED(Type.TEXT),
  /** A hash of a file's observable or the energy. */
  OBSERVABLE_HASH(Type.TEXT);

  /** How a column is stored. Every column may be null. */
  public enum Type {
    TEXT(String.class),
    INT(Integer.class),
    LONG(Long.class),
    DOUBLE(Double.class);

    private final Class<?> javaType;

    Type(Class<?> javaType) {
      this.javaType = javaType;
    }
  }

  /** Which way a score points. */
  public enum Better {
    LOWER,
    HIGHER
  }

  public static final List<Column> ALL = List.of(values());

  /** The columns that judge a circuit, of which statistics are made. */
  public static final List<Column> SCORES =
      ALL.stream().filter(column -> column.better != null).toList();

  private final Type type;
  private final @Nullable Better better;
  private final String sqlName = name().toLowerCase(Locale.ROOT);

  Column(Type type) {
    this(type, null);
  }

  Column(Type type, @Nullable Better better) {
    this.type = type;
    this.better = better;
  }

  /** Null for a column that is no score. */
  public @Nullable Better better() {
    return better;
  }

  public Type type() {
    return type;
  }

  public String sqlName() {
    return sqlName;
  }

  boolean accepts(@Nullable Object value) {
    return value == null || type.javaType.isInstance(value);
  }
}

package dev.trotterbench.workbench.rows;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of a result row, in stored order. docs/results.md defines them. */
public enum Column {
  CELL_ID(Type.TEXT),
  HAMILTONIAN(Type.TEXT),
  MOLECULE(Type.TEXT),
  MAPPING(Type.TEXT),
  QUBITS(Type.INT),
  TERMS(Type.INT),
  ORDERING(Type.TEXT),
  SYNTHESIS(Type.TEXT),
  INITIAL_STATE(Type.TEXT),
  ERROR_RATE(Type.DOUBLE),
  TIME(Type.DOUBLE),
  STEPS(Type.INT),
  TROTTER_ORDER(Type.INT),
  SHOTS(Type.INT),
  SEED(Type.LONG),
  CLIQUES(Type.INT),
  CNOTS(Type.INT, Better.LOWER),
  PREP_CNOTS(Type.INT),
  DEPTH(Type.INT, Better.LOWER),
  PROCESS_FIDELITY(Type.DOUBLE, Better.HIGHER),
  DIAMOND_DISTANCE(Type.DOUBLE, Better.LOWER),
  HELLINGER_INFIDELITY(Type.DOUBLE, Better.LOWER),
  CLASSICAL_INFIDELITY(Type.DOUBLE, Better.LOWER),
  EXACT_HELLINGER_INFIDELITY(Type.DOUBLE, Better.LOWER),
  EXACT_CLASSICAL_INFIDELITY(Type.DOUBLE, Better.LOWER),
  ENGINE(Type.TEXT),
  COMPILE_SECONDS(Type.DOUBLE),
  SIMULATION_SECONDS(Type.DOUBLE),
  EXPERIMENT(Type.TEXT),
  HAMILTONIAN_HASH(Type.TEXT),
  COVER(Type.TEXT),
  PATH(Type.TEXT),
  EFFORT(Type.INT),
  DROP_BUDGET(Type.DOUBLE),
  DROPPED_TERMS(Type.INT),
  DIAMOND_TARGET(Type.DOUBLE),
  REVISION(Type.TEXT),
  REQUESTED_ENGINE(Type.TEXT),
  UNCANCELLED_CNOTS(Type.LONG),
  PROCESS_FIDELITY_ERROR(Type.DOUBLE),
  CONTROL_HELLINGER_INFIDELITY(Type.DOUBLE, Better.LOWER),
  /** What the user should know of a result, or the cause of a failure. */
  NOTES(Type.TEXT),
  STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  STATE_FIDELITY_ERROR(Type.DOUBLE),
  NOISELESS_STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  CONTROL_STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  TWO_QUBIT_DEPTH(Type.INT, Better.LOWER),
  SUCCESS_PROBABILITY(Type.DOUBLE, Better.HIGHER),
  COMMUTATOR_NORM(Type.DOUBLE, Better.LOWER),
  ANGLES(Type.TEXT),
  COMPILER(Type.TEXT),
  CIRCUIT_HASH(Type.TEXT),
  DEVICE(Type.TEXT),
  DEVICE_HASH(Type.TEXT),
  COMPILED_FOR(Type.TEXT),
  INITIAL_LAYOUT(Type.TEXT),
  FINAL_LAYOUT(Type.TEXT),
  OBJECTIVE(Type.TEXT),
  BEST_CONTROL_STATE_FIDELITY(Type.DOUBLE, Better.HIGHER),
  IMPLIED_PROCESS_FIDELITY(Type.DOUBLE);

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

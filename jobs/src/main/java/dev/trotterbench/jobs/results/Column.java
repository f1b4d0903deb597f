package dev.trotterbench.jobs.results;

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
  CNOTS(Type.INT),
  PREP_CNOTS(Type.INT),
  DEPTH(Type.INT),
  PROCESS_FIDELITY(Type.DOUBLE),
  DIAMOND_DISTANCE(Type.DOUBLE),
  HELLINGER_INFIDELITY(Type.DOUBLE),
  CLASSICAL_INFIDELITY(Type.DOUBLE),
  EXACT_HELLINGER_INFIDELITY(Type.DOUBLE),
  EXACT_CLASSICAL_INFIDELITY(Type.DOUBLE),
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
  CONTROL_HELLINGER_INFIDELITY(Type.DOUBLE),
  /** What the user should know of a result, or the cause of a failure. */
  NOTES(Type.TEXT);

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

  public static final List<Column> ALL = List.of(values());

  private final Type type;
  private final String sqlName = name().toLowerCase(Locale.ROOT);

  Column(Type type) {
    this.type = type;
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

package dev.trotterbench.workbench.engines;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Registry;
import dev.trotterbench.common.Resources;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Workload;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The engines by name: ours, in the order in which {@code auto} prefers them, then those in jars.
 */
public final class Engines {
  /** The request to choose for each cell. */
  public static final Engine AUTO = new Idle("auto");

  /** Gate counts and Trotter error only. */
  public static final Engine NONE = new Idle("none");

  /**
   * Observables and the local fidelity at any width. It holds no state and so runs no trials: its
   * values are worked out one by one, for all the cells that have them in common.
   */
  public static final Engine PROPAGATION = new Idle("propagation");

  static final List<Engine> DENSE = List.of(DenseEngine.EXACT, DenseEngine.TRAJECTORY);

  public static final List<Engine> BUILT_IN =
      Stream.concat(DENSE.stream(), Stream.of(PROPAGATION)).toList();

  private static final Registry<Engine> REGISTRY =
      Registry.withPlugins(
          "engine",
          Engine.class,
          Stream.of(List.of(AUTO), BUILT_IN, List.of(NONE)).flatMap(List::stream).toList());

  private record Idle(String name) implements Engine {
    @Override
    public Set<Quantity> offers() {
      return Set.of();
    }

    @Override
    public Cost estimate(CircuitSize size, Workload workload) {
      return Cost.FREE;
    }

    @Override
    public List<Measured> run(
        Circuit evolution, List<Trial> trials, ExactReference reference, Resources resources) {
      return Collections.nCopies(trials.size(), Measured.NOTHING);
    }
  }

  private Engines() {}

  /** Refuses an unknown name with the list of known ones. */
  public static Engine named(String name) {
    return REGISTRY.named(name);
  }
}

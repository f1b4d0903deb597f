package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.Cost;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.noise.NoiseModel;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.trajectory.TrajectorySimulator;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Engine;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The engines for a cell. The limits are constants and not this machine's, since a cell must give
 * the same row wherever it runs.
 *
 * @param engine for the outcomes
 * @param fidelityEngine for the state fidelity, which can cost the exact engine far more
 * @param note what is not simulated and why, if it was meant to be
 */
record EngineChoice(Engine engine, Engine fidelityEngine, @Nullable String note)
    implements Serializable {
  static final EngineChoice NONE = new EngineChoice(Engine.NONE, Engine.NONE, null);

  private static final double MAX_BYTES = 1.5e9;
  private static final double MAX_SECONDS = 3600;

  /** Trajectories are suggested only where they fit the memory and would end within a day. */
  private static final double MAX_ADVISED_SECONDS = 86_400;

  /** Up to this time, a result free of shot noise is worth more than a quicker one. */
  private static final double EXACT_PREFERRED_SECONDS = 60;

  /** Past that time, the state fidelity may make an exact cell take this many times as long. */
  private static final double FIDELITY_SLOWDOWN = 4;

  /** The target is the cost of evolving one state exactly. */
  static EngineChoice of(Cost target, Point place, CircuitSize size, NoiseModel noise) {
    Workload cell = Workload.of(noise, place.get(Axes.SHOTS));

    Cost exact = target.then(ExactSimulator.ENGINE.estimate(size, cell));
    Cost sampled = target.then(TrajectorySimulator.ENGINE.estimate(size, cell));
    Engine requested = Engine.requestedAt(place);
    Engine engine = requested == Engine.AUTO ? cheaper(exact, sampled) : requested;
    if (engine == Engine.EXACT) {
      return withExactOutcomes(exact, size, new Workload(1, List.of(noise), cell.shots(), true));
    }
    String note =
        engine == Engine.NONE
            ? "not simulated: trajectories would need %s of memory and %s a cell, past the automatic limits of %s and %s%s"
                .formatted(
                    Amounts.bytes(sampled.bytes()),
                    Amounts.seconds(sampled.seconds()),
                    Amounts.bytes(MAX_BYTES),
                    Amounts.seconds(MAX_SECONDS),
                    advice(sampled, "lifts them"))
            : null;
    return new EngineChoice(engine, engine, note);
  }

  private static Engine cheaper(Cost exact, Cost sampled) {
    if (fits(exact)
        && (!fits(sampled)
            || exact.seconds() <= Math.max(EXACT_PREFERRED_SECONDS, sampled.seconds()))) {
      return Engine.EXACT;
    }
    return fits(sampled) ? Engine.TRAJECTORY : Engine.NONE;
  }

  private static EngineChoice withExactOutcomes(
      Cost outcomes, CircuitSize size, Workload fidelity) {
    Predicate<Cost> affordable =
        cost ->
            cost.seconds()
                    <= Math.max(EXACT_PREFERRED_SECONDS, FIDELITY_SLOWDOWN * outcomes.seconds())
                && cost.bytes() <= Math.max(MAX_BYTES, outcomes.bytes());
    if (affordable.test(ExactSimulator.ENGINE.estimate(size, fidelity))) {
      return new EngineChoice(Engine.EXACT, Engine.EXACT, null);
    }
    Cost sampled = TrajectorySimulator.ENGINE.estimate(size, fidelity);
    return affordable.test(sampled)
        ? new EngineChoice(Engine.EXACT, Engine.TRAJECTORY, null)
        : new EngineChoice(
            Engine.EXACT,
            Engine.NONE,
            "no state fidelity: it would take %s a cell%s"
                .formatted(Amounts.seconds(sampled.seconds()), advice(sampled, "estimates it")));
  }

  private static String advice(Cost sampled, String gain) {
    return sampled.bytes() <= MAX_BYTES && sampled.seconds() <= MAX_ADVISED_SECONDS
        ? " (--engine trajectory " + gain + ")"
        : "";
  }

  private static boolean fits(Cost cost) {
    return cost.bytes() <= MAX_BYTES && cost.seconds() <= MAX_SECONDS;
  }
}

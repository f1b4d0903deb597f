package dev.trotterbench.workbench.engines;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.propagation.Expectations;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Workload;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which engine simulates a cell, from their estimated costs. The limits are constants and
 * not this machine's, since a cell must give the same row wherever it runs.
 *
 * @param fidelityEngine for the state fidelity, which can cost the first engine far more
 * @param note what is not simulated and why, if it was meant to be
 */
public record EngineChoice(Engine engine, Engine fidelityEngine, @Nullable String note)
    implements Serializable {
  public static final EngineChoice NONE = new EngineChoice(Engines.NONE, Engines.NONE, null);
  public static final Revision REVISION = new Revision("engine-choice", 1);

  private static final double MAX_BYTES = 1.5e9;
  private static final double MAX_SECONDS = 3600;

  /** An engine is suggested only where it fits the memory and would end within a day. */
  private static final double MAX_ADVISED_SECONDS = 86_400;

  /** Up to this time, an engine that comes earlier in the list is worth more than a quicker one. */
  private static final double PREFERRED_SECONDS = 60;

  /** Past that time, the state fidelity may make a cell take this many times as long. */
  private static final double FIDELITY_SLOWDOWN = 4;

  private record Offer(Engine engine, Cost cost) {
    boolean fits() {
      return cost.bytes() <= MAX_BYTES && cost.seconds() <= MAX_SECONDS;
    }

    boolean yieldsTo(Offer later) {
      return cost.seconds() > Math.max(PREFERRED_SECONDS, later.cost.seconds())
          && later.engine.offers().containsAll(engine.offers());
    }

    boolean isAffordableBeside(Offer outcomes) {
      return cost.seconds()
              <= Math.max(PREFERRED_SECONDS, FIDELITY_SLOWDOWN * outcomes.cost.seconds())
          && cost.bytes() <= Math.max(MAX_BYTES, outcomes.cost.bytes());
    }

    String advice(String gain) {
      return cost.bytes() <= MAX_BYTES && cost.seconds() <= MAX_ADVISED_SECONDS
          ? " (--engine %s %s)".formatted(engine.name(), gain)
          : "";
    }
  }

  /**
   * The engines for one cell.
   *
   * @param referenceCost each engine's {@link Engine#referenceCost}
   */
  public static EngineChoice of(
      Engine requested,
      Demand demand,
      Function<Engine, Cost> referenceCost,
      CircuitSize size,
      Workload cell) {
    boolean isAutomatic = requested.equals(Engines.AUTO);
    boolean propagates = demand.suitsPropagation(size.qubits());
    if (isAutomatic && !demand.outcomes() && !demand.stateFidelity() && !demand.expectation()) {
      return propagates ? new EngineChoice(Engines.PROPAGATION, Engines.NONE, null) : NONE;
    }
    // Plain loops, since a large grid asks millions of times.
    Offer chosen = null;
    Offer last = new Offer(requested, Cost.FREE);
    for (Engine engine : isAutomatic ? Engines.DENSE : List.of(requested)) {
      last = new Offer(engine, referenceCost.apply(engine).then(engine.estimate(size, cell)));
      if (!isAutomatic || (last.fits() && (chosen == null || chosen.yieldsTo(last)))) {
        chosen = last;
      }
    }
    if (chosen != null) {
      return demand.stateFidelity()
          ? withFidelity(chosen, size, new Workload(1, cell.noise(), cell.shots(), true))
          : new EngineChoice(chosen.engine, Engines.NONE, null);
    }
    String local =
        demand.localFidelity() == Demand.Local.NOT_WORTH_TRYING
            ? "no local fidelity: it is unlikely to converge (--engine propagation tries)"
            : null;
    if (propagates) {
      return new EngineChoice(
          Engines.PROPAGATION,
          Engines.NONE,
          demand.namesDenseScores()
              ? "too large for outcomes or a state fidelity" + last.advice("computes them")
              : local);
    }
    return new EngineChoice(
        Engines.NONE,
        Engines.NONE,
        "not simulated: %s would need %s of memory and %s a cell, past the automatic limits of %s and %s%s%s"
            .formatted(
                last.engine.description(),
                Amounts.bytes(last.cost.bytes()),
                Amounts.seconds(last.cost.seconds()),
                Amounts.bytes(MAX_BYTES),
                Amounts.seconds(MAX_SECONDS),
                last.advice("lifts them"),
                size.qubits() > Expectations.QUBIT_LIMIT
                    ? "; propagation takes at most " + Expectations.QUBIT_LIMIT + " qubits"
                    : local == null ? "" : "; " + local));
  }

  /** Whether {@code auto} lets this engine measure an observable, with one run for each basis. */
  public boolean affords(int bases, CircuitSize size, CircuitSize inBases, Workload cell) {
    Cost one = engine.estimate(inBases, cell);
    return new Offer(engine, new Cost(bases * one.seconds(), one.bytes()))
        .isAffordableBeside(new Offer(engine, engine.estimate(size, cell)));
  }

  /** The chosen engine gives the fidelity if that is affordable, and else one that draws shots. */
  private static EngineChoice withFidelity(Offer chosen, CircuitSize size, Workload fidelity) {
    if (!chosen.engine.offers().contains(Engine.Quantity.STATE_FIDELITY)) {
      return new EngineChoice(chosen.engine, Engines.NONE, null);
    }
    Offer last = new Offer(chosen.engine, chosen.engine.estimate(size, fidelity));
    for (Engine engine : Engines.DENSE) {
      if (!last.isAffordableBeside(chosen) && engine.drawsShots()) {
        last = new Offer(engine, engine.estimate(size, fidelity));
      }
    }
    if (last.isAffordableBeside(chosen)) {
      return new EngineChoice(chosen.engine, last.engine, null);
    }
    return new EngineChoice(
        chosen.engine,
        Engines.NONE,
        "no state fidelity: it would take %s a cell%s"
            .formatted(Amounts.seconds(last.cost.seconds()), last.advice("estimates it")));
  }
}

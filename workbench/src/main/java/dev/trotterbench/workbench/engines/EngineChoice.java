package dev.trotterbench.workbench.engines;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Revision;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.Workload;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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
      return later.engine.offers().containsAll(engine.offers())
          && cost.seconds() > Math.max(PREFERRED_SECONDS, later.cost.seconds());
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
      Engine requested, Function<Engine, Cost> referenceCost, CircuitSize size, Workload cell) {
    List<Offer> offers =
        (requested.equals(Engines.AUTO) ? Engines.BUILT_IN : List.of(requested))
            .stream()
                .map(
                    engine ->
                        new Offer(
                            engine, referenceCost.apply(engine).then(engine.estimate(size, cell))))
                .toList();
    List<Offer> fitting =
        requested.equals(Engines.AUTO) ? offers.stream().filter(Offer::fits).toList() : offers;
    for (int i = 0; i < fitting.size(); i++) {
      if (fitting.stream().skip(i + 1L).noneMatch(fitting.get(i)::yieldsTo)) {
        return withFidelity(
            fitting.get(i), size, new Workload(1, cell.noise(), cell.shots(), true));
      }
    }
    Offer last = offers.get(offers.size() - 1);
    return new EngineChoice(
        Engines.NONE,
        Engines.NONE,
        "not simulated: %s would need %s of memory and %s a cell, past the automatic limits of %s and %s%s"
            .formatted(
                last.engine.description(),
                Amounts.bytes(last.cost.bytes()),
                Amounts.seconds(last.cost.seconds()),
                Amounts.bytes(MAX_BYTES),
                Amounts.seconds(MAX_SECONDS),
                last.advice("lifts them")));
  }

  /** The chosen engine gives the fidelity if that is affordable, and else one that draws shots. */
  private static EngineChoice withFidelity(Offer chosen, CircuitSize size, Workload fidelity) {
    if (!chosen.engine.offers().contains(Engine.Quantity.STATE_FIDELITY)) {
      return new EngineChoice(chosen.engine, Engines.NONE, null);
    }
    Offer last = chosen;
    for (Engine engine :
        Stream.concat(
                Stream.of(chosen.engine), Engines.BUILT_IN.stream().filter(Engine::drawsShots))
            .toList()) {
      last = new Offer(engine, engine.estimate(size, fidelity));
      if (last.cost.seconds()
              <= Math.max(PREFERRED_SECONDS, FIDELITY_SLOWDOWN * chosen.cost.seconds())
          && last.cost.bytes() <= Math.max(MAX_BYTES, chosen.cost.bytes())) {
        return new EngineChoice(chosen.engine, engine, null);
      }
    }
    return new EngineChoice(
        chosen.engine,
        Engines.NONE,
        "no state fidelity: it would take %s a cell%s"
            .formatted(Amounts.seconds(last.cost.seconds()), last.advice("estimates it")));
  }
}

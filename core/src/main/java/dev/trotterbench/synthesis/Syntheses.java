package dev.trotterbench.synthesis;

import dev.trotterbench.common.Registry;
import java.util.List;

/** The syntheses by name: ours, then those in users' jars. */
public final class Syntheses {
  /** The name of the control, the one synthesis whose circuit is not its rotations. */
  public static final String NONE = "none";

  private static final List<Synthesis> BUILT_IN =
      List.of(
          new StarAncillaSynthesis(),
          new UncancelledSynthesis(),
          ParityTreeSynthesis.LADDER,
          ParityTreeSynthesis.STAR,
          new NetworkSynthesis(),
          new NoSynthesis());

  private Syntheses() {}

  /** Refuses an unknown name with the list of known ones. */
  public static Synthesis named(String name) {
    return BUILT_IN.stream()
        .filter(synthesis -> synthesis.name().equals(name))
        .findFirst()
        .orElseGet(() -> registry().named(name));
  }

  public static List<Synthesis> all() {
    return registry().all();
  }

  /** Made anew each time, since a Spark task's class loader may hold jars that others lack. */
  private static Registry<Synthesis> registry() {
    return Registry.withPlugins("synthesis", Synthesis.class, BUILT_IN);
  }
}

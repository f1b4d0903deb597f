package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.workbench.grid.Axes;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A choice of clique cover and path solver, under which every claim is judged. */
public enum PaperMethod {
  /** What the paper's text says that it uses. */
  STATED("The paper's method", " --covers bron-kerbosch --paths christofides"),
  DEFAULT("Our default", "");

  private static final Set<String> WITH_OWN_CONFIG = Set.of("paper", "fidelity-lih");

  private final String words;
  private final String flags;

  PaperMethod(String words, String flags) {
    this.words = words;
    this.flags = flags;
  }

  public String words() {
    return words;
  }

  /** What to add to a config file for this method, after a space. */
  public String flags() {
    return flags;
  }

  /** The config file that gives an experiment's rows under this method. */
  String needs(String config) {
    return this == STATED && WITH_OWN_CONFIG.contains(config) ? config + "-stated-method" : config;
  }

  /** Whether the variant has this method's cover and path, as far as its ordering uses them. */
  boolean made(Variant variant) {
    Ordering ordering = Orderings.named(variant.ordering());
    return variant.has(Axes.COVER, choice(ordering.defaultCover(), "bron-kerbosch"))
        && variant.has(Axes.PATH, choice(ordering.defaultPath(), "christofides"));
  }

  private @Nullable String choice(Optional<String> byDefault, String stated) {
    return byDefault.map(name -> this == STATED ? stated : name).orElse(null);
  }
}

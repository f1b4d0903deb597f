package dev.trotterbench.jobs.findings;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The results of one method at one time, initial state and noise, with a sample for each
 * Hamiltonian.
 *
 * @param state null where circuits were measured and not simulated
 * @param samples by Hamiltonian name
 */
public record Group(
    Variant variant,
    double time,
    @Nullable String state,
    NoiseSetting noise,
    List<Sample> samples) {

  public @Nullable Box box(ToDoubleFunction<Sample> figure) {
    return Box.of(samples.stream().mapToDouble(figure));
  }

  public boolean isAt(String initialState, NoiseSetting setting) {
    return initialState.equals(state) && noise.equals(setting);
  }

  /** Whether it is of an outside method that does not seem to make the right evolution. */
  boolean fallsShort() {
    return samples.stream().anyMatch(sample -> sample.shortfall() != null);
  }

  Group with(List<Sample> others) {
    return new Group(variant, time, state, noise, others);
  }

  Group as(Variant other) {
    return new Group(other, time, state, noise, samples);
  }

  public Samples all() {
    return new Samples(samples);
  }
}

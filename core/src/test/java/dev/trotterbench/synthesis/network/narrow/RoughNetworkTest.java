package dev.trotterbench.synthesis.network.narrow;

import static dev.trotterbench.ordering.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.common.WorkBudget;
import dev.trotterbench.ordering.Fixtures;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoughNetworkTest {
  private final List<PauliTerm> given =
      order("mag", RandomInputs.hamiltonian(new Random(1), 5, 60)).terms();

  private RoughNetwork walker(double threshold) {
    double[] strength = given.stream().mapToDouble(term -> 1).toArray();
    return new RoughNetwork(given.stream().map(PauliTerm::pauli).toList(), strength, threshold, 1);
  }

  private RoughNetwork walk(double threshold) {
    RoughNetwork walk = walker(threshold);
    assertThat(walk.finish(new WorkBudget(Long.MAX_VALUE))).isTrue();
    return walk;
  }

  @Test
  void keepsTheProductIfEveryConflictMatters() {
    List<PauliTerm> walked = walk(0).order().mapToObj(given::get).toList();
    assertThat(walked).isNotEqualTo(given);
    assertThat(
            Dense.distance(
                Dense.of(5, Fixtures.ONE_STEP.rotations(walked)),
                Dense.of(5, Fixtures.ONE_STEP.rotations(given))))
        .isLessThan(1e-12);
  }

  @Test
  void needsFewerGatesIfNoConflictMatters() {
    assertThat(walk(2).order().toArray()).containsExactlyInAnyOrder(walk(0).order().toArray());
    assertThat(walk(2).cnots()).isLessThan(walk(0).cnots() * 7 / 10);
  }

  @Test
  void givesUpWhenItsBudgetRunsOut() {
    assertThat(walker(0).finish(new WorkBudget(1000))).isFalse();
  }
}

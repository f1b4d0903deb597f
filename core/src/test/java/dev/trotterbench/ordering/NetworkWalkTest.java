package dev.trotterbench.ordering;

import static dev.trotterbench.ordering.Fixtures.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkWalkTest {
  private final Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(1), 5, 60);
  private final CommutationGraph graph = new CommutationGraph(hamiltonian.terms());

  private NetworkWalk walker(double threshold) {
    double[] strength = IntStream.range(0, graph.size()).mapToDouble(term -> 1).toArray();
    return new NetworkWalk(graph, Permutations.identity(graph.size()), strength, threshold, 1);
  }

  private Candidate walk(double threshold) {
    return walker(threshold).walk(unused -> 0, new WorkBudget(Long.MAX_VALUE)).orElseThrow();
  }

  @Test
  void keepsTheProductIfEveryConflictMatters() {
    List<PauliTerm> walked = graph.terms(walk(0).order);
    List<PauliTerm> given = order("mag", hamiltonian).terms();
    assertThat(walked).isNotEqualTo(given);
    assertThat(
            Dense.distance(
                Dense.of(5, Fixtures.ONE_STEP.rotations(walked)),
                Dense.of(5, Fixtures.ONE_STEP.rotations(given))))
        .isLessThan(1e-12);
  }

  @Test
  void needsFewerGatesIfNoConflictMatters() {
    assertThat(walk(2).order).containsExactlyInAnyOrder(walk(0).order);
    assertThat(walk(2).gates).isLessThan(0.7 * walk(0).gates);
  }

  @Test
  void givesUpWhenItsBudgetRunsOut() {
    assertThat(walker(0).walk(unused -> 0, new WorkBudget(1000))).isEmpty();
  }
}

package dev.trotterbench.ordering.path;

import static dev.trotterbench.ordering.Fixtures.context;
import static dev.trotterbench.ordering.Fixtures.labels;
import static dev.trotterbench.ordering.Fixtures.ofLabels;
import static dev.trotterbench.ordering.Fixtures.order;
import static dev.trotterbench.ordering.Fixtures.starCnots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.ordering.OrderedTerms;
import dev.trotterbench.ordering.Orderings;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.testing.RandomInputs;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PathSolverTest {
  static List<PathSolver> solvers() {
    return PathSolvers.REGISTRY.all();
  }

  private static PathProblem randomProblem(Random random, int stops) {
    return new PathProblem(
        RandomInputs.hamiltonian(random, 8, stops).terms(),
        RandomInputs.hamiltonian(random, 8, 1).terms(),
        RandomInputs.hamiltonian(random, 8, 2).terms());
  }

  private static int shortestByBruteForce(PathProblem problem, int[] path, int fixed) {
    int least = problem.length(path);
    for (int place = fixed; place < path.length; place++) {
      int[] next = path.clone();
      next[fixed] = path[place];
      next[place] = path[fixed];
      least = Math.min(least, shortestByBruteForce(problem, next, fixed + 1));
    }
    return least;
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void visitsEveryStopOnceAndComesNearTheShortest(PathSolver solver) {
    Random random = new Random(1);
    for (int stops = 1; stops <= 13; stops++) {
      PathProblem problem = randomProblem(random, stops);
      int[] path = solver.solve(problem);
      assertThat(path).containsExactlyInAnyOrder(problem.givenPath());
      assertThat(solver.solve(problem)).isEqualTo(path);
      int shortest = problem.length(HeldKarpPath.solve(problem));
      assertThat(problem.length(path)).isBetween(shortest, shortest * 13 / 10);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void stopsWhenItsThreadIsInterrupted(PathSolver solver) {
    PathProblem problem = randomProblem(new Random(1), 6);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> solver.solve(problem)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void heldKarpEqualsBruteForce() {
    Random random = new Random(2);
    for (int trial = 0; trial < 21; trial++) {
      PathProblem problem = randomProblem(random, 1 + trial % 7);
      assertThat(problem.length(HeldKarpPath.solve(problem)))
          .isEqualTo(shortestByBruteForce(problem, problem.givenPath(), 0));
    }
  }

  @Test
  void christofidesBreaksItsManyTiesAlikeEveryTime() {
    PathProblem problem = randomProblem(new Random(3), 80);
    assertThat(ChristofidesPath.solve(problem)).isEqualTo(ChristofidesPath.solve(problem));
  }

  @ParameterizedTest
  @CsvSource({
    "XXXX XXYY XYXY XYYX YXXY YXYX YYXX YYYY, 64, 40, 36",
    "XXXXXXXXXX XYXXXZZZZZ XZXXXXXXXZ YXXXZZZZZZ YYXXXXXXZZ YZXZZZZZZZ ZXXXXXXZZZ ZYZZZZZZZZ"
        + " ZZXXXXZZZZ, 180, 112, 62"
  })
  void reproducesThePapersExamples(String strings, int uncancelled, int lex, int tsp) {
    Hamiltonian example = ofLabels(strings);
    assertThat(example.terms().stream().mapToInt(term -> starCnots(List.of(term))).sum())
        .isEqualTo(uncancelled);
    assertThat(starCnots(order("lex", example).terms())).isEqualTo(lex);
    for (String path : List.of("held-karp", "local-search")) {
      assertThat(starCnots(Orderings.named("tsp").order(example, context(null, path, 1)).terms()))
          .isEqualTo(tsp);
    }
  }

  @Test
  void aPathSuitsItsNeighbours() {
    List<List<PauliTerm>> groups =
        Stream.of("XZZ", "IIZ IZZ", "XIZ").map(group -> ofLabels(group).terms()).toList();
    for (PathSolver solver : solvers()) {
      assertThat(labels(CliquePaths.through(groups, solver, unused -> {})))
          .isEqualTo("XZZ IZZ IIZ XIZ");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "held-karp, 17, held-karp reached its work bound of 16 terms",
    "christofides, 513, christofides reached its work bound of 512 terms",
    "local-search, 1025, a path through more than 1024 terms was found in pieces"
  })
  void saysWhenItReachesItsWorkBound(String path, int terms, String note) {
    Hamiltonian hamiltonian = RandomInputs.hamiltonian(new Random(4), 20, terms);
    OrderedTerms ordered = Orderings.named("tsp").order(hamiltonian, context(null, path, 1));
    assertThat(ordered.terms()).hasSize(terms).doesNotHaveDuplicates();
    assertThat(ordered.notes()).singleElement().asString().startsWith(note);
  }
}

package dev.trotterbench.compiler;

import static dev.trotterbench.compiler.Options.ONE_STEP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.ordering.Ordering;
import dev.trotterbench.ordering.Orderings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileOptionsTest {
  private static final Ordering MCTSP = Orderings.named("mctsp");
  private static final String COVER = MCTSP.defaultCover().orElseThrow();
  private static final String PATH = MCTSP.defaultPath().orElseThrow();

  @Test
  void settingsThatNoMethodUsesAreCleared() {
    assertThat(new CompileOptions("lex", COVER, PATH, "star", ONE_STEP, 9, -0.0, 5).normalized())
        .isEqualTo(new CompileOptions("lex", null, null, "star", ONE_STEP, null, 0, 5));
  }

  @Test
  void defaultsAreFilledIn() {
    CompileOptions options = Options.of("mctsp", "star").normalized();
    assertThat(options.cover()).isEqualTo(COVER);
    assertThat(options.path()).isEqualTo(PATH);
    assertThat(options.normalized()).isEqualTo(options);
    assertThat(new CompileOptions("lex", null, null, "network", ONE_STEP, null, 0, 0).normalized())
        .extracting(CompileOptions::effort)
        .isEqualTo(CompileOptions.DEFAULT_EFFORT);
  }

  @Test
  void qdriftHasNoOrder() {
    assertThat(Options.of("qdrift", "star", new ProductFormula(2, 3, 4), 0).normalized().formula())
        .isEqualTo(new ProductFormula(2, 3, 1));
  }

  @Test
  void revisionsNameEachMethodInUse() {
    assertThat(Options.of("mag", "star").revisions()).isEqualTo("mag@1,star@1");
    assertThat(Options.of("clique-permutation-3", "star").revisions())
        .startsWith("clique-permutation-3@");
    assertThat(Options.of("mctsp", "star").revisions())
        .matches("mctsp@\\d+," + COVER + "@\\d+," + PATH + "@\\d+,star@1");
  }

  @ParameterizedTest
  @CsvSource({
    "lexx, , , star, 1, 0, unknown ordering 'lexx'.*qdrift.*",
    "lex, , , stair, 1, 0, unknown synthesis 'stair'.*",
    "lex, best, , star, 1, 0, unknown .*cover 'best'.*",
    "lex, , best, star, 1, 0, unknown path.* 'best'.*",
    "lex, , , star, 0, 0, the effort must be 1 or more.*",
    "lex, , , star, 1, -1, the drop budget must be 0 or more.*",
    "lex, , , star, 1, NaN, the drop budget must be 0 or more.*"
  })
  void badOptionsAreRefused(
      String ordering,
      String cover,
      String path,
      String synthesis,
      int effort,
      double budget,
      String message) {
    CompileOptions options =
        new CompileOptions(ordering, cover, path, synthesis, ONE_STEP, effort, budget, 0);
    assertThatThrownBy(options::normalized)
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(message);
  }
}

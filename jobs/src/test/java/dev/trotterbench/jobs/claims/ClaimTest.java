package dev.trotterbench.jobs.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.results.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClaimTest {
  private static final double[] PAPER = {10, 20};

  @Test
  void figureHoldsOnlyNearThePapers() {
    assertThat(Verdict.ofGains(PAPER, new double[] {12, 16})).isEqualTo(Verdict.HOLDS);
    assertThat(Verdict.ofGains(PAPER, new double[] {12, 30})).isEqualTo(Verdict.DIRECTION_ONLY);
    assertThat(Verdict.ofGains(PAPER, new double[] {12, -1})).isEqualTo(Verdict.FAILS);
  }

  @Test
  void noReadingOverrulesAnother() {
    Reading holds = Reading.of("", true);
    Reading fails = Reading.of("", false);
    assertThat(new Claim("", "", "", List.of(holds, holds)).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(new Claim("", "", "", List.of(holds, fails)).verdict()).isEqualTo(Verdict.DEPENDS);
    assertThat(new Claim("", "", "", List.of(fails, holds)).verdict()).isEqualTo(Verdict.DEPENDS);
  }

  @Test
  void theTwoAveragesOfASavingCanDifferInSign() {
    Savings savings = new Savings();
    savings.add(1, 4);
    savings.add(120, 96);
    assertThat(
            Savings.AVERAGES.stream().map(way -> Math.round(way.getValue().applyAsDouble(savings))))
        .containsExactly(25L, -21L);
  }

  @ParameterizedTest
  @EnumSource(PaperMethod.class)
  void claimWithoutRowsNamesItsConfigFile(PaperMethod method) {
    Findings nothing =
        new Findings(new Selection(new TreeMap<>(), null), new TreeMap<>(), List.of());
    assertThat(Claims.judge(nothing, method))
        .isNotEmpty()
        .allSatisfy(
            claim -> {
              assertThat(claim.verdict()).isEqualTo(Verdict.NOT_RUN);
              assertThat(Path.of("..", claim.readings().get(0).ours().split(" ")[1]))
                  .isRegularFile();
            });
  }
}

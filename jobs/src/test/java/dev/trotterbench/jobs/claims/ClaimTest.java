package dev.trotterbench.jobs.claims;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.results.Selection;
import java.nio.file.Path;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ClaimTest {
  private static final double[] PAPER = {10, 20};

  @Test
  void figureHoldsOnlyNearThePapers() {
    assertThat(Claim.compare(PAPER, new double[] {12, 16})).isEqualTo(Claim.Verdict.HOLDS);
    assertThat(Claim.compare(PAPER, new double[] {50, 90}, new double[] {9, 21}))
        .isEqualTo(Claim.Verdict.HOLDS);
    assertThat(Claim.compare(PAPER, new double[] {12, 30})).isEqualTo(Claim.Verdict.DIRECTION_ONLY);
    assertThat(Claim.compare(PAPER, new double[] {12, -1})).isEqualTo(Claim.Verdict.FAILS);
  }

  @Test
  void claimWithoutRowsNamesItsConfigFile() {
    Findings nothing = new Findings(new Selection(new TreeMap<>(), null), new TreeMap<>());
    assertThat(Claims.judge(nothing))
        .isNotEmpty()
        .allSatisfy(
            claim -> {
              assertThat(claim.verdict()).isEqualTo(Claim.Verdict.NOT_RUN);
              assertThat(Path.of("..", claim.ours().replace("needs ", ""))).isRegularFile();
            });
  }
}

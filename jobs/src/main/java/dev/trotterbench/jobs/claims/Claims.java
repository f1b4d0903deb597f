package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.results.Selection;
import java.util.List;
import java.util.stream.Stream;

/** Every claim of the paper that can be checked without its hardware. */
public final class Claims {
  private Claims() {}

  public static List<Claim> judge(Findings findings) {
    return Stream.of(
            new BenchmarkClaims(findings.experiment(Selection.MAIN)).all(),
            new SixMolecules(findings).claims(),
            new CancellationClaims(findings).all(),
            new FidelityClaims(findings).all())
        .flatMap(List::stream)
        .toList();
  }
}

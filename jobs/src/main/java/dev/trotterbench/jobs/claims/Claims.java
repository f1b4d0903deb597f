package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Findings;
import java.util.List;
import java.util.stream.Stream;

/** Every claim of the paper that can be checked without its hardware. */
public final class Claims {
  private Claims() {}

  /** The same claims in the same order under each method. */
  public static List<Claim> judge(Findings findings, PaperMethod method) {
    return Stream.of(
            new BenchmarkClaims(findings, method).all(),
            new SixMolecules(findings, method).claims(),
            new CancellationClaims(findings, method).all(),
            new FidelityClaims(findings, method).all())
        .flatMap(List::stream)
        .toList();
  }
}

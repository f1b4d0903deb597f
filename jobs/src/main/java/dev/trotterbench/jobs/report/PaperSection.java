package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.claims.Claim;
import dev.trotterbench.jobs.claims.Claims;
import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper's claims and its table, beside the results. */
final class PaperSection {
  private PaperSection() {}

  static void write(Page page, Findings findings) {
    page.section("The paper's claims");
    List<Claim> claims = Claims.judge(findings);
    Map<Claim.Verdict, Long> counts =
        claims.stream()
            .collect(Collectors.groupingBy(Claim::verdict, TreeMap::new, Collectors.counting()));
    if (counts.keySet().equals(Set.of(Claim.Verdict.NOT_RUN))) {
      page.paragraph(
          "These results hold none of the paper's experiments. 'trotterbench run' with no flags computes the main one.");
      return;
    }
    page.paragraph(
        "Gui, Tomesh et al., arXiv:2001.05983. A figure holds if ours is within %s of it. The paper does not say whether its percentages are relative or points, so either may match. Its complex state is known only by description, and ours is made to that. %s."
            .formatted(
                Numbers.percent(Claim.TOLERANCE),
                counts.entrySet().stream()
                    .map(count -> count.getKey().words() + ": " + count.getValue())
                    .collect(Collectors.joining(". "))));
    page.table(
        List.of("Claim", "Paper", "Here", "Verdict"),
        claims.stream()
            .map(
                claim ->
                    List.of(
                        claim.statement(),
                        claim.paper(),
                        claim.ours(),
                        new Page.Marked(
                            claim.verdict().words(),
                            claim.verdict().name().toLowerCase(Locale.ROOT))))
            .toList());
    List<SixMolecules.Line> lines = new SixMolecules(findings).lines();
    if (!lines.isEmpty()) {
      sixMolecules(page, lines);
    }
  }

  private static void sixMolecules(Page page, List<SixMolecules.Line> lines) {
    page.heading("The six molecules");
    page.paragraph(
        "Each entry is for lex, mag, mctsp, from the entangled state. Gate counts include its three CNOTs. The paper's infidelities were measured on ion traps, C2H4 on another device than the rest; ours are simulated at an error rate of 2%. In the bundled suite, equal coefficients tie exactly, which can move a mag count by two gates.");
    page.table(
        List.of(
            "Molecule",
            "Process fidelity (%), paper",
            "here",
            "Two-qubit gates, paper",
            "here",
            "Hellinger infidelity (%), hardware",
            "simulated"),
        lines.stream()
            .map(
                line ->
                    List.of(
                        line.paper().formula(),
                        joined(line.paper().fidelities().stream(), 1),
                        joined(
                            line.ours().stream().map(sample -> 100 * sample.processFidelity()), 1),
                        joined(line.paper().gates().stream(), 0),
                        joined(line.gates().stream(), 0),
                        joined(line.paper().hardwareInfidelities().stream(), 1),
                        joined(line.ours().stream().map(sample -> 100 * sample.infidelity()), 1)))
            .toList());
  }

  private static String joined(Stream<? extends Number> values, int decimals) {
    return Numbers.fixed(values.mapToDouble(Number::doubleValue).toArray(), decimals);
  }
}

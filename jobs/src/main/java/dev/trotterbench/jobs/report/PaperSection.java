package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.claims.Claim;
import dev.trotterbench.jobs.claims.Claims;
import dev.trotterbench.jobs.claims.PaperMethod;
import dev.trotterbench.jobs.claims.Reading;
import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.claims.Verdict;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Listing;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The paper's claims and its table, beside the results. */
final class PaperSection {
  private PaperSection() {}

  static void write(Page page, Findings findings) {
    page.section("The paper's claims");
    List<Claim> stated = Claims.judge(findings, PaperMethod.STATED);
    List<Claim> byDefault = Claims.judge(findings, PaperMethod.DEFAULT);
    List<Verdict> given =
        Stream.concat(stated.stream(), byDefault.stream())
            .map(Claim::verdict)
            .distinct()
            .sorted()
            .toList();
    if (given.equals(List.of(Verdict.NOT_RUN))) {
      page.paragraph(
          "These results hold none of the paper's experiments. 'trotterbench run' with no flags computes the main one.");
      return;
    }
    page.paragraph(
        "Gui, Tomesh et al., arXiv:2001.05983. Each claim is judged twice. The paper's method covers the terms by Bron–Kerbosch and finds paths by Christofides; our default uses another cover and local search. Where Bron–Kerbosch reaches its work bound, another cover stands in, and the experiment's notes say so. A figure holds if ours is within %s of it. Where it can be computed in several reasonable ways, each is shown, and the claim holds only if it holds in all. Infidelities are sampled, as the paper's are. Its complex state is known only by description, and ours is made to that."
            .formatted(Numbers.percent(Verdict.TOLERANCE)));
    page.table(
        Listing.over(given)
            .add("Verdict", Verdict::words)
            .add(PaperMethod.STATED.words(), verdict -> count(stated, verdict))
            .add(PaperMethod.DEFAULT.words(), verdict -> count(byDefault, verdict))
            .untitled());
    page.table(
        Listing.over(stated)
            .add("Claim", Claim::statement)
            .add("Paper", Claim::paper)
            .add(PaperMethod.STATED.words(), PaperSection::cell)
            .add(PaperMethod.DEFAULT.words(), claim -> cell(byDefault.get(stated.indexOf(claim))))
            .untitled());
    sixMolecules(page, findings);
  }

  private static long count(List<Claim> claims, Verdict verdict) {
    return claims.stream().filter(claim -> claim.verdict() == verdict).count();
  }

  /** Where the readings disagree, each says its own verdict. */
  private static Page.Marked cell(Claim claim) {
    Verdict verdict = claim.verdict();
    List<String> readings = new ArrayList<>();
    for (Reading reading : claim.readings()) {
      String own = " (" + reading.verdict().words().toLowerCase(Locale.ROOT) + ")";
      readings.add(reading.ours() + (verdict == Verdict.DEPENDS ? own : ""));
    }
    return new Page.Marked(verdict.words(), verdict.name().toLowerCase(Locale.ROOT), readings);
  }

  private static void sixMolecules(Page page, Findings findings) {
    Map<PaperMethod, List<SixMolecules.Line>> tables = new EnumMap<>(PaperMethod.class);
    for (PaperMethod method : PaperMethod.values()) {
      tables.put(method, new SixMolecules(findings, method).lines());
    }
    tables.values().removeIf(List::isEmpty);
    if (!tables.isEmpty()) {
      page.heading("The six molecules");
      page.paragraph(
          "Each entry is for lex, mag, mctsp, from the entangled state. Gate counts include its three CNOTs. The paper's infidelities were measured on ion traps, C2H4 on another device than the rest; ours are simulated at an error rate of 2%. In the bundled suite, equal coefficients tie exactly, which can move a mag count by two gates.");
      tables.forEach(
          (method, lines) -> page.table(sixMoleculesTable(lines).titled(method.words())));
    }
  }

  private static Listing.Columns<SixMolecules.Line> sixMoleculesTable(
      List<SixMolecules.Line> lines) {
    return Listing.over(lines)
        .add("Molecule", line -> line.paper().formula())
        .add("Process fidelity (%), paper", line -> joined(line.paper().fidelities(), 1))
        .add("here", line -> joined(line.percents(Sample::processFidelity), 1))
        .add("Two-qubit gates, paper", line -> joined(line.paper().gates(), 0))
        .add("here", line -> joined(line.gates(), 0))
        .add(
            "Hellinger infidelity (%), hardware",
            line -> joined(line.paper().hardwareInfidelities(), 1))
        .add("simulated", line -> joined(line.percents(Sample::infidelity), 1));
  }

  private static String joined(List<? extends Number> values, int decimals) {
    return Numbers.fixed(values.stream().mapToDouble(Number::doubleValue).toArray(), decimals);
  }
}

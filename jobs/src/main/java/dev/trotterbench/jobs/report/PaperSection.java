package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.claims.Claim;
import dev.trotterbench.jobs.claims.Claims;
import dev.trotterbench.jobs.claims.PaperMethod;
import dev.trotterbench.jobs.claims.Reading;
import dev.trotterbench.jobs.claims.SixMolecules;
import dev.trotterbench.jobs.claims.Verdict;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Numbers;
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
    if (Stream.concat(stated.stream(), byDefault.stream())
        .allMatch(claim -> claim.verdict() == Verdict.NOT_RUN)) {
      page.paragraph(
          "These results hold none of the paper's experiments. 'trotterbench run' with no flags computes the main one.");
      return;
    }
    page.paragraph(
        "Gui, Tomesh et al., arXiv:2001.05983. Each claim is judged twice. The paper's method covers the terms by Bron–Kerbosch and finds paths by Christofides; our default uses another cover and local search. Where Bron–Kerbosch reaches its work bound, another cover stands in, and the experiment's notes say so. A figure holds if ours is within %s of it. Where it can be computed in several reasonable ways, each is shown, and the claim holds only if it holds in all. Infidelities are sampled, as the paper's are. Its complex state is known only by description, and ours is made to that."
            .formatted(Numbers.percent(Verdict.TOLERANCE)));
    page.table(
        List.of("Verdict", PaperMethod.STATED.words(), PaperMethod.DEFAULT.words()),
        Stream.of(Verdict.values())
            .map(
                verdict ->
                    List.of(verdict.words(), count(stated, verdict), count(byDefault, verdict)))
            .filter(row -> !row.subList(1, 3).equals(List.of("0", "0")))
            .toList());
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < stated.size(); i++) {
      Claim claim = stated.get(i);
      rows.add(List.of(claim.statement(), claim.paper(), cell(claim), cell(byDefault.get(i))));
    }
    page.table(
        List.of("Claim", "Paper", PaperMethod.STATED.words(), PaperMethod.DEFAULT.words()), rows);
    sixMolecules(page, findings);
  }

  private static String count(List<Claim> claims, Verdict verdict) {
    return Long.toString(claims.stream().filter(claim -> claim.verdict() == verdict).count());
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
      tables.forEach((method, lines) -> sixMoleculesTable(page, method, lines));
    }
  }

  private static void sixMoleculesTable(
      Page page, PaperMethod method, List<SixMolecules.Line> lines) {
    page.paragraph(method.words() + ":");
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

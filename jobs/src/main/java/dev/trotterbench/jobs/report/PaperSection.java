package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Amounts;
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
import dev.trotterbench.workbench.files.Location;
import dev.trotterbench.workbench.grid.CompileLine;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's claims and its table, beside the results. */
final class PaperSection {
  private PaperSection() {}

  static void write(Page page, Findings findings, Location folder) {
    page.section("The paper's claims");
    Map<PaperMethod, List<Claim>> all = new EnumMap<>(PaperMethod.class);
    Stream.of(PaperMethod.values()).forEach(one -> all.put(one, Claims.judge(findings, one)));
    Map<PaperMethod, List<Claim>> judged = new EnumMap<>(all);
    judged.values().removeIf(claims -> count(claims, Verdict.NOT_RUN) == claims.size());
    if (judged.isEmpty()) {
      page.paragraph(
          "These results hold none of the paper's experiments. 'trotterbench run' with no flags computes the main one.");
      return;
    }
    List<Claim> claims = judged.values().iterator().next();
    Map<Boolean, List<Integer>> byIsJudged =
        IntStream.range(0, claims.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i ->
                        judged.values().stream()
                            .anyMatch(own -> own.get(i).verdict() != Verdict.NOT_RUN)));
    List<Integer> shown = Objects.requireNonNull(byIsJudged.get(true));
    page.lead(
        "These results judge %s of the paper's %d claims, on the device all-to-all."
            .formatted(shown.size() < claims.size() ? shown.size() : "all", claims.size()));
    page.paragraph(
        "Gui, Tomesh et al., arXiv:2001.05983. A claim can be judged with two forms of mctsp. The paper's method covers the terms by Bron–Kerbosch and finds paths by Christofides; our default uses another cover and local search. Where Bron–Kerbosch reaches its work bound, another cover stands in, and the experiment's notes say so. A figure holds if ours is within %s of it. Where it can be computed in several reasonable ways, each is shown, and the claim holds only if it holds in all. Infidelities are Hellinger's and are sampled, as the paper's are. Its complex state is known only by description, and ours is made to that."
            .formatted(Numbers.percent(Verdict.TOLERANCE)));
    tally(page, judged);
    Listing.Columns<Integer> columns =
        Listing.over(shown)
            .add("Claim", i -> claims.get(i).statement())
            .add("The paper's figure", i -> claims.get(i).paper());
    judged.forEach((method, own) -> columns.add(method.words(), i -> cell(own.get(i))));
    page.cards(columns.untitled(), false);
    List<Integer> rest = Objects.requireNonNull(byIsJudged.get(false));
    if (!rest.isEmpty()) {
      page.foldedTable(
          Listing.over(rest)
              .add("Claim", i -> claims.get(i).statement())
              .titled(
                  "The "
                      + Amounts.count(rest.size(), "claim")
                      + " that these results do not judge"));
    }
    for (PaperMethod method : List.of(PaperMethod.DEFAULT, PaperMethod.STATED)) {
      commandForTheRest(page, method, Objects.requireNonNull(all.get(method)), folder);
    }
    sixMolecules(page, findings);
  }

  private static void tally(Page page, Map<PaperMethod, List<Claim>> judged) {
    Listing.Columns<Verdict> columns =
        Listing.over(
                judged.values().stream()
                    .flatMap(List::stream)
                    .map(Claim::verdict)
                    .filter(verdict -> verdict != Verdict.NOT_RUN)
                    .distinct()
                    .sorted()
                    .toList())
            .add("Verdict", Verdict::words);
    judged.forEach((method, own) -> columns.add(method.words(), verdict -> count(own, verdict)));
    page.table(columns.untitled());
  }

  private static void commandForTheRest(
      Page page, PaperMethod method, List<Claim> claims, Location folder) {
    List<Claim> rest = claims.stream().filter(claim -> claim.verdict() == Verdict.NOT_RUN).toList();
    if (!rest.isEmpty()) {
      page.paragraph(
          "To judge %s with %s, give this command in trotterbench's directory:"
              .formatted(
                  rest.size() < claims.size() ? "the other " + rest.size() : "all " + rest.size(),
                  method.words().toLowerCase(Locale.ROOT)));
      page.command(
          "for name in %1$s; do ./trotterbench run --config conf/$name.json%2$s --out %3$s --no-report; done; ./trotterbench report --results %3$s"
              .formatted(
                  rest.stream().map(Claim::config).distinct().collect(Collectors.joining(" ")),
                  method.flags(),
                  CompileLine.quoted(folder.toString())));
    }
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
      page.heading("The six molecules on all-to-all");
      page.paragraph(
          "Each entry is for lex, mag, mctsp, from the entangled state. Gate counts include its three CNOTs. The paper's infidelities were measured on ion traps, C2H4 on another device than the rest; ours are simulated at an error rate of 2%. In the bundled suite, equal coefficients tie exactly, which can move a mag count by two gates.");
      tables.forEach(
          (method, lines) ->
              page.cards(
                  sixMoleculesTable(lines).titled(method.words() + ", on all-to-all"), false));
    }
  }

  private static Listing.Columns<SixMolecules.Line> sixMoleculesTable(
      List<SixMolecules.Line> lines) {
    return Listing.over(lines)
        .add("Molecule", line -> line.paper().formula())
        .add("Process fidelity (%), paper", line -> joined(line.paper().fidelities(), 1))
        .add(
            "Process fidelity (%), here", line -> joined(line.percents(Sample::processFidelity), 1))
        .add("Two-qubit gates, paper", line -> joined(line.paper().gates(), 0))
        .add("Two-qubit gates, here", line -> joined(line.gates(), 0))
        .add(
            "Hellinger infidelity (%), hardware",
            line -> joined(line.paper().hardwareInfidelities(), 1))
        .add(
            "Hellinger infidelity (%), simulated",
            line -> joined(line.percents(Sample::infidelity), 1));
  }

  private static String joined(List<? extends Number> values, int decimals) {
    return Numbers.fixed(values.stream().mapToDouble(Number::doubleValue).toArray(), decimals);
  }
}

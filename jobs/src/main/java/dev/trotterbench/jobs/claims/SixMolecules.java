package dev.trotterbench.jobs.claims;

import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.MachineRuns;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Samples;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.workbench.grid.Axes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The paper's table of the six molecules that it ran on ion traps, beside our rows for them. */
public final class SixMolecules {
  private static final String EXPERIMENT = "six-molecules";

  private static final String QUOTED = "the paper's ion traps (quoted)";

  /** The paper puts both devices' two-qubit error near this. */
  private static final double DEVICE_RATE = 0.02;

  /** Gui, Tomesh et al., arXiv:2001.05983, Table II. Each list is for lex, mag and mctsp. */
  private static final List<Published> PUBLISHED =
      List.of(
          new Published(
              "C2H4",
              "Ethene_sto-3g_BK_NIST_AS2",
              29.2,
              List.of(55, 49, 41),
              List.of(75.9, 55.2, 53.8)),
          new Published(
              "Cl2",
              "Cl2_sto-3g_JW_NIST_AS2",
              28.2,
              List.of(47, 53, 37),
              List.of(62.2, 56.6, 54.2)),
          new Published(
              "C2H2",
              "Ethyne_sto-3g_JW_NIST_AS2",
              28.1,
              List.of(47, 53, 37),
              List.of(62.4, 57.2, 57.7)),
          new Published(
              "F2", "F2_sto-3g_JW_NIST_AS2", 71.3, List.of(47, 53, 37), List.of(71.0, 56.7, 52.2)),
          new Published(
              "N2", "N2_sto-3g_JW_NIST_AS2", 43.1, List.of(47, 53, 37), List.of(61.9, 54.6, 54.1)),
          new Published(
              "O2",
              "O2_sto-3g_BK_NIST_triplet_AS2",
              22.7,
              List.of(41, 41, 27),
              List.of(59.6, 59.7, 46.5)));

  /** A line of the paper's table. Fidelities and infidelities are in percent. */
  public record Published(
      String formula,
      String hamiltonian,
      double lexFidelity,
      List<Integer> gates,
      List<Double> hardwareInfidelities) {
    public List<Double> fidelities() {
      return List.of(lexFidelity, 100.0, 100.0);
    }

    private HardwareRun run(Experiment simulated, Variant variant) {
      double percent =
          hardwareInfidelities.get(Variant.PAPER_ORDERINGS.indexOf(variant.ordering()));
      NoiseSetting any = new NoiseSetting(null, null);
      return new HardwareRun(
          simulated.name(), variant, 1, "entangled", any, hamiltonian, QUOTED, percent / 100, null);
    }
  }

  /** A published line, and our samples for lex, mag and mctsp. */
  public record Line(Published paper, List<Sample> ours) {
    public List<Integer> gates() {
      return ours.stream().map(sample -> sample.cnots() + sample.prepCnots()).toList();
    }

    public List<Double> percents(ToDoubleFunction<Sample> figure) {
      return ours.stream().map(sample -> 100 * figure.applyAsDouble(sample)).toList();
    }

    /** The paper prints one decimal, at times cut and not rounded. */
    boolean hasPublishedFidelities() {
      List<Double> here = percents(Sample::processFidelity);
      return IntStream.range(0, here.size())
          .allMatch(i -> Math.abs(here.get(i) - paper.fidelities().get(i)) < 0.1);
    }

    /** A shorter mctsp circuit than the paper's is a better path, not a disagreement. */
    boolean hasPublishedGates() {
      return gates().subList(0, 2).equals(paper.gates().subList(0, 2))
          && gates().get(2) <= paper.gates().get(2);
    }
  }

  private final PaperMethod method;
  private final List<Line> lines;

  /** Takes the rows of the table's own experiment, or else those of the main benchmark. */
  public SixMolecules(Findings findings, PaperMethod method) {
    this.method = method;
    List<Line> own = lines(PaperRows.of(findings, EXPERIMENT, method).oneStep());
    lines = own.isEmpty() ? lines(PaperRows.of(findings, Selection.MAIN, method).oneStep()) : own;
  }

  /**
   * The paper's 18 hardware values, as far as the experiment simulates their circuits near their
   * rate.
   */
  public static Optional<MachineRuns> quotedIn(Experiment simulated) {
    NoiseSetting noise = new NoiseSetting(null, DEVICE_RATE);
    List<HardwareRun> runs = new ArrayList<>();
    for (String ordering : Variant.PAPER_ORDERINGS) {
      simulated.variants().stream()
          .filter(variant -> variant.ordering().equals(ordering) && variant.has(Axes.STEPS, 1))
          .filter(PaperRows::isCompiledAsInThePaper)
          .findFirst()
          .ifPresent(variant -> PUBLISHED.forEach(line -> runs.add(line.run(simulated, variant))));
    }
    runs.removeIf(run -> !run.simulatedIn(simulated).containsKey(noise));
    return runs.isEmpty() ? Optional.empty() : Optional.of(new MachineRuns(QUOTED, noise, runs));
  }

  /** All six lines, or none. */
  public List<Line> lines() {
    return lines;
  }

  private static List<Line> lines(PaperRows rows) {
    try {
      List<Samples> byOrdering =
          Variant.PAPER_ORDERINGS.stream()
              .map(ordering -> rows.cells(ordering, "entangled", DEVICE_RATE))
              .toList();
      List<Line> lines = new ArrayList<>();
      for (Published paper : PUBLISHED) {
        String name = paper.hamiltonian();
        lines.add(
            new Line(paper, byOrdering.stream().map(all -> PaperRows.one(all, name)).toList()));
      }
      return lines;
    } catch (MissingRowsException e) {
      return List.of();
    }
  }

  List<Claim> claims() {
    return List.of(
        claim(
            "The six molecules have the published process fidelities.",
            Line::hasPublishedFidelities),
        claim(
            "The six molecules have the published counts of two-qubit gates.",
            Line::hasPublishedGates));
  }

  private Claim claim(String statement, Predicate<Line> agrees) {
    return Claim.judge(
        statement,
        "the table below",
        method.needs(EXPERIMENT),
        () -> {
          if (lines.isEmpty()) {
            throw new MissingRowsException();
          }
          List<String> differing =
              lines.stream().filter(agrees.negate()).map(line -> line.paper().formula()).toList();
          return List.of(
              Reading.of(
                  differing.isEmpty()
                      ? "all six agree"
                      : "all agree but " + String.join(", ", differing),
                  differing.isEmpty()));
        });
  }
}

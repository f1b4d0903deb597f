package dev.trotterbench.jobs.report;

import dev.trotterbench.common.Method;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.jobs.findings.Box;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.rows.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Says what the short names of methods and devices stand for, where a reader first meets them. */
final class Glossary {
  private static final Map<String, String> PAPER_ORDERINGS =
      Map.of(
          "lex", "applies the Hamiltonian's terms in alphabetical order, so that many gates cancel",
          "mag", "applies the terms by magnitude, the largest coefficient first",
          "mctsp",
              "max-commute-tsp, the paper's ordering: groups the terms that commute, and takes a short path through each group so that gates cancel");

  private Glossary() {}

  /** The words in the names of an experiment's methods. */
  static Map<String, String> of(Experiment experiment) {
    Map<String, String> terms = new LinkedHashMap<>();
    List<Variant> variants = experiment.variants();
    for (Method ordering : TrotterCompiler.orderings()) {
      if (variants.stream().anyMatch(variant -> variant.ordering().equals(ordering.name()))) {
        terms.put(
            ordering.name(),
            PAPER_ORDERINGS.getOrDefault(
                ordering.name(), "an order of the terms: " + ordering.description()));
      }
    }
    String labels = String.join(" ", experiment.labels().values()) + " ";
    for (Method synthesis : Syntheses.all()) {
      if (labels.contains(" + " + synthesis.name() + " ")) {
        terms.put(
            "+ " + synthesis.name(),
            "how the terms become gates, in place of the paper's circuit; "
                + synthesis.description());
      }
    }
    Map<Axis<?>, String> settings = new LinkedHashMap<>();
    settings.put(
        Axes.STEPS,
        "the number of Trotter steps into which the time t is cut; more steps are more exact, and meet more noise");
    Axes.all().stream()
        .filter(axis -> axis.role() == Axis.Role.METHOD && !axis.labelPrefix().isEmpty())
        .forEach(
            axis ->
                settings.putIfAbsent(
                    axis, "--" + axis.key().flagName() + ". " + axis.key().help()));
    settings.forEach(
        (axis, meaning) -> {
          if (labels.contains("(" + axis.labelPrefix())
              || labels.contains(", " + axis.labelPrefix())) {
            terms.put(axis.labelPrefix().replace("=", "").strip(), meaning);
          }
        });
    return terms;
  }

  /** A sentence or two on an experiment's one device, with its typical error. */
  static String device(Experiment experiment) {
    String kind =
        experiment.device().isEmpty()
            ? "On the device all-to-all, any two qubits can share a gate."
            : "On the device "
                + experiment.deviceName()
                + ", each circuit is placed on the qubits and routed along their couplers.";
    List<String> rates =
        experiment.noiseSettings().stream()
            .flatMap(noise -> Stream.ofNullable(noise.errorRate()))
            .distinct()
            .map(Numbers::percent)
            .toList();
    if (!rates.isEmpty()) {
      return kind
          + " Each two-qubit gate has an error rate of "
          + String.join(", ", rates).replaceFirst(", (?=[^,]*$)", " or ")
          + ".";
    }
    // The results do not keep the calibration, and what counts is the part that the circuits use.
    Box errors =
        Box.of(
            experiment
                .samples()
                .filter(sample -> sample.cnots() > 0)
                .mapToDouble(Glossary::errorPerGate));
    return errors == null
        ? kind + " No noise was simulated."
        : kind
            + " Its calibration gives a typical error of %s%% for each two-qubit gate: the median over these circuits, with the errors of one-qubit gates and of waiting counted in."
                .formatted(
                    new BigDecimal(100 * errors.median(), new MathContext(2)).toPlainString());
  }

  private static double errorPerGate(Sample sample) {
    double success = sample.get(Column.SUCCESS_PROBABILITY);
    return success > 0
        ? 1 - Math.pow(success, 1.0 / (sample.cnots() + sample.prepCnots()))
        : Double.NaN;
  }
}

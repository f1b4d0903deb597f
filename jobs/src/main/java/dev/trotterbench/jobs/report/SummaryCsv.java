package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.findings.Box;
import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Findings;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.MeansRow;
import dev.trotterbench.jobs.findings.Numbers;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.jobs.results.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers behind the box plots, one line for each box. Lines that differ only in their method
 * are over the same Hamiltonians.
 */
final class SummaryCsv {
  private static final String HEADER =
      "experiment,method,time,initial_state,error_rate,n,mean,median,q1,q3,lower_whisker,upper_whisker,control,process_fidelity,cnots,state_fidelity,noiseless_state_fidelity,control_state_fidelity,device,subset\n";

  private SummaryCsv() {}

  static String of(Findings findings) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (Experiment experiment : findings.experiments().values()) {
      Map<List<Object>, List<String>> lines = new HashMap<>();
      for (Experiment onDevice : experiment.byDevice()) {
        Map<Variant, String> labels = onDevice.labels();
        for (double time : onDevice.times()) {
          for (MeansRow row : MeansRow.of(onDevice.at(time), Sample::infidelity)) {
            String subset = row.depth() == 0 ? null : labels.get(row.cohort().owner());
            for (Group group : row.cohort().members().groups()) {
              lines
                  .computeIfAbsent(place(group), unseen -> new ArrayList<>())
                  .add(line(experiment.name(), labels.get(group.variant()), group, subset));
            }
          }
        }
      }
      experiment
          .groups()
          .forEach(group -> lines.getOrDefault(place(group), List.of()).forEach(csv::append));
    }
    return csv.toString();
  }

  private static List<Object> place(Group group) {
    return List.of(group.variant(), group.time(), String.valueOf(group.state()), group.noise());
  }

  private static String line(
      String experiment, @Nullable String method, Group group, @Nullable String subset) {
    Box box = Objects.requireNonNull(group.box(Sample::infidelity));
    List<@Nullable Object> line =
        new ArrayList<>(
            Arrays.asList(
                experiment,
                method,
                group.time(),
                group.state(),
                group.noise().others().isEmpty()
                    ? group.noise().errorRate()
                    : group.noise().label(),
                group.samples().size()));
    DoubleStream.of(
            box.mean(),
            box.median(),
            box.q1(),
            box.q3(),
            box.lowerWhisker(),
            box.upperWhisker(),
            group.all().meanOfAll(Sample::controlInfidelity),
            group.all().meanOfAll(Sample::processFidelity),
            group.all().meanOfAll(Sample::cnots),
            group.all().meanOfAll(Sample::stateFidelity),
            group.all().meanOfAll(Sample::noiselessStateFidelity),
            group.all().meanOfAll(Sample::controlStateFidelity))
        .forEach(value -> line.add(Double.isNaN(value) ? null : Numbers.fixed(value, 6)));
    line.add(group.noise().device());
    line.add(subset);
    return Csv.line(line) + '\n';
  }
}

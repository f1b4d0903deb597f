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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers behind the box plots, one line for each box. Lines that differ only in their method
 * are over the same Hamiltonians. Where no outcomes were simulated, the lines have the local
 * fidelity and no box.
 */
final class SummaryCsv {
  private static final String HEADER =
      "experiment,method,time,initial_state,error_rate,n,mean,median,q1,q3,lower_whisker,upper_whisker,control,process_fidelity,cnots,state_fidelity,noiseless_state_fidelity,control_state_fidelity,device,subset,local_fidelity,control_local_fidelity\n";

  private SummaryCsv() {}

  static String of(Findings findings) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (Experiment experiment : findings.experiments().values()) {
      Map<List<Object>, List<String>> lines = new HashMap<>();
      for (Experiment onDevice : experiment.byDevice()) {
        Map<Variant, String> labels = onDevice.labels();
        for (double time : onDevice.times()) {
          Experiment atOneTime = onDevice.at(time);
          for (MeansRow row :
              MeansRow.of(
                  atOneTime,
                  atOneTime.has(Sample::infidelity) ? Sample::infidelity : Sample::localFidelity)) {
            String subset = row.depth() == 0 ? null : labels.get(row.cohort().owner());
            for (Group group : row.cohort().members().groups()) {
              lines
                  .computeIfAbsent(place(group), unseen -> new ArrayList<>())
                  .add(line(onDevice, labels.get(group.variant()), group, subset));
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
      Experiment onDevice, @Nullable String method, Group group, @Nullable String subset) {
    Optional<Box> box = Optional.ofNullable(group.box(Sample::infidelity));
    List<@Nullable Object> line =
        new ArrayList<>(
            Arrays.asList(
                onDevice.name(),
                method,
                group.time(),
                group.state(),
                group.noise().others().isEmpty()
                    ? group.noise().errorRate()
                    : group.noise().label(),
                group.samples().size()));
    Stream.<Function<Box, Double>>of(
            Box::mean, Box::median, Box::q1, Box::q3, Box::lowerWhisker, Box::upperWhisker)
        .forEach(part -> line.add(field(box.map(part).orElse(Double.NaN))));
    Consumer<ToDoubleFunction<Sample>> addMean =
        score -> line.add(field(group.all().meanOfAll(score)));
    Stream.<ToDoubleFunction<Sample>>of(
            Sample::controlInfidelity,
            Sample::processFidelity,
            Sample::cnots,
            Sample::stateFidelity,
            Sample::noiselessStateFidelity,
            Sample::controlStateFidelity)
        .forEach(addMean);
    line.add(onDevice.deviceName());
    line.add(subset);
    addMean.accept(Sample::localFidelity);
    addMean.accept(Sample::controlLocalFidelity);
    return Csv.line(line) + '\n';
  }

  private static @Nullable String field(double value) {
    return Double.isNaN(value) ? null : Numbers.fixed(value, 6);
  }
}

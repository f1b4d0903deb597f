package dev.trotterbench.jobs.figures;

import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.HardwareRun;
import dev.trotterbench.jobs.findings.MachineRuns;
import dev.trotterbench.jobs.findings.NoiseSetting;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;

/** Box plots of an experiment at one time. */
public final class BoxFigures {
  /** Above this many boxes in a panel, each panel takes the whole width. */
  private static final int BOXES_IN_NARROW_PANEL = 20;

  private static final double MIN_SPAN = 0.001;

  private BoxFigures() {}

  /**
   * The paper's figure: a panel for each initial state, and the methods side by side at each rate.
   */
  public static Figure infidelity(Experiment atOneTime, List<MachineRuns> machines) {
    return byState(
        atOneTime, "Hellinger infidelity", Sample::infidelity, Sample::controlInfidelity, machines);
  }

  /** The paper's figure, for the measure by which methods are ranked. */
  public static Figure stateFidelity(Experiment atOneTime) {
    return byState(
        atOneTime,
        "State fidelity",
        Sample::stateFidelity,
        Sample::controlStateFidelity,
        List.of());
  }

  /** The same, where state fidelity is out of reach. */
  public static Figure localFidelity(Experiment atOneTime) {
    return byState(
        atOneTime,
        "Local fidelity",
        Sample::localFidelity,
        Sample::controlLocalFidelity,
        List.of());
  }

  private static Figure byState(
      Experiment atOneTime,
      String label,
      ToDoubleFunction<Sample> figure,
      ToDoubleFunction<Sample> control,
      List<MachineRuns> machines) {
    List<Variant> variants = atOneTime.variants();
    List<NoiseSetting> settings = atOneTime.noiseSettings();
    List<JFreeChart> charts = new ArrayList<>();
    boolean anyBox = false;
    for (String state : atOneTime.states()) {
      BoxPanel panel = new BoxPanel();
      for (NoiseSetting noise : settings) {
        panel.addCategory(
            noise.label(),
            variants.stream().map(variant -> atOneTime.find(variant, state, noise)).toList(),
            figure,
            atOneTime.where(group -> group.isAt(state, noise)).all().meanOfAll(control));
      }
      for (MachineRuns machine : machines) {
        Shape shape = Style.machineMark(machines.indexOf(machine));
        int category = settings.indexOf(machine.over());
        for (HardwareRun run : machine.runs()) {
          if (run.state().equals(state)) {
            int method = variants.indexOf(run.variant());
            panel.add(new BoxPanel.Marker(method, category, run.infidelity(), shape));
          }
        }
      }
      charts.add(panel.chart(Legend.drawable(state), "Two-qubit error rate", label, MIN_SPAN));
      anyBox |= panel.hasBoxes();
    }
    List<LegendItem> legend = legend(atOneTime, anyBox);
    legend.add(Legend.line("doing nothing (mean)", Style.DASHED, Style.INK));
    machines.forEach(
        machine ->
            legend.add(
                Legend.mark(
                    machine.backend(), Style.machineMark(machines.indexOf(machine)), Style.INK)));
    int columns = charts.size() == 4 ? 2 : 3;
    return new Figure(
        charts, variants.size() * settings.size() > BOXES_IN_NARROW_PANEL ? 1 : columns, legend);
  }

  /** Process fidelity and CNOT counts of {@link Experiment#byCircuit}. */
  public static Figure circuits(Experiment circuits) {
    List<Optional<Group>> groups = firstGroups(circuits, circuits.variants());
    List<JFreeChart> charts = new ArrayList<>();
    if (circuits.groups().stream()
        .anyMatch(group -> Double.isFinite(group.all().meanOfAll(Sample::processFidelity)))) {
      BoxPanel fidelity = new BoxPanel();
      fidelity.addCategory("", groups, Sample::processFidelity, Double.NaN);
      charts.add(fidelity.chart("Trotter error alone", "", "Process fidelity", 1));
    }
    BoxPanel cnots = new BoxPanel();
    cnots.addCategory("", groups, Sample::cnots, Double.NaN);
    charts.add(cnots.chart("Circuit size", "", "CNOTs", 1));
    return new Figure(charts, 2, legend(circuits, cnots.hasBoxes()));
  }

  /** The size of each method's circuits, with the devices side by side. */
  public static Figure devices(Experiment atOneTime) {
    List<Variant> variants = atOneTime.variants();
    BoxPanel cnots = new BoxPanel();
    BoxPanel depth = new BoxPanel();
    for (Experiment part : atOneTime.byDevice()) {
      String name = Legend.drawable(part.deviceName());
      List<Optional<Group>> groups = firstGroups(part.byCircuit(), variants);
      cnots.addCategory(name, groups, Sample::cnots, Double.NaN);
      depth.addCategory(name, groups, Sample::twoQubitDepth, Double.NaN);
    }
    return new Figure(
        List.of(
            cnots.chart("Gates", "Device", "CNOTs", 1),
            depth.chart("Depth", "Device", "Two-qubit depth", 1)),
        2,
        legend(atOneTime, cnots.hasBoxes()));
  }

  private static List<Optional<Group>> firstGroups(Experiment circuits, List<Variant> variants) {
    return variants.stream().map(one -> circuits.of(one).groups().stream().findFirst()).toList();
  }

  private static List<LegendItem> legend(Experiment experiment, boolean anyBox) {
    List<LegendItem> legend = Legend.swatches(experiment);
    if (anyBox) {
      legend.add(Legend.line("median", Style.BOLD, Style.INK));
      legend.add(Legend.line("mean", Style.DOTTED, Style.INK));
    }
    return legend;
  }
}

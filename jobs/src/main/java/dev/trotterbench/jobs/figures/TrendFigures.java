package dev.trotterbench.jobs.figures;

import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import dev.trotterbench.workbench.grid.Axes;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Figures of one quantity against another. Lines and marks differ in shape as well as colour. */
public final class TrendFigures {
  private static final String PERMUTATION = "clique-permutation-";
  private static final List<Stroke> STROKES =
      List.of(
          Style.dashed(2.4f, 1000, 0),
          Style.dashed(2.4f, 8, 5),
          Style.dashed(2.4f, 2.4f, 3),
          Style.dashed(2.4f, 12, 3, 3, 3));

  private TrendFigures() {}

  public static Figure fidelityOverTime(
      Experiment experiment, Map<String, Predicate<Sample>> panels) {
    Supplier<ValueAxis> axis =
        () -> {
          NumberAxis fidelity = Style.numberAxis("Process fidelity");
          fidelity.setRange(-0.02, 1.04);
          return fidelity;
        };
    return overTime(experiment, panels, axis, Sample::processFidelity);
  }

  /** On a logarithmic scale, since a poor ordering needs many times the gates of a good one. */
  public static Figure cnotsOverTime(Experiment experiment, Map<String, Predicate<Sample>> panels) {
    Supplier<ValueAxis> axis =
        () -> {
          LogAxis cnots = Style.styled(new LogAxis("CNOTs"));
          cnots.setBase(2);
          cnots.setSmallestValue(1);
          cnots.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
          cnots.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
          return cnots;
        };
    return overTime(experiment, panels, axis, Sample::cnots);
  }

  /**
   * A panel for each titled choice of Hamiltonians. Clique permutations are grey, as in the paper.
   */
  private static Figure overTime(
      Experiment experiment,
      Map<String, Predicate<Sample>> panels,
      Supplier<ValueAxis> axis,
      ToDoubleFunction<Sample> figure) {
    List<Variant> variants = experiment.variants();
    List<Variant> coloured =
        variants.stream().filter(variant -> !variant.ordering().startsWith(PERMUTATION)).toList();
    List<JFreeChart> charts = new ArrayList<>();
    panels.forEach(
        (title, chosen) -> {
          XYSeriesCollection lines = new XYSeriesCollection();
          XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
          renderer.setDrawSeriesLineAsPath(true);
          for (Variant variant : variants) {
            int series = lines.getSeriesCount();
            int rank = coloured.indexOf(variant);
            XYSeries line = new XYSeries(series);
            experiment.curve(variant, chosen, figure).points().forEach(line::add);
            lines.addSeries(line);
            renderer.setSeriesPaint(series, rank < 0 ? Style.MUTED : Style.colour(rank));
            renderer.setSeriesStroke(series, rank < 0 ? Style.THIN : stroke(rank));
          }
          XYPlot plot = Style.xyPlot(lines, renderer, "Time", axis.get());
          plot.getDomainAxis().setUpperMargin(0);
          charts.add(Style.panel(Legend.drawable(title), plot));
        });
    List<LegendItem> legend = new ArrayList<>();
    for (Variant variant : coloured) {
      legend.add(
          Legend.line(
              experiment.label(variant), stroke(legend.size()), Style.colour(legend.size())));
    }
    if (coloured.size() < variants.size()) {
      legend.add(Legend.line("each order of the cliques", Style.THIN, Style.MUTED));
    }
    return new Figure(charts, 2, legend);
  }

  /** The saving from cancellation against the number of terms; equal sizes are averaged. */
  public static Figure gateReduction(Experiment circuits) {
    List<Variant> variants = circuits.variants();
    XYSeriesCollection points = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    List<LegendItem> legend = new ArrayList<>();
    for (Variant variant : variants) {
      int series = legend.size();
      XYSeries marks = new XYSeries(series);
      circuits
          .of(variant)
          .samples()
          .filter(sample -> sample.uncancelledCnots() > 0)
          .collect(
              Collectors.groupingBy(
                  Sample::terms, Collectors.averagingDouble(Sample::gateReduction)))
          .forEach(marks::add);
      points.addSeries(marks);
      Color colour = Style.colour(series);
      Shape mark = Style.mark(series);
      renderer.setSeriesPaint(series, colour);
      renderer.setSeriesShape(series, mark);
      legend.add(Legend.mark(circuits.label(variant), mark, colour));
    }
    XYPlot plot =
        Style.xyPlot(points, renderer, "Pauli terms", Style.numberAxis("CNOTs saved (%)"));
    return new Figure(List.of(Style.panel("Gate reduction", plot)), 1, legend);
  }

  /** A mark for each method; clique permutations go by their numbers. */
  public static Figure normalisedFidelity(Experiment experiment) {
    List<Variant> variants = experiment.variants();
    DefaultCategoryDataset values = new DefaultCategoryDataset();
    List<Variant> kinds = variants.stream().map(TrendFigures::kind).distinct().toList();
    for (Variant variant : variants) {
      boolean permuted = variant.ordering().startsWith(PERMUTATION);
      double fidelity = experiment.normalisedFidelity(variant, sample -> true);
      values.addValue(
          Double.isNaN(fidelity) ? null : Double.valueOf(fidelity),
          permuted ? kind(variant).labelAmong(kinds) : "",
          permuted
              ? variant.ordering().replace(PERMUTATION, "order ")
              : Legend.drawable(experiment.label(variant)));
    }
    LineAndShapeRenderer renderer = new LineAndShapeRenderer(false, true);
    List<LegendItem> legend = new ArrayList<>();
    for (int series = 0; series < values.getRowCount(); series++) {
      renderer.setSeriesPaint(series, Style.colour(series));
      renderer.setSeriesShape(series, Style.mark(series));
      String name = values.getRowKey(series).toString();
      if (!name.isEmpty()) {
        legend.add(Legend.mark(name, Style.mark(series), Style.colour(series)));
      }
    }
    CategoryAxis methods = Style.styled(new CategoryAxis());
    methods.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
    NumberAxis fidelity = Style.numberAxis("Normalised fidelity");
    fidelity.setAutoRangeIncludesZero(false);
    CategoryPlot plot = Style.categoryPlot(values, methods, fidelity, renderer);
    return new Figure(List.of(Style.panel("Fidelity over all times", plot)), 1, legend);
  }

  /** All permutations of one cover's cliques are of one kind. */
  private static Variant kind(Variant variant) {
    return variant.ordering().startsWith(PERMUTATION)
        ? new Variant(variant.place().with(Axes.ORDERING, "cliques"), variant.revision())
        : variant;
  }

  private static Stroke stroke(int rank) {
    return STROKES.get(rank % STROKES.size());
  }
}

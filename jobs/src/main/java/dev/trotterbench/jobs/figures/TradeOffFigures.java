package dev.trotterbench.jobs.figures;

import dev.trotterbench.jobs.findings.Experiment;
import dev.trotterbench.jobs.findings.ParetoFront;
import dev.trotterbench.jobs.findings.Ranking;
import dev.trotterbench.jobs.findings.Sample;
import dev.trotterbench.jobs.findings.Variant;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Figures of what a method pays in Trotter error against what it pays in gates and noise. */
public final class TradeOffFigures {
  private static final int MAX_PANELS = 8;
  private static final int MAX_COLUMNS = 4;

  private TradeOffFigures() {}

  /** A panel for each ranking's noise setting, and in it a bar of two parts for each method. */
  public static Figure loss(Experiment drawn, List<Ranking> rankings) {
    int count = Math.min(MAX_PANELS, rankings.size());
    List<JFreeChart> panels = new ArrayList<>();
    List<CategoryPlot> plots = new ArrayList<>();
    Range shared = new Range(0, 1e-4);
    for (int i = 0; i < count; i++) {
      Ranking ranking = rankings.get(i * (rankings.size() - 1) / Math.max(1, count - 1));
      CategoryPlot plot = lossPlot(drawn.variants(), ranking);
      shared = Range.combine(shared, plot.getDataRange(plot.getRangeAxis()));
      if (Double.isFinite(ranking.control())) {
        plot.addRangeMarker(new ValueMarker(1 - ranking.control(), Style.INK, Style.DASHED));
        shared = Range.expandToInclude(shared, 1 - ranking.control());
      }
      plots.add(plot);
      panels.add(Style.panel(ranking.noise().label(), plot));
    }
    for (CategoryPlot plot : plots) {
      plot.getRangeAxis().setRange(Range.expand(shared, 0, 0.05));
    }
    List<LegendItem> legend = Legend.swatches(drawn);
    legend.add(Legend.swatch("solid: Trotter error", Color.GRAY));
    legend.add(Legend.swatch("pale: noise", Style.pale(Color.GRAY)));
    legend.add(Legend.line("doing nothing", Style.DASHED, Style.INK));
    return new Figure(panels, MAX_COLUMNS, legend);
  }

  private static CategoryPlot lossPlot(List<Variant> variants, Ranking ranking) {
    DefaultCategoryDataset parts = new DefaultCategoryDataset();
    for (int method = 0; method < variants.size(); method++) {
      Optional<Ranking.Entry> entry = ranking.find(variants.get(method));
      double noisy = entry.map(Ranking.Entry::mean).orElse(1.0);
      double noiseless =
          entry.map(found -> found.samples().mean(Sample::noiselessStateFidelity)).orElse(1.0);
      parts.addValue(1 - noiseless, "Trotter error", Integer.valueOf(method));
      parts.addValue(noiseless - noisy, "noise", Integer.valueOf(method));
    }
    // The legend names the methods; the blank label only keeps its distance.
    CategoryAxis methods = Style.styled(new CategoryAxis(" "));
    methods.setTickLabelsVisible(false);
    return Style.categoryPlot(parts, methods, Style.numberAxis("Fidelity lost"), new TwoToneBars());
  }

  /** Each method in its own colour, which is pale in the upper part. */
  private static final class TwoToneBars extends StackedBarRenderer {
    private static final long serialVersionUID = 1L;

    TwoToneBars() {
      setBarPainter(new StandardBarPainter());
      setShadowVisible(false);
      setDrawBarOutline(true);
      setDefaultOutlinePaint(Style.INK);
      setDefaultOutlineStroke(Style.THIN);
      setMaximumBarWidth(0.25);
    }

    @Override
    public Paint getItemPaint(int part, int method) {
      return part == 0 ? Style.colour(method) : Style.pale(Style.colour(method));
    }
  }

  /**
   * A mark for each method whose error is known, and a staircase through those that no other beats.
   * A beaten method is grey unless it is among the drawn ones.
   */
  public static Figure pareto(Experiment drawn, ParetoFront front) {
    Map<Variant, String> labels = new HashMap<>(front.cohort().members().labels());
    labels.putAll(drawn.labels());
    List<Variant> variants =
        Stream.concat(
                drawn.variants().stream(), front.unbeaten().stream().map(ParetoFront.Mean::variant))
            .distinct()
            .toList();
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    List<LegendItem> legend = new ArrayList<>();
    List<ParetoFront.Mean> points = new ArrayList<>(front.points());
    points.removeIf(point -> !point.hasError());
    points.sort(Comparator.comparingInt(point -> variants.indexOf(point.variant())));
    for (ParetoFront.Mean point : points) {
      int method = variants.indexOf(point.variant());
      XYSeries mark = new XYSeries(data.getSeriesCount());
      mark.add(point.noise(), point.error().value());
      Shape shape =
          method < 0
              ? Style.mark(0)
              : AffineTransform.getScaleInstance(2, 2).createTransformedShape(Style.mark(method));
      Color colour = method < 0 ? Style.MUTED : Style.colour(method);
      renderer.setSeriesPaint(data.getSeriesCount(), colour);
      renderer.setSeriesShape(data.getSeriesCount(), shape);
      data.addSeries(mark);
      if (method >= 0) {
        legend.add(Legend.mark(Objects.requireNonNull(labels.get(point.variant())), shape, colour));
      }
    }
    if (legend.size() < points.size()) {
      legend.add(Legend.mark("other methods", Style.mark(0), Style.MUTED));
    }
    double right =
        1.08
            * points.stream()
                .mapToDouble(ParetoFront.Mean::noise)
                .reduce(front.isCalibrated() ? 1e-4 : 1, Math::max);
    double top =
        1.15 * points.stream().mapToDouble(point -> point.error().value()).reduce(1e-4, Math::max);
    int line = data.getSeriesCount();
    data.addSeries(
        staircase(
            front.unbeaten().stream().filter(ParetoFront.Mean::hasError).toList(), right, top));
    renderer.setSeriesLinesVisible(line, true);
    renderer.setSeriesShapesVisible(line, false);
    renderer.setSeriesPaint(line, Style.MUTED);
    renderer.setSeriesStroke(line, Style.BOLD);
    legend.add(Legend.line("Pareto front", Style.BOLD, Style.MUTED));
    XYPlot plot =
        Style.xyPlot(
            data,
            renderer,
            front.isCalibrated() ? "−ln(chance of no error)" : "Mean CNOTs",
            Style.numberAxis("1 − process fidelity" + (front.isEstimated() ? " (estimate)" : "")));
    plot.getDomainAxis().setRange(-0.01 * right, right);
    plot.getRangeAxis().setRange(-0.04 * top, top);
    return new Figure(List.of(Style.panel("Noise against Trotter error", plot)), 1, legend);
  }

  private static XYSeries staircase(List<ParetoFront.Mean> unbeaten, double right, double top) {
    XYSeries stairs = new XYSeries(-1, false);
    double level = top;
    for (ParetoFront.Mean point : unbeaten) {
      stairs.add(point.noise(), level);
      level = point.error().value();
      stairs.add(point.noise(), level);
    }
    stairs.add(right, level);
    return stairs;
  }
}

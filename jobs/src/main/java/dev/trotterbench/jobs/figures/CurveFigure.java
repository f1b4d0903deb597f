package dev.trotterbench.jobs.figures;

import dev.trotterbench.jobs.findings.Estimate;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.Stroke;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Values with error bars against some quantity. An open mark has not converged. */
public final class CurveFigure {
  /** Each name has one colour in all the panels, and those that are not joined are markers. */
  public record Line(String name, boolean isJoined, List<Dot> dots) {}

  /** A value and where it stands on the horizontal axis. */
  public record Dot(double x, Estimate value) {}

  /**
   * One plot.
   *
   * @param title its parts
   */
  public record Panel(List<String> title, String across, String up, List<Line> lines) {}

  private static final List<Color> COLOURS =
      List.of(
          Style.INK,
          Style.colour(4),
          Style.colour(5),
          Style.colour(2),
          Style.colour(3),
          Style.colour(0));
  private static final List<Stroke> STROKES =
      List.of(Style.BOLD, Style.dashed(1.6f, 6, 3), Style.BOLD);

  private final List<String> names;
  private final Map<Integer, LegendItem> legend = new TreeMap<>();

  private CurveFigure(List<Panel> panels) {
    names =
        panels.stream().flatMap(panel -> panel.lines.stream()).map(Line::name).distinct().toList();
  }

  public static Figure of(List<Panel> panels) {
    CurveFigure figure = new CurveFigure(panels);
    List<JFreeChart> charts = panels.stream().map(figure::chart).toList();
    return new Figure(charts, 2, List.copyOf(figure.legend.values()));
  }

  private JFreeChart chart(Panel panel) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    OpenMarks renderer = new OpenMarks();
    boolean isWhole = true;
    for (Line line : panel.lines) {
      int series = data.getSeriesCount();
      YIntervalSeries values = new YIntervalSeries(series, false, true);
      for (Dot dot :
          line.dots.stream()
              .filter(one -> !one.value.isMissing())
              .sorted(Comparator.comparingDouble(Dot::x))
              .toList()) {
        if (!dot.value.hasConverged()) {
          renderer.open.add(List.of(series, values.getItemCount()));
          legend.put(
              names.size(),
              new LegendItem(
                  "open mark: not converged",
                  null,
                  null,
                  null,
                  Style.mark(0),
                  Color.WHITE,
                  Style.THIN,
                  Style.INK));
        }
        double y = dot.value.value();
        values.add(dot.x, y, y - dot.value.bar(), y + dot.value.bar());
        isWhole &= dot.x == Math.rint(dot.x);
      }
      data.addSeries(values);
      if (!values.isEmpty()) {
        style(renderer, series, line);
      }
    }
    NumberAxis up = Style.numberAxis(Legend.drawable(panel.up));

    XYPlot plot = Style.xyPlot(data, renderer, Legend.drawable(panel.across), up);
    for (NumberAxis axis : List.of(up, (NumberAxis) plot.getDomainAxis())) {
      axis.setAutoRangeIncludesZero(false);
      axis.setAutoRangeStickyZero(false);
    }
    plot.getDomainAxis().setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
    if (isWhole) {
      plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    return Style.panel(
        panel.title.stream().map(Legend::drawable).collect(Collectors.joining(", ")), plot);
  }

  private void style(OpenMarks renderer, int series, Line line) {
    int index = names.indexOf(line.name);
    Color colour = COLOURS.get(index % COLOURS.size());
    Shape mark = line.isJoined ? Style.mark(index) : Style.machineMark(index + 1);
    renderer.setSeriesPaint(series, colour);
    renderer.setSeriesShape(series, mark);
    renderer.setSeriesStroke(series, STROKES.get(index % STROKES.size()));
    renderer.setSeriesLinesVisible(series, line.isJoined);
    legend.put(index, Legend.mark(line.name, mark, colour));
  }

  private static final class OpenMarks extends XYErrorRenderer {
    private static final long serialVersionUID = 1L;

    /** Each is a series and an item. */
    private final transient Set<List<Integer>> open = new HashSet<>();

    OpenMarks() {
      setDrawXError(false);
      setErrorStroke(Style.THIN);
      setUseFillPaint(true);
      setDrawSeriesLineAsPath(true);
    }

    @Override
    public Paint getItemFillPaint(int series, int item) {
      return open.contains(List.of(series, item)) ? Color.WHITE : getItemPaint(series, item);
    }
  }
}

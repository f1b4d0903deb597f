package dev.trotterbench.jobs.figures;

import dev.trotterbench.device.CouplingGraph;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;

/** A device's graph, with the qubits on which a circuit starts. */
public final class PlacementFigure {
  /** In lengths of an edge. */
  private static final double USED_RADIUS = 0.42;

  private static final double IDLE_RADIUS = 0.14;

  /** Only so many edges around the circuit are drawn, which keeps its numbers legible. */
  private static final int SURROUNDINGS = 6;

  private static final int MOST_NUMBERED = 150;
  private static final Color DATA = Style.pale(Style.colour(2));

  /** The layout gives the data qubits' places, and then any ancillas'. */
  public record Placement(
      String title, CouplingGraph graph, List<Integer> layout, int dataQubits) {}

  private PlacementFigure() {}

  public static Figure of(List<Placement> placements) {

    return new Figure(
        placements.stream().map(PlacementFigure::panel).toList(),
        3,
        List.of(
            Legend.swatch("data qubit", DATA),
            Legend.swatch("ancilla", Style.colour(0)),
            Legend.swatch("other qubits nearby", Style.MUTED)));
  }

  private static JFreeChart panel(Placement placement) {
    List<Integer> shown = nearby(placement);
    CouplingGraph graph = placement.graph.among(shown);
    List<Point2D> points = GraphLayout.of(graph);
    XYPlot plot = new BlankPlot(points);
    for (CouplingGraph.Edge edge : graph.edges()) {
      Point2D from = points.get(edge.low());
      Point2D to = points.get(edge.high());
      plot.addAnnotation(
          new XYLineAnnotation(
              from.getX(), from.getY(), to.getX(), to.getY(), Style.BOLD, Style.MUTED));
    }
    for (int i = 0; i < shown.size(); i++) {
      int logical = placement.layout.indexOf(shown.get(i));
      double radius = logical < 0 ? IDLE_RADIUS : USED_RADIUS;
      Point2D at = points.get(i);
      Color colour =
          logical < 0 ? Style.MUTED : logical < placement.dataQubits ? DATA : Style.colour(0);
      plot.addAnnotation(
          new XYShapeAnnotation(
              new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius),
              null,
              null,
              colour));
      if (logical >= 0 && logical < placement.dataQubits && shown.size() <= MOST_NUMBERED) {
        XYTextAnnotation number =
            new XYTextAnnotation(Integer.toString(logical), at.getX(), at.getY());
        number.setFont(Style.TEXT);
        plot.addAnnotation(number);
      }
    }
    return Style.panel(Legend.drawable(placement.title), plot);
  }

  /** The qubits near the circuit, as far as they are joined to its first through each other. */
  private static List<Integer> nearby(Placement placement) {
    Set<Integer> near = new LinkedHashSet<>(placement.layout);
    for (int round = 0; round < SURROUNDINGS; round++) {
      List.copyOf(near)
          .forEach(qubit -> IntStream.of(placement.graph.neighbours(qubit)).forEach(near::add));
    }
    List<Integer> members = List.copyOf(near);
    int[] distances = placement.graph.among(members).distancesFrom(0);
    return IntStream.range(0, members.size())
        .filter(i -> distances[i] != CouplingGraph.APART)
        .mapToObj(members::get)
        .sorted()
        .toList();
  }

  /** With one scale across and up in a panel of any shape, so that circles stay round. */
  private static final class BlankPlot extends XYPlot {
    private static final long serialVersionUID = 1L;
    private final Rectangle2D.Double bounds;

    BlankPlot(List<Point2D> points) {
      super(
          new XYSeriesCollection(),
          new NumberAxis(),
          new NumberAxis(),
          new XYLineAndShapeRenderer());
      bounds = new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
      points.forEach(bounds::add);
      getDomainAxis().setVisible(false);
      getRangeAxis().setVisible(false);
      setDomainGridlinesVisible(false);
      setRangeGridlinesVisible(false);
    }

    @Override
    public void draw(
        Graphics2D graphics,
        Rectangle2D area,
        Point2D anchor,
        PlotState parent,
        PlotRenderingInfo info) {
      double shape = (area.getWidth() - 16) / (area.getHeight() - 8);
      double reach = 1 + Math.max(2, Math.max(bounds.height, bounds.width / shape) / 2);
      getDomainAxis()
          .setRange(bounds.getCenterX() - reach * shape, bounds.getCenterX() + reach * shape);
      getRangeAxis().setRange(bounds.getCenterY() - reach, bounds.getCenterY() + reach);
      super.draw(graphics, area, anchor, parent, info);
    }
  }
}

package dev.trotterbench.jobs.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;

/** The look that all figures share. */
final class Style {
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Color INK = new Color(0x222222);
  static final Color GRID = new Color(0xe4e4e4);
  static final Color MUTED = new Color(0xaaaaaa);
  static final Stroke THIN = new BasicStroke(0.8f);
  static final Stroke BOLD = new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  static final Stroke DOTTED = dashed(1.6f, 1.6f, 1.6f);
  static final Stroke DASHED = dashed(1.2f, 6, 3);

  /** Six of Okabe and Ito's colours and two of Tol's, which are meant for colour-blind readers. */
  private static final int[] PALETTE = {
    0xe69f00, 0x56b4e9, 0x009e73, 0xcc79a7, 0x0072b2, 0xd55e00, 0xaa4499, 0x999933
  };

  private static final List<Shape> MARKS =
      List.of(
          new Ellipse2D.Double(-3, -3, 6, 6),
          new Rectangle2D.Double(-2.7, -2.7, 5.4, 5.4),
          ShapeUtils.createUpTriangle(3.5f),
          ShapeUtils.createDiamond(3.8f));

  private Style() {}

  static Shape mark(int series) {
    return MARKS.get(series % MARKS.size());
  }

  /** Larger than a simulated point, and never round. */
  static Shape machineMark(int machine) {
    return List.of(
            ShapeUtils.createDiamond(5f),
            ShapeUtils.createUpTriangle(5f),
            ShapeUtils.createDownTriangle(5f),
            new Rectangle2D.Double(-4, -4, 8, 8))
        .get(machine % 4);
  }

  /** Past the eighth, the colours return, each round darker. Paler ones would be lost on white. */
  static Color colour(int series) {
    Color colour = new Color(PALETTE[series % PALETTE.length]);
    for (int round = 0; round < series / PALETTE.length % 3; round++) {
      colour = colour.darker();
    }
    return colour;
  }

  static Color pale(Color colour) {
    return new Color(pale(colour.getRed()), pale(colour.getGreen()), pale(colour.getBlue()));
  }

  private static int pale(int channel) {
    return 255 - (255 - channel) / 3;
  }

  static Stroke dashed(float width, float... pattern) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  static NumberAxis numberAxis(String label) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setNumberFormatOverride(
        new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setTickLabelInsets(new RectangleInsets(5, 4, 5, 4));
    axis.setAutoRangeMinimumSize(1e-4);
    return axis;
  }

  static <T extends Axis> T styled(T axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT.deriveFont(11f));
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    axis.setAxisLineVisible(false);
    return axis;
  }

  static XYPlot xyPlot(
      XYDataset data, XYLineAndShapeRenderer renderer, String across, ValueAxis values) {
    XYPlot plot = new XYPlot(data, numberAxis(across), values, renderer);
    // JFreeChart spaces ticks by the labels at the ends, which are often the shortest.
    plot.getDomainAxis().setTickLabelInsets(new RectangleInsets(2, 24, 2, 24));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(THIN);
    return plot;
  }

  static CategoryPlot categoryPlot(
      CategoryDataset data, CategoryAxis across, ValueAxis values, CategoryItemRenderer renderer) {
    CategoryPlot plot = new CategoryPlot(data, across, values, renderer);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(THIN);
    return plot;
  }

  static JFreeChart panel(String title, Plot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(INK);
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 13f), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 0, 2));
    return chart;
  }
}

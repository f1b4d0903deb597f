package dev.trotterbench.jobs.figures;

import dev.trotterbench.jobs.findings.Box;
import dev.trotterbench.jobs.findings.Group;
import dev.trotterbench.jobs.findings.Sample;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;

/** One panel of a box plot under construction: categories side by side, each with every method. */
final class BoxPanel {
  /** Quartiles of fewer values than this would suggest a distribution that nobody has seen. */
  private static final int MIN_BOXED_VALUES = 5;

  private static final int LEVEL_LABELS = 6;
  private static final Shape POINT = new Ellipse2D.Double(-3.5, -3.5, 7, 7);

  /** It has a median only because JFreeChart draws nothing at all for a dataset of nulls. */
  private static final BoxAndWhiskerItem NO_BOX =
      new BoxAndWhiskerItem((Number) null, 0, null, null, null, null, null, null, List.of());

  /** A single value, drawn in its method's colour where that method's box stands. */
  record Marker(int method, int category, double value, Shape shape) {}

  private final DefaultBoxAndWhiskerCategoryDataset boxes =
      new DefaultBoxAndWhiskerCategoryDataset();
  private final List<Marker> markers = new ArrayList<>();
  private final List<Double> controls = new ArrayList<>();
  private double highest;
  private boolean hasBoxes;

  /**
   * There is a group, or none, for each method. One that lacks the figure for some Hamiltonian is
   * not drawn. The control is a dashed line, or NaN.
   */
  void addCategory(
      String name, List<Optional<Group>> groups, ToDoubleFunction<Sample> figure, double control) {
    for (int method = 0; method < groups.size(); method++) {
      Box box =
          groups
              .get(method)
              .filter(group -> Double.isFinite(group.all().meanOfAll(figure)))
              .map(group -> group.box(figure))
              .orElse(null);
      if (box != null && box.values().size() >= MIN_BOXED_VALUES) {
        boxes.add(item(box), method, name);
        box.values().forEach(this::makeRoomFor);
        hasBoxes = true;
      } else {
        boxes.add(NO_BOX, method, name);
        for (double value : box == null ? List.<Double>of() : box.values()) {
          add(new Marker(method, controls.size(), value, POINT));
        }
      }
    }
    controls.add(control);
    makeRoomFor(control);
  }

  void add(Marker marker) {
    markers.add(marker);
    makeRoomFor(marker.value);
  }

  boolean hasBoxes() {
    return hasBoxes;
  }

  /** The scale starts at zero. With no label across, the categories are not named. */
  JFreeChart chart(String title, String across, String up, double leastSpan) {
    CategoryAxis categories = Style.styled(new CategoryAxis(across));
    categories.setVisible(!across.isEmpty());
    categories.setLowerMargin(0.03);
    categories.setUpperMargin(0.03);
    if (controls.size() > LEVEL_LABELS) {
      categories.setCategoryLabelPositions(CategoryLabelPositions.UP_90);
    }
    NumberAxis values = Style.numberAxis(up);
    double span = Math.max(leastSpan, highest);
    values.setRange(-0.02 * span, 1.05 * span);
    return Style.panel(
        title,
        Style.categoryPlot(boxes, categories, values, new PaperBoxRenderer(controls, markers)));
  }

  /** JFreeChart's own range leaves the outliers out. */
  private void makeRoomFor(double value) {
    if (Double.isFinite(value)) {
      highest = Math.max(highest, value);
    }
  }

  private static BoxAndWhiskerItem item(Box box) {
    return new BoxAndWhiskerItem(
        box.mean(),
        box.median(),
        box.q1(),
        box.q3(),
        box.lowerWhisker(),
        box.upperWhisker(),
        box.lowerWhisker(),
        box.upperWhisker(),
        box.outliers());
  }
}

package dev.trotterbench.jobs.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.w3c.dom.Element;

/** Panels in rows above one legend, as SVG and as PNG. */
public final class Figure {
  private static final int WIDTH = 1020;
  private static final int PANEL_HEIGHT = 320;

  /** What is left of a phone's screen inside the page's margins. */
  private static final int NARROW_WIDTH = 350;

  /** 300 dots per inch across a two-column page. */
  private static final int PNG_SCALE = 2;

  /** Deflate's level 3, the last of its quick ones. No pixel is lost at any level. */
  private static final float FAST_COMPRESSION = 0.65f;

  private final List<JFreeChart> panels;
  private final int columns;
  private final int width;
  private final List<LegendItem> keys;
  private final LegendTitle legend;
  private final Size2D legendSize;

  Figure(List<JFreeChart> panels, int columns, List<LegendItem> keys) {
    this(panels, columns, keys, WIDTH);
  }

  private Figure(List<JFreeChart> panels, int columns, List<LegendItem> keys, int width) {
    this.panels = panels;
    this.columns = Math.min(columns, panels.size());
    this.keys = keys;
    this.width = width;
    LegendItemCollection items = new LegendItemCollection();
    keys.forEach(items::add);
    legend = new LegendTitle(() -> items);
    legend.setItemFont(Style.TEXT);
    legend.setItemPaint(Style.INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 2, 2, 14));
    Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    legendSize =
        legend.arrange(
            measuring, new RectangleConstraint(new Range(0, width), new Range(0, Short.MAX_VALUE)));
  }

  /** The same panels one above another, so that a phone need not shrink their text. */
  public Figure stacked() {
    return new Figure(panels, 1, keys, NARROW_WIDTH);
  }

  /** Whether this JVM can measure text. One on a server with no fonts installed cannot. */
  public static boolean isDrawable() {
    try {
      return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
              .createGraphics()
              .getFontMetrics(Style.TEXT)
              .stringWidth("0")
          > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }

  public byte[] png() {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PNG_SCALE, PNG_SCALE);
    draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam effort = writer.getDefaultWriteParam();
    effort.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    effort.setCompressionQuality(FAST_COMPRESSION);
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), effort);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** An svg element alone. Its ids begin with the prefix, so that several can share a page. */
  public String svg(String idPrefix) {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setPrecision(2);
    context.setComment(null);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String kind) {
            return super.generateID(idPrefix + "-" + kind);
          }
        });
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    draw(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height());
    root.setAttribute("width", Integer.toString(width));
    root.setAttribute("height", Integer.toString(height()));
    StringWriter document = new StringWriter();
    try {
      graphics.stream(root, document, false, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return document.toString().substring(document.toString().indexOf("<svg"));
  }

  private int panelsHeight() {
    return PANEL_HEIGHT * ((panels.size() + columns - 1) / columns);
  }

  private int height() {
    return panelsHeight() + (int) Math.ceil(legendSize.height) + 8;
  }

  private void draw(Graphics2D graphics) {
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, height());
    int each = width / columns;
    // Below a stack of panels, the legend would be screens away from the first.
    int top = width == NARROW_WIDTH ? height() - panelsHeight() : 0;
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      panels
          .get(i)
          .draw(
              graphics,
              new Rectangle(i % columns * each, top + row * PANEL_HEIGHT, each, PANEL_HEIGHT));
    }
    legend.draw(
        graphics,
        new Rectangle2D.Double(
            (width - legendSize.width) / 2,
            top > 0 ? 0 : panelsHeight(),
            legendSize.width,
            legendSize.height));
  }
}

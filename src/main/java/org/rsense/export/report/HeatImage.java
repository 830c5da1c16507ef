package org.rsense.export.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.game.Point;

/** A square for each target, in one PNG: a city's worth of SVG shapes would take seconds. */
final class HeatImage {
  /** Enough pixels that a target off the grid is drawn where it is. */
  private static final int LEAST_PIXELS_ACROSS = 900;

  private static final int MOST_PIXELS_ACROSS = 3000;

  private final BufferedImage image;
  private final int pixelsPerTarget;
  private final double pixel;
  private final double left;
  private final double top;

  /** Lines the pixels up with the grid that {@code anchor} is on. */
  HeatImage(Envelope bounds, double spacing, Point anchor) {
    double side = Math.max(spacing, bounds.maxExtent() / MOST_PIXELS_ACROSS);
    pixelsPerTarget = (int) Math.ceil(LEAST_PIXELS_ACROSS * side / bounds.maxExtent());
    pixel = side / pixelsPerTarget;
    double west = anchor.x() - side / 2;
    double north = anchor.y() + side / 2;
    left = west - pixel * Math.ceil((west - bounds.getMinX()) / pixel);
    top = north + pixel * Math.ceil((bounds.getMaxY() - north) / pixel);
    image =
        new BufferedImage(
            (int) Math.ceil((bounds.getMaxX() - left) / pixel),
            (int) Math.ceil((top - bounds.getMinY()) / pixel),
            BufferedImage.TYPE_INT_ARGB);
  }

  void paint(Point target, int rgb) {
    int column = (int) Math.round((target.x() - left) / pixel - pixelsPerTarget / 2.0);
    int row = (int) Math.round((top - target.y()) / pixel - pixelsPerTarget / 2.0);
    for (int x = Math.max(0, column);
        x < Math.min(image.getWidth(), column + pixelsPerTarget);
        x++) {
      for (int y = Math.max(0, row); y < Math.min(image.getHeight(), row + pixelsPerTarget); y++) {
        image.setRGB(x, y, 0xff000000 | rgb);
      }
    }
  }

  void drawOn(Drawing map) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    map.add(
        Html.of(
            "<image x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"%.1f\""
                + " href=\"data:image/png;base64,%s\"/>\n",
            map.x(left),
            map.y(top),
            map.length(pixel * image.getWidth()),
            map.length(pixel * image.getHeight()),
            Base64.getEncoder().encodeToString(png.toByteArray())));
  }
}

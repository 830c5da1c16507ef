package org.rsense.export.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.export.page.ColourScale;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.input.Words;
import org.rsense.world.Terrain;

/** Draws the terrain's lines of equal height, by marching squares. */
final class Contours {
  private static final int SQUARES_ACROSS = 120;
  private static final int MOST_LEVELS = 20;

  private Contours() {}

  static void draw(Drawing map, Terrain terrain) {
    Envelope box = map.bounds().intersection(terrain.extent());
    double side = map.bounds().maxExtent() / SQUARES_ACROSS;
    List<Coordinate[]> squares = new ArrayList<>();
    for (int column = 0; (column + 1) * side <= box.getWidth(); column++) {
      for (int row = 0; (row + 1) * side <= box.getHeight(); row++) {
        double x = box.getMinX() + column * side;
        double y = box.getMinY() + row * side;
        squares.add(
            new Coordinate[] {
              on(terrain, x, y),
              on(terrain, x + side, y),
              on(terrain, x + side, y + side),
              on(terrain, x, y + side)
            });
      }
    }
    DoubleSummaryStatistics heights =
        squares.stream().flatMap(Arrays::stream).mapToDouble(Coordinate::getZ).summaryStatistics();
    if (heights.getMax() > heights.getMin()) {
      double step = ColourScale.roundStep((heights.getMax() - heights.getMin()) / MOST_LEVELS);
      StringBuilder path = new StringBuilder();
      for (long level = (long) (heights.getMin() / step);
          level * step < heights.getMax();
          level++) {
        for (Coordinate[] square : squares) {
          List<Coordinate> crossings = crossings(square, level * step);
          for (int k = 0; k + 1 < crossings.size(); k += 2) {
            path.append(map.through(crossings.subList(k, k + 2)));
          }
        }
      }
      map.add(Html.of("<path class=\"contour\" d=\"%s\"/>\n", path));
      map.explain(
          "contour",
          "Contours every " + Words.number(step) + " m",
          Html.of("<path d=\"M1 6Q11 -2 21 6M1 12Q11 4 21 12\"/>"));
    }
  }

  private static Coordinate on(Terrain terrain, double x, double y) {
    return new Coordinate(x, y, terrain.height(x, y));
  }

  private static List<Coordinate> crossings(Coordinate[] corners, double height) {
    List<Coordinate> crossings = new ArrayList<>();
    for (int k = 0; k < corners.length; k++) {
      Coordinate a = corners[k];
      Coordinate b = corners[(k + 1) % corners.length];
      if ((a.z < height) != (b.z < height)) {
        double share = (height - a.z) / (b.z - a.z);
        crossings.add(new Coordinate(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)));
      }
    }
    return crossings;
  }
}

package org.rsense.export.report;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.game.Point;

/** The side from which points are drawn. */
enum Projection {
  FROM_ABOVE("x (m)", "y (m)"),
  ALONG_X("Along the transect, x (m)", "Height, z (m)"),
  ALONG_Y("Along the transect, y (m)", "Height, z (m)");

  final String acrossLabel;
  final String upLabel;

  Projection(String acrossLabel, String upLabel) {
    this.acrossLabel = acrossLabel;
    this.upLabel = upLabel;
  }

  /** A cross-section if the points lie in an upright plane. */
  static Projection suiting(List<Point> points) {
    Point first = points.get(0);
    if (points.stream().allMatch(point -> point.y() == first.y())) {
      return ALONG_X;
    }
    return points.stream().allMatch(point -> point.x() == first.x()) ? ALONG_Y : FROM_ABOVE;
  }

  Coordinate of(Point point) {
    return new Coordinate(
        this == ALONG_Y ? point.y() : point.x(), this == FROM_ABOVE ? point.y() : point.z());
  }
}

package org.rsense.site.starter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.Words;
import org.rsense.world.Coverage;
import org.rsense.world.GeoFrame;
import org.rsense.world.Georeference;
import org.rsense.world.Projection;

/** Chooses the origin and the fence of a first site outdoors. */
final class StarterWorld {
  /** Coordinates larger than this, in metres, get an origin near the site. */
  private static final double LARGEST_PLAIN_COORDINATE = 10_000;

  private static final int MOST_WINDOWS_TRIED = 400;

  private StarterWorld() {}

  /**
   * The {@code origin} and {@code area} lines for a file: all of it if it fits a square with this
   * side, or else the square that holds the most samples, nearest the middle.
   *
   * @param samples where the file has content, in its own coordinates
   * @param margin how far the fence may be outside the content, or inside if negative
   */
  static String keys(Coverage coverage, List<Coordinate> samples, double side, double margin) {
    Optional<GeoFrame> frame = Georeference.none().middleOf(coverage);
    Coordinate focus =
        densest(
            samples,
            reference(frame, new Coordinate(0, 0)).projectionOf(coverage),
            coverage.bounds(),
            side);
    frame = Georeference.none().middleOf(around(focus, coverage)).map(StarterWorld::rounded);
    boolean shifted = frame.isEmpty() && Math.hypot(focus.x, focus.y) > LARGEST_PLAIN_COORDINATE;
    Coordinate offset =
        shifted ? new Coordinate(Math.rint(focus.x), Math.rint(focus.y)) : new Coordinate(0, 0);
    Projection projection = reference(frame, offset).projectionOf(coverage);

    Envelope whole = projection.toMap(coverage.bounds());
    whole.expandBy(Math.max(margin, -whole.minExtent() / 10));
    Coordinate middle = projection.toMap().apply(focus);
    double[] x = window(whole.getMinX(), whole.getMaxX(), middle.x, side);
    double[] y = window(whole.getMinY(), whole.getMaxY(), middle.y, side);
    List<String> corners =
        List.of(
            Words.point(x[0], y[0]),
            Words.point(x[1], y[0]),
            Words.point(x[1], y[1]),
            Words.point(x[0], y[1]));
    List<String> lines = new ArrayList<>();
    lines.add("  # Coordinates in this file are metres east and north of the origin.");
    if (frame.isPresent()) {
      lines.add("  " + Georeference.asKey(frame.get()));
    } else {
      lines.add("  origin: {x: " + Words.number(offset.x) + ", y: " + Words.number(offset.y) + "}");
    }
    boolean part = whole.maxExtent() > side;
    lines.add("  # The fence." + (part ? " It covers a part of the file; move or widen it." : ""));
    lines.add("  area: " + corners);
    return String.join("\n", lines);
  }

  private static Georeference reference(Optional<GeoFrame> frame, Coordinate offset) {
    return new Georeference(frame, offset, Optional.empty(), Optional.empty());
  }

  private static Coverage around(Coordinate at, Coverage whole) {
    return new Coverage(whole.file(), new Envelope(at), whole.crs(), whole.likeDegrees());
  }

  /** As the site file will spell it. */
  private static GeoFrame rounded(GeoFrame frame) {
    return new GeoFrame(
        Math.round(frame.latitude() * 1e6) / 1e6, Math.round(frame.longitude() * 1e6) / 1e6);
  }

  /** The middle of the best square, in the file's coordinates. */
  private static Coordinate densest(
      List<Coordinate> samples, Projection projection, Envelope bounds, double side) {
    List<Coordinate> places = samples.stream().map(projection.toMap()).toList();
    Envelope whole = projection.toMap(bounds);
    if (whole.maxExtent() <= side || places.isEmpty()) {
      return bounds.centre();
    }
    List<Coordinate> outward =
        places.stream().sorted(Comparator.comparingDouble(whole.centre()::distance)).toList();
    Coordinate best = outward.get(0);
    long most = 0;
    for (int k = 0; k < outward.size(); k += 1 + outward.size() / MOST_WINDOWS_TRIED) {
      Envelope square = new Envelope(outward.get(k));
      square.expandBy(side / 2);
      long count = places.stream().filter(square::contains).count();
      if (count > 1.2 * (double) most) {
        most = count;
        best = outward.get(k);
      }
    }
    return projection.toFile().apply(best);
  }

  /** A stretch of at most {@code side} within low..high about a middle, in whole metres. */
  private static double[] window(double low, double high, double middle, double side) {
    double from = Math.max(low, Math.min(high - side, middle - side / 2));
    return new double[] {Math.rint(from), Math.rint(Math.min(high, from + side))};
  }
}

package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.site.Gantry;
import org.rsense.site.Points;
import org.rsense.site.Site;

/**
 * A gantry's roadmap over a field: a leg between every two locations in its plane.
 *
 * <p>All that is known of the bed is that it lies below the locations, so no leg goes below the
 * line through the lowest location at each x; one that would is bent over it.
 */
final class FieldTransect {
  /** A location this near to the plane, or a bed this little above a leg, is on it. In metres. */
  private static final double TOLERANCE = 1e-6;

  private final Site site;
  private final Gantry gantry;
  private final List<Point> points;
  private final int[] inPlane;
  private final NavigableMap<Double, Point> lowest = new TreeMap<>();

  /** The location that every route samples first: the base itself, or the nearest in plain view. */
  private final int first;

  /** What the budget has left for a tour from {@link #first}. */
  private final double tourMeters;

  FieldTransect(Site site, Gantry gantry, List<Point> points) {
    this.site = site;
    this.gantry = gantry;
    this.points = points;
    Point base = gantry.base();
    inPlane =
        IntStream.range(0, points.size())
            .filter(i -> Math.abs(points.get(i).y() - base.y()) <= TOLERANCE)
            .toArray();
    for (int location : inPlane) {
      Point point = points.get(location);
      lowest.merge(point.x(), point, (a, b) -> a.z() <= b.z() ? a : b);
    }
    first =
        IntStream.of(inPlane)
            .filter(i -> bends(base, points.get(i)).isEmpty())
            .boxed()
            .min(Comparator.comparingDouble(i -> Points.distance(base, points.get(i))))
            .orElseThrow(
                () ->
                    error(
                        "no location lies in its plane, y = "
                            + Words.number(base.y())
                            + "; give the locations as x along the cable and z up, with no y"));
    double thereAndBack = 2 * Points.distance(base, points.get(first));
    tourMeters = gantry.motion().budgetMeters() - thereAndBack;
    if (tourMeters < gantry.motion().dwellMeters()) {
      throw error(
          "the nearest sample takes %s m with its dwell, but the budget is %s m; raise the budget, or move the base"
              .formatted(
                  Words.number(thereAndBack + gantry.motion().dwellMeters()),
                  Words.number(gantry.motion().budgetMeters())));
    }
  }

  /** Adds the gantry and its edges to a game, and returns the bends of those edges. */
  Map<Survey.Link, List<Point>> addTo(Game.Builder game) {
    Map<Survey.Link, List<Point>> allBends = new HashMap<>();
    for (int a : inPlane) {
      for (int b : inPlane) {
        if (a < b) {
          List<Point> bends = bends(points.get(a), points.get(b));
          game.edge(a, b, cost(points.get(a), bends, points.get(b)));
          if (!bends.isEmpty()) {
            allBends.put(new Survey.Link(a, b), bends);
          }
        }
      }
    }
    game.sensor(Sensor.tour(gantry.name(), tourMeters, first));
    return allBends;
  }

  List<String> warnings() {
    Point start = points.get(first);
    long reached =
        IntStream.of(inPlane)
            .mapToObj(points::get)
            .filter(p -> p.equals(start) || 2 * cost(start, bends(start, p), p) <= tourMeters)
            .count();
    return reached == points.size()
        ? List.of()
        : List.of(
            "%s cannot sample %d of the %d locations: they are off its plane or beyond its budget"
                .formatted(gantry.name(), points.size() - reached, points.size()));
  }

  /** A tour has as many legs as samples, so each leg pays for one dwell. */
  private double cost(Point from, List<Point> bends, Point to) {
    double meters = gantry.motion().dwellMeters();
    Point at = from;
    for (Point bend : bends) {
      meters += Points.distance(at, bend);
      at = bend;
    }
    return meters + Points.distance(at, to);
  }

  /** The corners of a string pulled taut over the bed: an upper convex hull. */
  private List<Point> bends(Point from, Point to) {
    if (from.x() > to.x()) {
      List<Point> backward = new ArrayList<>(bends(to, from));
      Collections.reverse(backward);
      return backward;
    }
    List<Point> hull = new ArrayList<>(List.of(from));
    if (from.x() < to.x()) {
      lowest.subMap(from.x(), false, to.x(), false).values().forEach(bed -> extend(hull, bed));
    }
    extend(hull, to);
    return List.copyOf(hull.subList(1, hull.size() - 1));
  }

  private static void extend(List<Point> hull, Point next) {
    for (int last = hull.size() - 1; last > 0; last--) {
      Point before = hull.get(last - 1);
      Point corner = hull.get(last);
      double along = (corner.x() - before.x()) / (next.x() - before.x());
      if (corner.z() > before.z() + along * (next.z() - before.z()) + TOLERANCE) {
        break;
      }
      hull.remove(last);
    }
    hull.add(next);
  }

  private InputException error(String problem) {
    return new InputException(site.file(), "sensor '" + gantry.name() + "'", problem);
  }
}

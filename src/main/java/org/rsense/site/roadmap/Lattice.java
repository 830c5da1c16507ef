package org.rsense.site.roadmap;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.world.geometry.Shapes;

/**
 * Points in equilateral triangles. They lie densest for their spacing, and routes over them have no
 * right-angled stairs.
 */
public final class Lattice {
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;
  private static final double MOST_TO_TRY = 2_000_000;

  private Lattice() {}

  /** The given spacing, or a wider one if a rectangle would hold too many points to try. */
  public static double affordable(Envelope box, double spacing) {
    double least = Math.sqrt(box.getArea() / ROW_HEIGHT / MOST_TO_TRY);
    return Math.max(spacing, Math.max(least, box.maxExtent() / MOST_TO_TRY));
  }

  /** A spacing that should bring a count of points below {@code most}. */
  public static double widened(double spacing, int count, int most) {
    return spacing * 1.03 * Math.sqrt((double) count / most);
  }

  /** The points in a rectangle that pass a test, of the lattice through {@code anchor}. */
  public static List<Coordinate> points(
      Coordinate anchor, Envelope box, double spacing, Predicate<Coordinate> test) {
    double rise = spacing * ROW_HEIGHT;
    return steps(box.getMinY() - anchor.y, box.getMaxY() - anchor.y, rise)
        .parallel()
        .boxed()
        .flatMap(
            row -> {
              double x = anchor.x + (row % 2 == 0 ? 0 : spacing / 2);
              double y = Shapes.millimetres(anchor.y + row * rise);
              return steps(box.getMinX() - x, box.getMaxX() - x, spacing)
                  .mapToObj(column -> new Coordinate(Shapes.millimetres(x + column * spacing), y));
            })
        .filter(test)
        .toList();
  }

  private static IntStream steps(double from, double to, double step) {
    return IntStream.rangeClosed((int) Math.ceil(from / step), (int) Math.floor(to / step));
  }
}

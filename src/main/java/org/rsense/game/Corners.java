package org.rsense.game;

import java.util.List;

/** The costs of all {@link Corner}s of a game, laid out for the route search. */
final class Corners {
  /** The sine of half of 0.6 degrees. Rounded positions make smaller turns on a straight line. */
  private static final double STRAIGHT = 0.005236;

  final List<Corner> list;
  private final double[] xyz;
  private final double[] slight;
  private final double[] reversal;

  Corners(List<Point> locations, List<Corner> corners) {
    list = List.copyOf(corners);
    int count = locations.size();
    xyz = new double[3 * count];
    slight = new double[count];
    reversal = new double[count];
    for (int location = 0; location < count; location++) {
      xyz[3 * location] = locations.get(location).x();
      xyz[3 * location + 1] = locations.get(location).y();
      xyz[3 * location + 2] = locations.get(location).z();
    }
    boolean[] given = new boolean[count];
    for (Corner corner : corners) {
      Ids.requireLocation("a corner", corner.location(), count);
      if (given[corner.location()]) {
        throw new IllegalArgumentException(
            "the corner at " + corner.location() + " is given twice; keep one");
      }
      given[corner.location()] = true;
      slight[corner.location()] = corner.slightMeters();
      reversal[corner.location()] = corner.reversalMeters();
    }
  }

  double meters(int before, int at, int after) {
    if (reversal[at] == 0) {
      return 0;
    }
    double dot = 0;
    double inSquared = 0;
    double outSquared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double in = xyz[3 * at + axis] - xyz[3 * before + axis];
      double out = xyz[3 * after + axis] - xyz[3 * at + axis];
      dot += in * out;
      inSquared += in * in;
      outSquared += out * out;
    }
    // A step of no length makes this NaN, which is not above the threshold.
    double sine = Math.sqrt((1 - dot / Math.sqrt(inSquared * outSquared)) / 2);
    return sine > STRAIGHT ? slight[at] + (reversal[at] - slight[at]) * sine : 0;
  }
}

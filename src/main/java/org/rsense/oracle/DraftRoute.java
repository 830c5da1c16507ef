package org.rsense.oracle;

import java.util.Arrays;

/**
 * A route in the making: stops joined by shortest walks. Leg k runs from stop k to stop k + 1.
 *
 * <p>Where corners cost something, its metres are an estimate: the legs and a corner at each stop,
 * scaled to what the last {@link #settle} found. Only a settled route is known to fit.
 *
 * <p>The stops between its two ends are held in the selection; the ends are their owner's to add.
 */
final class DraftRoute {
  /** A change of length below this is rounding error. */
  static final double NEGLIGIBLE_METERS = 1e-9;

  final Robot robot;
  final Metric metric;
  final Selection selection;
  final double budget;
  final boolean hasCorners;

  // By stop. Keeping these here takes the metric's look-ups out of the search loops.
  private int[] stops = new int[8];
  private float[][] metersFrom = new float[8][];
  private double[] legMeters = new double[8];
  private double[] cornerMeters = new double[8];
  private int legs = 1;
  private double meters;
  private double scale = 1;

  /** The shortest walk between two locations. */
  DraftRoute(Robot robot, Selection selection, int from, int to, double budget) {
    this.robot = robot;
    this.metric = robot.metric;
    this.selection = selection;
    this.budget = budget;
    hasCorners = robot.roadmap.hasCornerCosts();
    stops[0] = from;
    stops[1] = to;
    metersFrom[0] = metric.metersFrom(from);
    metersFrom[1] = metric.metersFrom(to);
    measure(0);
  }

  int legs() {
    return legs;
  }

  int stop(int index) {
    return stops[index];
  }

  /** The distance from a stop to every location; do not change it. */
  float[] metersFrom(int index) {
    return metersFrom[index];
  }

  double legMeters(int leg) {
    return legMeters[leg];
  }

  /** What the turn at a stop costs. */
  double cornerMeters(int index) {
    return cornerMeters[index];
  }

  double meters() {
    return scale * meters;
  }

  double slack() {
    return room(budget);
  }

  /** The longest detour that keeps the route within some metres. */
  double room(double limit) {
    return limit / scale - meters;
  }

  double gain(int local) {
    return selection.gain(metric.location(local));
  }

  /** The metres that a visit to a location would add to a leg. */
  double detour(int leg, int local) {
    double longer = metersFrom[leg][local] + metersFrom[leg + 1][local] - legMeters[leg];
    return hasCorners ? withCorners(leg, local, longer) : longer;
  }

  /** The same, given by how much the visit makes the leg longer. */
  double withCorners(int leg, int local, double longer) {
    double turns =
        cornerToward(leg, local)
            + robot.corner(stops[leg], local, stops[leg + 1])
            + cornerFrom(local, leg + 1);
    return Math.max(0, longer + turns - cornerMeters[leg] - cornerMeters[leg + 1]);
  }

  /** The corner at a stop if the route went on to another location. */
  double cornerToward(int index, int local) {
    return index == 0 ? 0 : robot.corner(stops[index - 1], stops[index], local);
  }

  /** The corner at a stop if the route came from another location. */
  double cornerFrom(int local, int index) {
    return index == legs ? 0 : robot.corner(local, stops[index], stops[index + 1]);
  }

  int cheapestLeg(int local) {
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int leg = 0; leg < legs; leg++) {
      double detour = detour(leg, local);
      if (detour < least) {
        least = detour;
        cheapest = leg;
      }
    }
    return cheapest;
  }

  /** The metres that leaving out a stop would save. */
  double saving(int index) {
    double shorter =
        legMeters[index - 1] + legMeters[index] - metersFrom[index - 1][stops[index + 1]];
    if (!hasCorners) {
      return shorter;
    }
    double now = cornerMeters[index - 1] + cornerMeters[index] + cornerMeters[index + 1];
    double then =
        cornerToward(index - 1, stops[index + 1]) + cornerFrom(stops[index - 1], index + 1);
    return Math.max(0, shorter + now - then);
  }

  void insert(int leg, int local) {
    reserve(legs + 2);
    shift(leg + 1, leg + 2);
    legs++;
    stops[leg + 1] = local;
    metersFrom[leg + 1] = metric.metersFrom(local);
    legMeters[leg + 1] = 0;
    cornerMeters[leg + 1] = 0;
    measure(leg);
    measure(leg + 1);
    measureCorners(leg, leg + 2);
    selection.add(metric.location(local));
  }

  /** Adds a stop before the end. */
  void append(int local) {
    insert(legs - 1, local);
  }

  int remove(int index) {
    int local = stops[index];
    meters -= legMeters[index] + cornerMeters[index];
    shift(index + 1, index);
    legs--;
    measure(index - 1);
    measureCorners(index - 1, index);
    selection.remove(metric.location(local));
    return local;
  }

  /** Runs the stops from {@code first} to {@code last} the other way round. */
  void reverse(int first, int last) {
    for (int low = first, high = last; low < high; low++, high--) {
      int stop = stops[low];
      stops[low] = stops[high];
      stops[high] = stop;
      float[] row = metersFrom[low];
      metersFrom[low] = metersFrom[high];
      metersFrom[high] = row;
    }
    for (int leg = first - 1; leg <= last; leg++) {
      measure(leg);
    }
    measureCorners(first - 1, last + 1);
  }

  /** Makes a stop of each location that the legs pass anyway and that adds something. */
  void collectPassed() {
    for (int leg = legs - 1; leg >= 0; leg--) {
      collectPassed(leg);
    }
  }

  /** The same for one leg. */
  void collectPassed(int leg) {
    int at = leg;
    int to = stops[leg + 1];
    for (int local = metric.next(stops[leg], to); local != to; local = metric.next(local, to)) {
      if (gain(local) > selection.negligibleGain) {
        insert(at++, local);
      }
    }
  }

  /** The stops between the ends. */
  int[] innerStops() {
    return Arrays.copyOfRange(stops, 1, legs);
  }

  /** Takes another route's stops, and leaves the selection as it is. */
  void copyFrom(DraftRoute other) {
    legs = other.legs;
    reserve(legs + 1);
    System.arraycopy(other.stops, 0, stops, 0, legs + 1);
    System.arraycopy(other.metersFrom, 0, metersFrom, 0, legs + 1);
    System.arraycopy(other.legMeters, 0, legMeters, 0, legs + 1);
    if (hasCorners) {
      System.arraycopy(other.cornerMeters, 0, cornerMeters, 0, legs + 1);
    }
    meters = other.meters;
    scale = other.scale;
  }

  /** Measures the route afresh, so that no rounding or estimate builds up over many changes. */
  void settle() {
    meters = 0;
    for (int leg = 0; leg < legs; leg++) {
      meters += legMeters[leg] + cornerMeters[leg];
    }
    if (hasCorners) {
      double cost = robot.roadmap.cost(locations());
      meters = meters > NEGLIGIBLE_METERS && cost > 0 ? meters : cost;
      scale = cost > 0 ? cost / meters : 1;
    }
  }

  /** Every location that the route passes, in order. */
  int[] locations() {
    IntList passed = new IntList();
    int at = stops[0];
    int first = 1;
    if (hasCorners && legs > 1 && at != metric.anywhere) {
      // Game.reach goes out by the start's own walks, and all that it promises must be found.
      for (int back = stops[1]; back != at; back = metric.next(back, at)) {
        passed.add(metric.location(metric.next(back, at)));
      }
      passed.reverse();
      at = stops[first++];
    }
    for (int index = first; index <= legs; index++) {
      for (int to = stops[index]; at != to; at = metric.next(at, to)) {
        if (at != metric.anywhere) {
          passed.add(metric.location(at));
        }
      }
    }
    if (at != metric.anywhere) {
      passed.add(metric.location(at));
    }
    // A robot with two free ends and nothing to see still has to be somewhere.
    return passed.size() == 0 ? new int[] {metric.location(0)} : passed.toArray();
  }

  private void measure(int leg) {
    double length = metersFrom[leg][stops[leg + 1]];
    meters += length - legMeters[leg];
    legMeters[leg] = length;
  }

  private void measureCorners(int first, int last) {
    for (int index = first; hasCorners && index <= last; index++) {
      double cost = index == legs ? 0 : cornerToward(index, stops[index + 1]);
      meters += cost - cornerMeters[index];
      cornerMeters[index] = cost;
    }
  }

  /** Moves the stops from one index on to another. */
  private void shift(int from, int to) {
    int count = legs + 1 - from;
    System.arraycopy(stops, from, stops, to, count);
    System.arraycopy(metersFrom, from, metersFrom, to, count);
    System.arraycopy(legMeters, from, legMeters, to, count);
    if (hasCorners) {
      System.arraycopy(cornerMeters, from, cornerMeters, to, count);
    }
  }

  private void reserve(int count) {
    if (stops.length < count) {
      stops = Arrays.copyOf(stops, 2 * count);
      metersFrom = Arrays.copyOf(metersFrom, 2 * count);
      legMeters = Arrays.copyOf(legMeters, 2 * count);
      cornerMeters = Arrays.copyOf(cornerMeters, 2 * count);
    }
  }
}

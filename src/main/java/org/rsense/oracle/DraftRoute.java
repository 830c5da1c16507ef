package org.rsense.oracle;

import java.util.Arrays;

/**
 * A route in the making: stops joined by shortest walks. Leg k runs from stop k to stop k + 1.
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

  // By stop. Keeping these here takes the metric's look-ups out of the search loops.
  private int[] stops = new int[8];
  private double[][] metersFrom = new double[8][];
  private double[] legMeters = new double[8];
  private int legs = 1;
  private double meters;

  /** The shortest walk between two locations. */
  DraftRoute(Robot robot, Selection selection, int from, int to, double budget) {
    this.robot = robot;
    this.metric = robot.metric;
    this.selection = selection;
    this.budget = budget;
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
  double[] metersFrom(int index) {
    return metersFrom[index];
  }

  double legMeters(int leg) {
    return legMeters[leg];
  }

  double meters() {
    return meters;
  }

  double slack() {
    return budget - meters;
  }

  double gain(int local) {
    return selection.gain(metric.location(local));
  }

  /** The metres that a visit to a location would add to a leg. */
  double detour(int leg, int local) {
    return metersFrom[leg][local] + metersFrom[leg + 1][local] - legMeters[leg];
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
    return legMeters[index - 1] + legMeters[index] - metersFrom[index - 1][stops[index + 1]];
  }

  void insert(int leg, int local) {
    reserve(legs + 2);
    shift(leg + 1, leg + 2);
    legs++;
    stops[leg + 1] = local;
    metersFrom[leg + 1] = metric.metersFrom(local);
    legMeters[leg + 1] = 0;
    measure(leg);
    measure(leg + 1);
    selection.add(metric.location(local));
  }

  /** Adds a stop before the end. */
  void append(int local) {
    insert(legs - 1, local);
  }

  int remove(int index) {
    int local = stops[index];
    meters -= legMeters[index];
    shift(index + 1, index);
    legs--;
    measure(index - 1);
    selection.remove(metric.location(local));
    return local;
  }

  /** Runs the stops from {@code first} to {@code last} the other way round. */
  void reverse(int first, int last) {
    for (int low = first, high = last; low < high; low++, high--) {
      int stop = stops[low];
      stops[low] = stops[high];
      stops[high] = stop;
      double[] row = metersFrom[low];
      metersFrom[low] = metersFrom[high];
      metersFrom[high] = row;
    }
    for (int leg = first - 1; leg <= last; leg++) {
      measure(leg);
    }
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
    meters = other.meters;
  }

  /** Sums the legs afresh, so that rounding does not build up over millions of changes. */
  void remeasure() {
    meters = 0;
    for (int leg = 0; leg < legs; leg++) {
      meters += legMeters[leg];
    }
  }

  /** Every location that the route passes, in order. */
  int[] locations() {
    IntList passed = new IntList();
    int at = stops[0];
    for (int index = 1; index <= legs; index++) {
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

  /** Moves the stops from one index on to another. */
  private void shift(int from, int to) {
    int count = legs + 1 - from;
    System.arraycopy(stops, from, stops, to, count);
    System.arraycopy(metersFrom, from, metersFrom, to, count);
    System.arraycopy(legMeters, from, legMeters, to, count);
  }

  private void reserve(int count) {
    if (stops.length < count) {
      stops = Arrays.copyOf(stops, 2 * count);
      metersFrom = Arrays.copyOf(metersFrom, 2 * count);
      legMeters = Arrays.copyOf(legMeters, 2 * count);
    }
  }
}

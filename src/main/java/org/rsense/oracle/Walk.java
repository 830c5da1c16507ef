package org.rsense.oracle;

/**
 * A route in the making: stops joined by shortest walks. Leg k runs from stop k to stop k + 1.
 *
 * <p>The stops between its two ends are held in the selection; the ends are their owner's to add.
 */
final class Walk {
  /** A change of length below this is rounding error. */
  static final double NEGLIGIBLE_METERS = 1e-9;

  final Robot robot;
  final Metric metric;
  final Selection selection;
  final double budget;
  private final IntList stops = new IntList();
  private double meters;

  /** The shortest walk between two places. */
  Walk(Robot robot, Selection selection, int from, int to, double budget) {
    this.robot = robot;
    this.metric = robot.metric;
    this.selection = selection;
    this.budget = budget;
    stops.add(from);
    stops.add(to);
    meters = metric.meters(from, to);
  }

  int legs() {
    return stops.size() - 1;
  }

  int stop(int index) {
    return stops.get(index);
  }

  double meters() {
    return meters;
  }

  double slack() {
    return budget - meters;
  }

  double legMeters(int leg) {
    return metric.meters(stop(leg), stop(leg + 1));
  }

  double gain(int place) {
    return selection.gain(metric.location(place));
  }

  /** The metres that a visit to a place would add to a leg. */
  double detour(int leg, int place) {
    return metric.meters(stop(leg), place) + metric.meters(stop(leg + 1), place) - legMeters(leg);
  }

  /** The metres that leaving out a stop would save. */
  double saving(int index) {
    return legMeters(index - 1)
        + legMeters(index)
        - metric.meters(stop(index - 1), stop(index + 1));
  }

  void insert(int leg, int place) {
    meters += detour(leg, place);
    stops.insert(leg + 1, place);
    selection.add(metric.location(place));
  }

  /** Adds a stop before the end. */
  void append(int place) {
    insert(legs() - 1, place);
  }

  int remove(int index) {
    meters -= saving(index);
    int place = stops.removeAt(index);
    selection.remove(metric.location(place));
    return place;
  }

  /** Runs the stops from {@code first} to {@code last} the other way round. */
  void reverse(int first, int last) {
    meters -= legMeters(first - 1) + legMeters(last);
    stops.reverse(first, last);
    meters += legMeters(first - 1) + legMeters(last);
  }

  /** Makes a stop of each place that the legs pass anyway and that adds something. */
  void collectPassed() {
    for (int leg = 0; leg < legs(); leg++) {
      int to = stop(leg + 1);
      for (int place = metric.next(stop(leg), to); place != to; place = metric.next(place, to)) {
        if (gain(place) > selection.negligibleGain) {
          insert(leg++, place);
        }
      }
    }
    remeasure();
  }

  /** The stops between the ends. */
  int[] innerStops() {
    int[] inner = new int[legs() - 1];
    for (int index = 0; index < inner.length; index++) {
      inner[index] = stop(index + 1);
    }
    return inner;
  }

  /** Takes another walk's stops, and leaves the selection as it is. */
  void copyFrom(Walk other) {
    stops.copyFrom(other.stops);
    meters = other.meters;
  }

  /** Every location that the walk passes, in order. */
  int[] locations() {
    IntList passed = new IntList();
    int at = stop(0);
    for (int index = 0; index <= legs(); index++) {
      int to = stop(index);
      for (; at != to; at = metric.next(at, to)) {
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

  /** Sums the legs afresh, so that rounding does not build up over millions of changes. */
  private void remeasure() {
    meters = 0;
    for (int leg = 0; leg < legs(); leg++) {
      meters += legMeters(leg);
    }
  }
}

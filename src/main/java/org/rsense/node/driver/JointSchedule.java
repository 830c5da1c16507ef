package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * When two joints are to be where: straight moves at one speed, each followed by a dwell. A
 * coordinate's x and y are the two joints' values, before their scales and offsets.
 */
final class JointSchedule {
  /** A trajectory's times must strictly increase, also where it does not move. */
  private static final double SHORTEST_MOVE_SECONDS = 0.05;

  /** A point of the trajectory, in seconds from its start. */
  record Knot(double seconds, Coordinate values) {}

  /** The stay at one step of an order. */
  record Visit(int step, Coordinate values, double arrival, double departure) {}

  private final Coordinate start;
  private final double speed;
  private final List<Visit> visits = new ArrayList<>();

  JointSchedule(Coordinate start, double speed) {
    this.start = start;
    this.speed = speed;
  }

  /** Appends a move and the dwell after it. */
  JointSchedule visit(int step, Coordinate values, double dwellSeconds) {
    Visit last = before(visits.size());
    double travel = Math.max(SHORTEST_MOVE_SECONDS, last.values.distance(values) / speed);
    double arrival = last.departure + travel;
    double dwell = dwellSeconds > 0 ? Math.max(SHORTEST_MOVE_SECONDS, dwellSeconds) : 0;
    visits.add(new Visit(step, values, arrival, arrival + dwell));
    return this;
  }

  List<Visit> visits() {
    return visits;
  }

  /** Where the joints should be at a time. */
  Coordinate at(double seconds) {
    for (int k = 0; k < visits.size(); k++) {
      Visit from = before(k);
      Visit to = visits.get(k);
      if (seconds < to.departure) {
        double share = (seconds - from.departure) / (to.arrival - from.departure);
        return new LineSegment(from.values, to.values).pointAlong(Math.min(1, share));
      }
    }
    return before(visits.size()).values;
  }

  /** The trajectory's points: each arrival and departure, and one every step while it moves. */
  List<Knot> knots(double stepSeconds) {
    List<Knot> knots = new ArrayList<>();
    for (int k = 0; k < visits.size(); k++) {
      Visit from = before(k);
      Visit to = visits.get(k);
      double travel = to.arrival - from.departure;
      int parts = (int) Math.ceil(travel / stepSeconds);
      for (int part = 1; part < parts; part++) {
        double share = (double) part / parts;
        knots.add(
            new Knot(
                from.departure + share * travel,
                new LineSegment(from.values, to.values).pointAlong(share)));
      }
      knots.add(new Knot(to.arrival, to.values));
      if (to.departure > to.arrival) {
        knots.add(new Knot(to.departure, to.values));
      }
    }
    return knots;
  }

  private Visit before(int index) {
    return index == 0 ? new Visit(-1, start, 0, 0) : visits.get(index - 1);
  }
}

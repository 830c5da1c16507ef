package org.rsense.site;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;

/**
 * When a robot is where on a route, in seconds from its order. These are expected times, without a
 * margin. The route may pass the base any number of times; a UAV lands only after the last.
 *
 * <p>A robot with no {@link VehicleModel} has no inertia, and turns on the spot only for looks.
 */
public final class Timetable {
  /** A waypoint this near a straight line, in metres, is no corner; missions leave it out. */
  private static final double STRAIGHT = 0.01;

  /** How long a mission lets ArduCopter's heading catch up with its command. */
  private static final double ARDUCOPTER_TURN_LAG_SECONDS = 0.3;

  /** Nav2 would cut a sharper bend by too much, so its driver stops there. */
  private static final double NAV2_SHARPEST_BEND = Math.toRadians(50);

  private final Robot robot;
  private final Motion motion;
  private final boolean turnsForLooks;
  private final List<Waypoint> line;
  private final double[] arrivals;
  private final double[] dwellStarts;
  private final double[] departures;

  Timetable(Robot robot, List<Waypoint> line) {
    this.robot = robot;
    this.line = line;
    motion = robot.motion();
    turnsForLooks = robot.hasLimitedView();
    arrivals = new double[line.size()];
    dwellStarts = new double[line.size()];
    departures = new double[line.size()];
    arrivals[0] = robot.launchSeconds();
    motion.vehicle().ifPresentOrElse(this::followWithInertia, this::followAtSpeed);
  }

  /** When it reaches a waypoint. */
  public double arrival(int step) {
    return arrivals[step];
  }

  /** When it faces as it should at a waypoint, and begins its dwell. */
  public double dwellStart(int step) {
    return dwellStarts[step];
  }

  /** When it leaves a waypoint, after its dwell and turns there. */
  public double departure(int step) {
    return departures[step];
  }

  /** The time between launch and landing, which is what a budget pays for. */
  public double routeSeconds() {
    return departures[line.size() - 1] - arrivals[0];
  }

  /** When it is back on its pad or dock, and ready for another order. */
  public double seconds() {
    return departures[line.size() - 1] + robot.landingSeconds();
  }

  private void followAtSpeed() {
    for (int k = 0; k < line.size(); k++) {
      if (k > 0) {
        arrivals[k] = departures[k - 1] + line.get(k - 1).metersTo(line.get(k)) / motion.speed();
      }
      if (isAimed(k)) {
        stay(k, turnToLook(k) / motion.turnRate(), turnFromLook(k) / motion.turnRate());
      } else {
        stay(k, 0, 0);
      }
    }
  }

  private void followWithInertia(VehicleModel model) {
    int last = line.size() - 1;
    stayAsVehicle(model, 0, 0, 0);
    int from = 0;
    int to = endOfStretch(model, from);
    Stretch stretch = new Stretch(model, motion.speed(), line.get(from), line.get(to));
    double start = departures[0];
    while (from < last) {
      int onward = endOfStretch(model, to);
      Stretch next = new Stretch(model, motion.speed(), line.get(to), line.get(onward));
      double overlap = to == last || stopsAt(model, to) ? 0 : stretch.overlapWith(next);
      arrivals[to] = start + stretch.seconds - overlap / 2;
      for (int k = from + 1; k < to; k++) {
        double passing = start + stretch.secondsTo(line.get(from).metersTo(line.get(k)));
        arrivals[k] = Math.max(departures[k - 1], Math.min(passing, arrivals[to]));
        stay(k, 0, 0);
      }
      stayAsVehicle(model, from, to, stretch.seconds);
      start = departures[to] - overlap / 2;
      from = to;
      to = onward;
      stretch = next;
    }
  }

  /** The next waypoint that is a corner, or where the vehicle has something to do. */
  private int endOfStretch(VehicleModel model, int from) {
    int to = Math.min(from + 1, line.size() - 1);
    while (to < line.size() - 1
        && model.drivesThrough()
        && line.get(to).dwellSeconds() == 0
        && !isAimed(to)
        && liesBetween(line.get(from), line.get(to), line.get(to + 1))) {
      to++;
    }
    return to;
  }

  private static boolean liesBetween(Waypoint from, Waypoint at, Waypoint to) {
    double before = from.metersTo(at);
    double after = at.metersTo(to);
    double direct = from.metersTo(to);
    // At a distance d off the line, the way is longer by d^2 (1 / before + 1 / after) / 2.
    return 2 * (before + after - direct) * before * after <= STRAIGHT * STRAIGHT * direct;
  }

  private boolean stopsAt(VehicleModel model, int step) {
    if (line.get(step).dwellSeconds() > 0) {
      return true;
    }
    return switch (model.type()) {
      case ARDUCOPTER -> isAimed(step);
      case PX4 -> false;
      case NAV2 -> !model.drivesThrough() || isAimed(step) || bend(step) > NAV2_SHARPEST_BEND;
    };
  }

  /** Times the stay at the end of a stretch, which took some seconds from another waypoint. */
  private void stayAsVehicle(VehicleModel model, int from, int step, double stretchSeconds) {
    double dwell = line.get(step).dwellSeconds();
    double rate = motion.turnRate();
    double stop = stopsAt(model, step) ? model.stopSeconds() : 0;
    switch (model.type()) {
      case ARDUCOPTER -> {
        // It waits whole seconds, and turns onto the next stretch while it flies.
        double turn = step == 0 ? Math.PI : turnToLook(step);
        double wait = isAimed(step) ? turn / rate + ARDUCOPTER_TURN_LAG_SECONDS : 0;
        stay(step, wait, Math.ceil(wait + dwell) - wait - dwell + stop);
      }
      case PX4 -> {
        // It turns to a look on the way there, and waits only for what is left of that.
        double turn = isAimed(step) ? Angle.diff(headingAt(from), line.get(step).yaw()) : 0;
        stay(step, Math.max(0, turn / rate - stretchSeconds), stop);
      }
      case NAV2 -> {
        if (isAimed(step)) {
          stay(step, stop + turnToLook(step) / rate, turnFromLook(step) / rate);
        } else {
          // As much as it takes without a stop, it turns while it brakes and sets off.
          double moving = model.drivesThrough() ? NAV2_SHARPEST_BEND : 0;
          stay(step, stop, stop > 0 ? Math.max(0, bend(step) - moving) / rate : 0);
        }
      }
    }
  }

  private void stay(int step, double beforeDwell, double afterDwell) {
    dwellStarts[step] = arrivals[step] + beforeDwell;
    departures[step] = dwellStarts[step] + line.get(step).dwellSeconds() + afterDwell;
  }

  private boolean isAimed(int step) {
    return turnsForLooks && line.get(step).isLook();
  }

  /** Which way it faces at a waypoint: as its look does, or else as it came. */
  private double headingAt(int step) {
    return isAimed(step) || step == 0 ? line.get(step).yaw() : headingOnArrival(step);
  }

  private double headingOnArrival(int step) {
    Waypoint before = line.get(step - 1);
    return before.sharesSpotWith(line.get(step))
        ? headingAt(step - 1)
        : Points.bearing(before.point(), line.get(step).point());
  }

  private double turnToLook(int step) {
    return step == 0 ? 0 : Angle.diff(headingOnArrival(step), line.get(step).yaw());
  }

  private double turnFromLook(int step) {
    return turnOnward(step, line.get(step).yaw());
  }

  private double bend(int step) {
    return step == 0 ? 0 : turnOnward(step, headingOnArrival(step));
  }

  private double turnOnward(int step, double heading) {
    Waypoint at = line.get(step);
    return step + 1 == line.size() || at.sharesSpotWith(line.get(step + 1))
        ? 0
        : Angle.diff(heading, Points.bearing(at.point(), line.get(step + 1).point()));
  }
}

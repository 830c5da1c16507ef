package org.rsense.patrol.duty;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rsense.input.Words;
import org.rsense.site.Motion;
import org.rsense.site.Robot;
import org.rsense.site.StockVehicles;
import org.rsense.site.Timetable;
import org.rsense.site.VehicleModel;
import org.rsense.site.Waypoint;

/**
 * Compares a robot's undisturbed routes with their timetables, and says what to change in the site
 * when it is late again and again. One slow route may have met an obstacle, so the advice is for
 * the median of the late ones.
 */
final class Punctuality {
  private static final int REMEMBERED = 5;
  private static final int LATE_TOO_OFTEN = 3;

  /** What the advice leaves to spare, as a share of a route's time. */
  private static final double SPARE = 0.05;

  /** The start or the end is blamed if it has this share of the delay. */
  private static final double MOST_OF_THE_DELAY = 0.75;

  /** A delay counts as at the start or the end only within this share of the route's time. */
  private static final double NEAR_AN_END = 0.25;

  private record Trip(
      Timetable times, double seconds, double lostAtStart, double lostAtEnd, boolean isLate) {
    double lost() {
      return seconds - times.seconds();
    }
  }

  private final Robot robot;
  private final double cycleSeconds;
  private final Consumer<String> warn;
  private final Deque<Trip> trips = new ArrayDeque<>();

  /** Of the route that is being timed. */
  private @Nullable Timetable times;

  private double started;
  private int lastStep;
  private double firstDelay;
  private double lastDelay;

  /** Round the clock, {@code cycleSeconds} is 0: a route then has only its timetable to keep. */
  Punctuality(Robot robot, double cycleSeconds, Consumer<String> warn) {
    this.robot = robot;
    this.cycleSeconds = cycleSeconds;
    this.warn = warn;
  }

  /** It was given a route, and so is back from the last. */
  void start(List<Waypoint> route, double now) {
    finish(now);
    times = robot.timetable(route);
    started = now;
    lastStep = 0;
    firstDelay = 0;
    lastDelay = Double.NaN;
  }

  /** It is done with a waypoint before its last. Drivers do not report every one. */
  void pass(int step, double now) {
    if (times != null && step > lastStep) {
      double delay = now - started - times.departure(step);
      double near = NEAR_AN_END * times.routeSeconds();
      if (lastStep == 0 && times.departure(step) <= times.arrival(0) + near) {
        firstDelay = delay;
      }
      if (times.departure(step) >= times.arrival(0) + times.routeSeconds() - near) {
        lastDelay = delay;
      }
      lastStep = step;
    }
  }

  /** It stands at its base. Before its time that may be only its start, or a lap's end. */
  void seeParked(double now) {
    if (times != null && now - started >= times.seconds()) {
      finish(now);
    }
  }

  /** A pause or a fault has held it up, so this route says nothing of its pace. */
  void disturb() {
    times = null;
  }

  private void finish(double now) {
    if (times == null) {
      return;
    }
    double seconds = now - started;
    double lostAtEnd = Double.isNaN(lastDelay) ? 0 : seconds - times.seconds() - lastDelay;
    trips.addLast(new Trip(times, seconds, firstDelay, lostAtEnd, seconds > allowed(times)));
    times = null;
    if (trips.size() > REMEMBERED) {
      trips.removeFirst();
    }
    List<Trip> late = trips.stream().filter(Trip::isLate).toList();
    if (late.size() >= LATE_TOO_OFTEN) {
      warn.accept(
          "%s was late on %d of its last %d routes, taking about %s s where %s s were planned; in the site file, %s, and call ~/replan"
              .formatted(
                  robot.name(),
                  late.size(),
                  trips.size(),
                  Words.number(median(late, Trip::seconds), 0),
                  Words.number(median(late, trip -> trip.times.seconds()), 0),
                  robot
                      .motion()
                      .vehicle()
                      .map(it -> advice(late, it))
                      .orElseGet(() -> advice(late))));
      trips.clear();
    }
  }

  /** A route that is longer than a cycle has only its margin. */
  private double allowed(Timetable route) {
    boolean hasNoMargin = robot.motion().vehicle().isEmpty() && route.seconds() > cycleSeconds;
    double share = hasNoMargin ? 1 / (1 - Motion.RESERVE) : 1 + robot.motion().margin();
    return Math.max(cycleSeconds, share * route.seconds());
  }

  private String advice(List<Trip> late, VehicleModel model) {
    double lost = median(late, Trip::lost);
    String change;
    if (median(late, Trip::lostAtStart) >= MOST_OF_THE_DELAY * lost) {
      change = "start_seconds to " + Words.number(Math.ceil(model.startSeconds() + lost));
    } else if (median(late, Trip::lostAtEnd) >= MOST_OF_THE_DELAY * lost) {
      change = "end_seconds to " + Words.number(Math.ceil(model.endSeconds() + lost));
    } else {
      double margin = median(late, trip -> trip.lost() / trip.times.seconds()) + SPARE;
      change = "margin to " + Words.number(Math.ceil(100 * margin) / 100);
    }
    return "set its vehicle's " + change + ", leave out any budget";
  }

  private String advice(List<Trip> late) {
    Motion motion = robot.motion();
    double fixed = robot.launchSeconds() + robot.landingSeconds();
    double slowness =
        median(late, trip -> (trip.seconds - fixed) / Math.max(1, trip.times.routeSeconds()));
    double budget = motion.speed() * ((1 - SPARE) * cycleSeconds - fixed) / slowness;
    String change;
    if (cycleSeconds == 0) {
      // Shorter laps would be late by the same share.
      change = "set its speed to " + Words.number(motion.speed() / slowness, 2);
    } else if (budget >= 1) {
      change = "set its budget to " + Words.number(Math.floor(budget));
    } else {
      double seconds = (1 + SPARE) * median(late, Trip::seconds);
      change = "set cycle_seconds to " + Words.number(Math.ceil(seconds));
    }
    return StockVehicles.behind(robot.connection())
        .map(type -> change + " or else give it 'vehicle: " + type.key() + "' and no budget")
        .orElse(change);
  }

  private static double median(List<Trip> trips, ToDoubleFunction<Trip> figure) {
    return trips.stream().mapToDouble(figure).sorted().toArray()[trips.size() / 2];
  }
}

package org.rsense.patrol.storm;

import java.util.List;
import org.rsense.site.Battery;
import org.rsense.site.Waypoint;

/** What a robot's battery really holds round the clock, and when the coordinator answers for it. */
final class TrueBattery {
  /** The coordinator acts at ticks, on a charge and a pose that are each a tick old. */
  private static final double SLACK_SECONDS = 2;

  /** After a surprise, it has this many ticks to cut a sortie short. */
  private static final int TICKS_TO_ACT = 2;

  final boolean isReported;
  double charge = 1;

  private final String name;
  private final Battery rated;
  private final Referee referee;
  private boolean undisturbed;
  private int watchedTicks;

  /** Whether something has happened since it was last full that no model of it could know. */
  private boolean misjudged;

  TrueBattery(String name, Battery rated, boolean isReported, Referee referee) {
    this.name = name;
    this.rated = rated;
    this.isReported = isReported;
    this.referee = referee;
  }

  void drain(double seconds) {
    charge = Math.max(0, charge - seconds / rated.enduranceSeconds());
    if (undisturbed && !misjudged && spareSeconds() < -SLACK_SECONDS) {
      referee.report(Rule.KEEPS_ITS_RESERVE, name + " is down to " + charge);
    }
  }

  void fill(double seconds) {
    if (seconds > 0) {
      charge = Math.min(1, charge + seconds / rated.rechargeSeconds());
      misjudged &= charge < 1;
    }
  }

  void beginSortie(boolean atFullSpeed) {
    undisturbed = atFullSpeed;
  }

  void disturb() {
    undisturbed = false;
    watchedTicks = 0;
  }

  void misleadItsModel() {
    misjudged |= !isReported;
  }

  /** Notes whether the coordinator can see and command the robot at this tick. */
  void tick(boolean watched) {
    watchedTicks = watched ? watchedTicks + 1 : 0;
  }

  /** The robot is at its base, and heads for a waypoint. */
  void judgeLap(List<Waypoint> route, int next, double speed) {
    Waypoint base = route.get(0);
    double meters = 0;
    for (int step = Math.max(1, next); step < route.size(); step++) {
      if (route.get(step - 1).sharesSpotWith(base)
          && (meters > 0 || route.get(step).sharesSpotWith(base))) {
        break;
      }
      meters += route.get(step - 1).metersTo(route.get(step));
    }
    if (meters > 0
        && watchedTicks >= TICKS_TO_ACT
        && !misjudged
        && meters / speed > spareSeconds() + SLACK_SECONDS) {
      referee.report(
          Rule.CHARGE_FOR_THE_LAP,
          "%s began a lap of %.0f s with %.0f s to spare"
              .formatted(name, meters / speed, spareSeconds()));
    }
  }

  private double spareSeconds() {
    return rated.isEndless()
        ? Double.POSITIVE_INFINITY
        : (charge - rated.reserve()) * rated.enduranceSeconds();
  }
}

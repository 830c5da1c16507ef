package org.rsense.patrol.storm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Points;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;

/** Judges each command against where the robot truly is, and keeps each rule's first violation. */
final class Referee {
  /** A moving robot's last pose may be this old; the time between two of the storm's ticks. */
  private static final double POSE_PERIOD_SECONDS = 1;

  private static final double ROUNDING_METERS = 1e-6;

  /** A violation, at a second of true time. */
  record Violation(double at, String detail) {}

  final Map<Rule, Violation> violations = new EnumMap<>(Rule.class);

  /** True time, in seconds. */
  double now;

  /** Whether the operator's last accepted request was a pause. */
  boolean paused;

  /** How many new routes were sent, and to whom since this was last cleared. */
  long routes;

  final List<Body> sentOut = new ArrayList<>();

  private final JournalOnDisk journal;

  /** Each sensor's latest order, by its cycle and stamp. */
  private final Map<String, List<Number>> latest = new HashMap<>();

  Referee(JournalOnDisk journal) {
    this.journal = journal;
  }

  void report(Rule rule, String detail) {
    violations.putIfAbsent(rule, new Violation(now, detail));
  }

  void atMost(Rule rule, String figure, double shown, double most) {
    if (shown > most + 1e-9) {
      report(rule, figure + " is " + shown + ", but at most " + most + " holds");
    }
  }

  void judgePublished(Actor actor, IssuedOrder issued, LegChecker checker) {
    judgeAnyCommand(issued, checker);
    List<Number> identity = List.of(issued.cycle(), issued.stamp());
    boolean isNew = !identity.equals(latest.put(actor.device.name(), identity));
    if (isNew && actor instanceof Body body) {
      routes++;
      sentOut.add(body);
      body.battery.beginSortie(!body.isSlow());
      if (!isAtBase(body)) {
        report(Rule.STARTS_AT_BASE, issued + " was sent to it at " + words(body.position));
      }
    }
  }

  /** An order that was journaled, but not sent before a kill, is resumed and not new. */
  void noteRestart() {
    for (JsonNode order : journal.orders()) {
      latest.put(
          order.path("sensor").asText(),
          List.of(order.path("cycle").asLong(), order.path("stamp").asDouble()));
    }
  }

  void judgeStarted(Actor actor, IssuedOrder issued, LegChecker checker) {
    judgeAnyCommand(issued, checker);
    if (actor instanceof Body body && !body.avoidsObstacles() && !isOnItsLeg(body, issued)) {
      Point to = issued.waypoints().get(issued.from()).point();
      Optional<String> fault = checker.legFault(body.robot(), body.position, to);
      if (fault.isPresent() && !isExcused(body, to, checker)) {
        report(
            Rule.CHECKED_WAY_BACK,
            "%s went on from %s to waypoint %d at %s, on a leg that %s"
                .formatted(issued, words(body.position), issued.from(), words(to), fault.get()));
      }
    }
  }

  private void judgeAnyCommand(IssuedOrder issued, LegChecker checker) {
    if (paused) {
      report(Rule.STILL_IN_A_PAUSE, issued + " was sent");
    }
    if (!journal.holds(issued)) {
      report(Rule.JOURNAL_FIRST, issued + " is not in the last checkpoint");
    }
    checker
        .fault(issued.order())
        .ifPresent(fault -> report(Rule.CHECKED_ORDER, issued + ": " + fault));
  }

  private static boolean isAtBase(Body body) {
    double tolerance = body.device.connection().tolerance() + ROUNDING_METERS;
    return switch (body.kind) {
      // Only its driver's word is known.
      case UNLOCATED -> !(body.moving && body.tracked);
      // Nothing says whether it has set off, so its last pose counts until the time-out.
      case SUBSCRIBER ->
          body.unheardSeconds <= body.device.connection().timeoutSeconds()
              && body.metersFromBase(body.reported) <= tolerance;
      default -> body.metersFromBase(body.position) <= tolerance + unreportedMeters(body);
    };
  }

  /** Within its tolerance of a checked leg, or of the column that leads to its first or last. */
  private static boolean isOnItsLeg(Body body, IssuedOrder issued) {
    List<Waypoint> route = issued.waypoints();
    int leg = issued.from();
    double reach = body.device.connection().tolerance() + unreportedMeters(body) + ROUNDING_METERS;
    if ((leg == 0 || leg == route.size() - 1) && body.metersFromBase(body.position) <= reach) {
      return true;
    }
    Vector3D from = vector(route.get(Math.max(0, leg - 1)).point());
    Vector3D along = vector(route.get(leg).point()).subtract(from);
    Vector3D offset = vector(body.position).subtract(from);
    double share = along.getNormSq() == 0 ? 0 : offset.dotProduct(along) / along.getNormSq();
    return offset.distance(along.scalarMultiply(Math.max(0, Math.min(1, share)))) <= reach;
  }

  /** The way from its last pose was legal, and the next pose was not yet due. */
  private static boolean isExcused(Body body, Point to, LegChecker checker) {
    return unreportedMeters(body) > 0
        && checker.legFault(body.robot(), body.reported, to).isEmpty();
  }

  /** How far it has come since a pose that is as recent as any could be, with no word between. */
  private static double unreportedMeters(Body body) {
    return body.unheardSeconds <= POSE_PERIOD_SECONDS && !body.hasSpokenSinceItsPose
        ? Points.distance(body.reported, body.position)
        : 0;
  }

  private static Vector3D vector(Point point) {
    return new Vector3D(point.x(), point.y(), point.z());
  }

  private static String words(Point point) {
    return Words.point(point.x(), point.y(), point.z());
  }
}

package org.rsense.site;

import java.util.Optional;
import org.rsense.game.Point;

/**
 * An aircraft that keeps to a layer of its own above the ground. Its routes start and end over its
 * pad; the climb and the descent are its driver's.
 *
 * @param pad where it stands on the ground
 * @param altitude of its layer above the ground
 * @param clearance kept from buildings, keep-outs and the ground
 * @param separation kept from other UAVs' layers and take-off columns
 */
public record Uav(
    String name,
    Point pad,
    double altitude,
    double clearance,
    double separation,
    Motion motion,
    Optional<View> view,
    Connection connection)
    implements Robot {
  /** How far a leg may stray above or below its layer where it follows terrain, in metres. */
  public static final double LAYER_TOLERANCE = 1;

  /** The speed of climb and descent of a UAV with no vehicle, in m/s. */
  public static final double CLIMB_SPEED = 2;

  @Override
  public Point base() {
    return new Point(pad.x(), pad.y(), pad.z() + altitude);
  }

  @Override
  public double launchSeconds() {
    return motion.vehicle().map(it -> it.launchSeconds(altitude)).orElse(altitude / CLIMB_SPEED);
  }

  @Override
  public double landingSeconds() {
    return motion.vehicle().map(it -> it.landingSeconds(altitude)).orElse(altitude / CLIMB_SPEED);
  }

  /**
   * How near a mission's waypoint counts as reached. Corners are cut by up to this, so it is a
   * third of the clearance. Below half a metre, a vehicle on GPS might never reach its waypoint.
   */
  public static double acceptanceRadius(double clearance) {
    return Math.max(0.5, Math.min(2, clearance / 3));
  }

  /** How far it keeps from another UAV's take-off column, and that one from its own. */
  public double berth(Uav other) {
    return Math.max(Math.max(clearance, other.clearance), Math.max(separation, other.separation));
  }

  /** The largest rise over run of the ground that it may be over and still keep its clearance. */
  public double steepest() {
    // At a height h over a slope s, the ground is h / sqrt(1 + s^2) away.
    double ratio = (altitude - LAYER_TOLERANCE) / clearance;
    return Math.sqrt(Math.max(0, ratio * ratio - 1));
  }

  Uav withMotion(Motion other) {
    return new Uav(name, pad, altitude, clearance, separation, other, view, connection);
  }

  /** The same UAV, standing elsewhere. */
  public Uav withPad(Point other) {
    return new Uav(name, other, altitude, clearance, separation, motion, view, connection);
  }

  @Override
  public Device named(String other) {
    return new Uav(other, pad, altitude, clearance, separation, motion, view, connection);
  }
}

package org.rsense.patrol.port;

import java.util.List;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Waypoint;

/**
 * An order as it was handed out: one sensor's part of a drawn patrol.
 *
 * @param cycle the cycle that it was drawn for
 * @param stamp when it was drawn, in seconds; it stays the same after a pause or a restart
 * @param order the whole order
 * @param from the step to go on with: 0 at first
 */
public record IssuedOrder(long cycle, double stamp, Order order, int from) {
  /** The whole route; only for a robot. */
  public List<Waypoint> waypoints() {
    return ((Order.Route) order).waypoints();
  }

  /** The preset to take now; only for a camera. */
  public Preset preset() {
    return ((Order.Aim) order).presets().get(from);
  }

  /** The number of steps in the whole order. */
  public int steps() {
    return order.steps();
  }

  /** The greatest {@code from}: a robot finishes its route, but a camera holds its last preset. */
  public int lastFrom() {
    return order.match(Order::steps, aim -> aim.steps() - 1, Order::steps);
  }

  /** The same order, from another step. */
  public IssuedOrder goingOnFrom(int step) {
    return new IssuedOrder(cycle, stamp, order, step);
  }

  /** Leaves out the order, so that no log can give it away by accident. */
  @Override
  public String toString() {
    return order.sensor() + "'s part of cycle " + cycle;
  }
}

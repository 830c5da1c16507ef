package org.rsense.patrol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.site.Device;
import org.rsense.site.LegChecker;
import org.rsense.site.Order;
import org.rsense.site.Placed;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;

/** The members for a site's sensors, kept in step with the site when it changes. */
final class Roster {
  private final Fleet fleet;
  private final DoubleSupplier clock;
  private Map<String, Member> byName = new LinkedHashMap<>();
  private List<Member> members = List.of();
  private Site site;

  Roster(Site site, Fleet fleet, DoubleSupplier clock) {
    this.site = site;
    this.fleet = fleet;
    this.clock = clock;
    connect(site, new HashMap<>());
  }

  /** In the site's order. */
  List<Member> members() {
    return members;
  }

  /**
   * Connects anew the sensors that have changed, and carries over the tasks that are still legal.
   *
   * @throws InputException if a sensor cannot be connected; the old site is then in force again
   */
  void changeSite(Site next) {
    Map<String, Assignment> carried = new HashMap<>();
    try {
      connect(next, carried);
      site = next;
    } catch (InputException e) {
      connect(site, carried);
      throw e;
    } finally {
      inherit(List.copyOf(carried.values()));
    }
  }

  /**
   * Hands out tasks that were begun elsewhere, each only if the leg checker passes it for the site
   * as it is now. Returns the names of the sensors whose tasks it refused.
   */
  List<String> inherit(List<Assignment> assignments) {
    List<String> refused = new ArrayList<>();
    if (assignments.isEmpty()) {
      return refused;
    }
    LegChecker checker = new LegChecker(site);
    for (Assignment assignment : assignments) {
      Order order = assignment.order();
      Member member = byName.get(order.sensor());
      if (member != null && suits(assignment) && checker.fault(order).isEmpty()) {
        member.inherit(assignment);
      } else {
        refused.add(order.sensor());
      }
    }
    return refused;
  }

  /** Closes every link, even if one of them fails. */
  void close() {
    @Nullable RuntimeException first = null;
    for (Member member : byName.values()) {
      try {
        member.close();
      } catch (RuntimeException e) {
        first = first == null ? e : first;
      }
    }
    byName.clear();
    members = List.of();
    if (first != null) {
      throw first;
    }
  }

  private boolean suits(Assignment assignment) {
    Order order = assignment.order();
    Device sensor = site.sensor(order.sensor());
    if (order instanceof Order.Route) {
      return sensor instanceof Robot;
    }
    return order instanceof Order.Aim
        ? sensor instanceof Ptz && assignment.from() < assignment.steps()
        : sensor instanceof Placed;
  }

  private void connect(Site next, Map<String, Assignment> carried) {
    for (Member old : List.copyOf(byName.values())) {
      if (next.sensors().stream().noneMatch(sensor -> old.serves(next, sensor))) {
        old.assignment().ifPresent(task -> carried.put(old.name(), task));
        byName.remove(old.name());
        old.close();
      }
    }
    Map<String, Member> ordered = new LinkedHashMap<>();
    for (Device sensor : next.sensors()) {
      ordered.put(
          sensor.name(),
          byName.computeIfAbsent(sensor.name(), name -> new Member(next, sensor, fleet, clock)));
    }
    byName = ordered;
    members = List.copyOf(ordered.values());
  }
}

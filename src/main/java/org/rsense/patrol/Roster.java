package org.rsense.patrol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.rsense.input.InputException;
import org.rsense.site.Device;
import org.rsense.site.Order;
import org.rsense.site.Site;
import org.rsense.site.check.LegChecker;
import org.slf4j.Logger;

/** The members for a site's sensors, kept in step with the site when it changes. */
final class Roster {
  private final Fleet fleet;
  private final DoubleSupplier clock;
  private final Logger log;
  private Map<String, Member> byName = new LinkedHashMap<>();
  private List<Member> members = List.of();
  private Site site;
  private LegChecker checker;

  Roster(Site site, Fleet fleet, DoubleSupplier clock, Logger log) {
    this.site = site;
    this.checker = new LegChecker(site);
    this.fleet = fleet;
    this.clock = clock;
    this.log = log;
    connect(site, checker, new HashMap<>());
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
      LegChecker nextChecker = new LegChecker(next);
      connect(next, nextChecker, carried);
      site = next;
      checker = nextChecker;
    } catch (InputException e) {
      connect(site, checker, carried);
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
    for (Assignment assignment : assignments) {
      Order order = assignment.order();
      Member member = byName.get(order.sensor());
      if (member != null && checker.fault(order).isEmpty()) {
        member.inherit(assignment);
      } else {
        refused.add(order.sensor());
      }
    }
    return refused;
  }

  /** The names of the sensors that could join the cycle of this number. */
  Set<String> fitFor(long cycle, double now) {
    Set<String> team = new HashSet<>();
    for (Member member : members) {
      if (member.status(now, cycle).state().isFit()) {
        team.add(member.name());
      }
    }
    return team;
  }

  boolean isAnyAwaited(double now) {
    return members.stream().anyMatch(member -> member.isAwaited(now));
  }

  /** The names of the robots that could turn out not to be back when a cycle starts. */
  List<String> thatCanBeLate() {
    return members.stream().filter(Member::canBeLate).map(Member::name).toList();
  }

  /** Gives each sensor its part of a new cycle; those with none sit it out. */
  void handOut(Map<String, Assignment> parts) {
    for (Member member : members) {
      Assignment part = parts.get(member.name());
      if (part != null) {
        member.assign(part);
      } else {
        member.sitOut();
      }
    }
  }

  Map<String, Fix> poses() {
    Map<String, Fix> poses = new HashMap<>();
    members.forEach(member -> member.lastPose().ifPresent(pose -> poses.put(member.name(), pose)));
    return poses;
  }

  void close() {
    members.forEach(Member::close);
    byName.clear();
    members = List.of();
  }

  private void connect(Site next, LegChecker nextChecker, Map<String, Assignment> carried) {
    for (Member old : List.copyOf(byName.values())) {
      if (next.sensors().stream().noneMatch(sensor -> old.serves(next, sensor))) {
        old.taskToKeep(Cycle.NONE).ifPresent(task -> carried.put(old.name(), task));
        byName.remove(old.name());
        old.close();
      }
    }
    Map<String, Member> ordered = new LinkedHashMap<>();
    for (Device sensor : next.sensors()) {
      ordered.put(
          sensor.name(),
          byName.computeIfAbsent(
              sensor.name(), name -> new Member(next, sensor, nextChecker, fleet, clock, log)));
    }
    byName = ordered;
    members = List.copyOf(ordered.values());
  }
}

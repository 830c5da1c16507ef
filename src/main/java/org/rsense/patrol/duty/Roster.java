package org.rsense.patrol.duty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.rsense.input.InputException;
import org.rsense.patrol.port.Fleet;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Device;
import org.rsense.site.Site;
import org.rsense.site.check.LegChecker;
import org.rsense.store.SitePlan;
import org.slf4j.Logger;

/** The members for a plan's sensors, kept in step with the plan when it changes. */
public final class Roster {
  private final Fleet fleet;
  private final DoubleSupplier clock;
  private final Logger log;
  private final Map<String, Member> byName = new HashMap<>();
  private List<Member> members = List.of();
  private SitePlan plan;
  private LegChecker checker;

  /** Connects every sensor. Their reports are dated by {@code clock}, which never goes back. */
  public Roster(SitePlan plan, Fleet fleet, DoubleSupplier clock, Logger log) {
    this.fleet = fleet;
    this.clock = clock;
    this.log = log;
    this.plan = plan;
    checker = plan.checker();
    connect(plan, new ArrayList<>());
  }

  /** In the site's order. */
  public List<Member> members() {
    return members;
  }

  /** The names of the sensors that pass a test. */
  public Set<String> names(Predicate<Fitness> test) {
    Set<String> names = new HashSet<>();
    for (Member member : members) {
      if (test.test(member.fitness())) {
        names.add(member.name());
      }
    }
    return names;
  }

  /** What a new process would need: these new orders, and the others' that still matter. */
  public List<IssuedOrder> ordersToKeep(Map<String, IssuedOrder> fresh) {
    List<IssuedOrder> orders = new ArrayList<>();
    for (Member member : members) {
      Optional.ofNullable(fresh.get(member.name())).or(member::orderToKeep).ifPresent(orders::add);
    }
    return orders;
  }

  /**
   * Connects anew the sensors that have changed, and carries over the routes that are still legal.
   *
   * @throws InputException if a sensor cannot be connected; the old plan is then in force again
   */
  public void changePlan(SitePlan next) {
    SitePlan old = plan;
    List<IssuedOrder> carried = new ArrayList<>();
    try {
      connect(next, carried);
    } catch (InputException e) {
      connect(old, carried);
      throw e;
    } finally {
      inherit(carried, issued -> false);
    }
  }

  /**
   * Hands over orders that were begun elsewhere, each only if the leg checker passes it for the
   * site as it is now. Returns the names of the sensors whose orders it refused.
   */
  public List<String> inherit(List<IssuedOrder> orders, Predicate<IssuedOrder> isCurrent) {
    List<String> refused = new ArrayList<>();
    for (IssuedOrder issued : orders) {
      Member member = byName.get(issued.order().sensor());
      if (member != null && checker.fault(issued.order()).isEmpty()) {
        member.inherit(issued, isCurrent.test(issued));
      } else {
        refused.add(issued.order().sensor());
      }
    }
    return refused;
  }

  /** Leaves every sensor safe, and closes its link. */
  public void close() {
    members.forEach(Member::close);
    byName.clear();
    members = List.of();
  }

  private void connect(SitePlan next, List<IssuedOrder> carried) {
    Site site = next.site();
    boolean sameGround = plan.fits(site);
    for (Member old : List.copyOf(byName.values())) {
      if (!sameGround || site.sensors().stream().noneMatch(old::serves)) {
        old.orderToKeep().ifPresent(carried::add);
        byName.remove(old.name());
        old.close();
      }
    }
    plan = next;
    checker = sameGround ? checker : next.checker();
    for (Device sensor : site.sensors()) {
      byName.computeIfAbsent(
          sensor.name(), name -> new Member(site, sensor, checker, fleet, clock, log));
    }
    members = site.sensors().stream().map(Device::name).map(byName::get).toList();
  }
}

package org.rsense.patrol.duty;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.duty.DutyState.Event;
import org.rsense.patrol.port.Fix;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Order;
import org.rsense.site.Waypoint;

/**
 * One sensor's {@link DutyState}, with its order and how far that has got. It commands nothing: the
 * {@link Inbox} and the {@link Member} tell it what happens.
 */
final class Duty {
  private final IssuedOrder noOrder;
  private DutyState state = DutyState.IDLE;
  private IssuedOrder issued;
  private boolean current;
  private int journaledStep;

  /** The steps that the driver reported as reached. */
  private final BitSet reached = new BitSet();

  /** Present if credit comes from poses and not from the driver's word. */
  private @Nullable LookCredit fromPoses;

  Duty(String sensor) {
    noOrder = new IssuedOrder(0, 0, new Order.Place(sensor, List.of(), List.of()), 0);
    issued = noOrder;
  }

  DutyState state() {
    return state;
  }

  /** The order, going on from the next step. An idle sensor's has no steps. */
  IssuedOrder issued() {
    return issued;
  }

  /** Whether the order is part of the running patrol. An expired one is only a way home. */
  boolean isCurrent() {
    return current;
  }

  /** Whether the running patrol can count on it. */
  boolean hasPart() {
    return current && state != DutyState.STRANDED;
  }

  boolean hasRoute() {
    return issued.order() instanceof Order.Route;
  }

  /** Whether it has left its base on its route. */
  boolean isUnderWay() {
    return hasRoute() && issued.from() > 1;
  }

  void on(Event event) {
    state = state.after(event);
  }

  /** Replaces the order, by {@link Event#ISSUE}, {@link Event#INHERIT} or {@link Event#DROP}. */
  void take(Event event, IssuedOrder order, boolean isCurrent, @Nullable LookCredit credit) {
    on(event);
    issued = order;
    current = isCurrent;
    fromPoses = credit;
    journaledStep = order.from();
    reached.clear();
    goOnFrom(order.from());
  }

  void drop() {
    take(Event.DROP, noOrder, false, null);
  }

  void goOnFrom(int step) {
    issued = issued.goingOnFrom(step);
    if (hasRoute() && step == issued.steps()) {
      on(Event.FINISH);
    }
  }

  /** Moves a camera on to the preset for this share of the cycle, and says whether it is new. */
  boolean keepTime(double shareOfCycle) {
    int shares = issued.order().shares();
    // A tick exactly at the deadline must not fall short of it by rounding.
    int due = Math.min(shares - 1, (int) (Math.max(0, shareOfCycle) * shares + 1e-6));
    if (!current || shares == 1 || due == issued.from()) {
      return false;
    }
    goOnFrom(due);
    on(Event.HALT);
    return true;
  }

  void see(Fix fix, boolean afterSilence) {
    if (fromPoses != null) {
      fromPoses.see(fix, afterSilence);
    }
  }

  void pass(int step) {
    if (!hasRoute()) {
      reached.set(step);
    } else if (step >= issued.from()) {
      reached.set(issued.from(), step + 1);
      goOnFrom(step + 1);
    }
  }

  void miss(int step) {
    reached.clear(step);
    if (hasRoute() && step == issued.steps() - 1) {
      goOnFrom(step);
      on(Event.MISS_BASE);
    } else if (hasRoute() && step >= issued.from()) {
      goOnFrom(step + 1);
    }
  }

  /** Passes on the order if a robot has got further with it since the last call. */
  void flushProgress(Consumer<IssuedOrder> journal) {
    if (hasRoute() && issued.from() != journaledStep) {
      journaledStep = issued.from();
      journal.accept(issued);
    }
  }

  /** Replaces its route by a beginning of it. */
  void cutShort(IssuedOrder shorter) {
    issued = shorter;
  }

  /** Ends a current order's term, and adds the locations that it was to observe, and did. */
  void expire(BitSet ordered, BitSet observed) {
    if (current) {
      ordered.or(locationsOf(step -> true));
    }
    collectLooks(observed);
    expire();
  }

  void expire() {
    current = false;
  }

  /** Adds the locations that a current order has observed since the last call, or is observing. */
  void collectLooks(BitSet observed) {
    if (!current) {
      return;
    }
    BitSet byItsWord = reached.isEmpty() ? reached : locationsOf(reached::get);
    observed.or(fromPoses != null ? fromPoses.collect(byItsWord) : byItsWord);
    if (hasRoute() || state != DutyState.WORKING) {
      reached.clear();
    } else {
      reached.clear(0, issued.from());
    }
  }

  private BitSet locationsOf(IntPredicate steps) {
    BitSet locations = new BitSet();
    IntStream.range(0, issued.steps())
        .filter(steps)
        .map(issued.order()::location)
        .filter(location -> location != Waypoint.NO_LOOK)
        .forEach(locations::set);
    return locations;
  }
}

package org.rsense.patrol;

import java.util.Optional;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.plans.Draws;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;

/** A camera, or a set of placed sensors, takes one drawn order after another without end. */
final class WatcherShift implements Shift {
  /** An order that starts no later than this keeps the beat, so that no step is drawn out. */
  private static final double ON_TIME = 1;

  private final Member member;
  private final double stepSeconds;
  private double term;
  private double elapsed;
  private boolean busy;

  WatcherShift(Member member, double stepSeconds) {
    this.member = member;
    this.stepSeconds = stepSeconds;
  }

  @Override
  public Member member() {
    return member;
  }

  @Override
  public void takeOver(Optional<Checkpoint.Shift> kept, double seconds, boolean paused) {
    busy = member.currentOrder().isPresent();
    term = member.currentOrder().map(this::termOf).orElse(0.0);
    elapsed = kept.map(it -> it.elapsed() + (paused ? 0 : seconds)).orElse(term);
  }

  @Override
  public Checkpoint.Shift toKeep() {
    return new Checkpoint.Shift(member.name(), elapsed, busy ? term : 0, 1);
  }

  @Override
  public void follow(double seconds, boolean paused) {
    elapsed += paused ? 0 : seconds;
  }

  @Override
  public boolean finishIfOver() {
    if (busy && elapsed >= term - ROUNDING) {
      busy = false;
      member.expire();
      if (!member.fitness().isReady()) {
        member.sitOut();
      }
    }
    return false;
  }

  @Override
  public boolean isDue(boolean hurried) {
    return !busy && member.fitness().isReady();
  }

  @Override
  public Optional<Order> start(SitePlan plan, Draws draws, boolean hurried) {
    Order order = draws.lap(plan, member.name());
    double late = elapsed - term;
    elapsed = late < Math.min(ON_TIME, stepSeconds / 10) ? Math.max(0, late) : 0;
    term = termOf(order);
    busy = true;
    return Optional.of(order);
  }

  @Override
  public double share() {
    return busy ? elapsed / term : 1;
  }

  @Override
  public double secondsToNextEvent() {
    double left = member.nextPresetShare() * term - elapsed;
    return busy && left > 0 ? left : Double.POSITIVE_INFINITY;
  }

  private double termOf(Order order) {
    return stepSeconds * order.shares();
  }
}

package org.rsense.node;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.SensorLink;
import org.rsense.rcl.MessageType;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;
import org.slf4j.helpers.NOPLogger;

/**
 * Runs cycles that reach no sensor and no disk, so that Java has compiled the way from a cycle's
 * start to its last command. Real cycles are minutes apart, and would run it slowly for hours.
 *
 * <p>Its draws come from a generator of its own, and are thrown away.
 */
final class Rehearsal {
  /** The compiler turns to a method after 200 calls. */
  private static final int CYCLES = 250;

  private static final Duration TIME_LIMIT = Duration.ofMillis(500);

  private double now;

  private Rehearsal() {}

  static void run(SitePlan plan, String frame) {
    // Round the clock no start is on the dot, so none needs to be quick.
    if (plan.site().night().isEmpty()) {
      new Rehearsal().patrol(plan, frame);
    }
  }

  private void patrol(SitePlan plan, String frame) {
    long start = System.nanoTime();
    // A plan that leaves out a sensor would otherwise be made anew here, for half a minute.
    PlanOptions noSearch = PlanOptions.defaults().withStopSignal(() -> true);
    Coordinator understudy =
        new Coordinator(
            PlanKeeper.inline(plan, noSearch),
            (site, sensor, reports) ->
                new MuteLink(MessageType.named(Commands.type(sensor)), frame),
            Journal.open(Path.of("/dev/null")),
            Draws.secret(),
            () -> now,
            NOPLogger.NOP_LOGGER);
    for (int cycle = 0;
        cycle < CYCLES && System.nanoTime() - start < TIME_LIMIT.toNanos();
        cycle++) {
      understudy.tick();
      now = understudy.status().cycleStart() + plan.site().cycleSeconds();
    }
    understudy.close();
  }

  private record MuteLink(MessageType type, String frame) implements SensorLink {
    @Override
    public void publish(IssuedOrder issued) {
      type.check(Commands.message(issued, frame));
    }

    @Override
    public void withdraw() {}

    @Override
    public Optional<Driver> driver() {
      return Optional.empty();
    }

    @Override
    public boolean reportsPoses() {
      return false;
    }

    @Override
    public void close() {}
  }
}

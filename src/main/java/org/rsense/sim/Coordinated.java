package org.rsense.sim;

import java.util.List;
import java.util.Optional;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.status.Status;
import org.rsense.site.Order;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;
import org.slf4j.helpers.NOPLogger;

/** The real coordinator in command, on the simulated clock. */
final class Coordinated implements Strategy {
  /**
   * The coordinator adds up its cycles and the simulation multiplies, so they differ by rounding.
   */
  private static final double ROUNDING_SECONDS = 1e-3;

  private final SimulatedSite site;
  private final Coordinator coordinator;
  private final boolean inCycles;
  private Status atStart;

  Coordinated(SimulatedSite site, SitePlan plan, PlanOptions fallbackOptions, long seed) {
    this.site = site;
    this.inCycles = plan.site().night().isEmpty();
    this.coordinator =
        new Coordinator(
            PlanKeeper.inline(plan, fallbackOptions),
            site,
            Journal.none(),
            Draws.seeded(seed),
            site::now,
            NOPLogger.NOP_LOGGER);
    this.atStart = coordinator.status();
  }

  @Override
  public List<Order> command(double end) {
    List<Order> orders = List.of();
    if (inCycles) {
      orders = startCycle();
    } else {
      coordinator.tick();
    }
    while (coordinator.nextDeadline() < end - ROUNDING_SECONDS) {
      site.advanceTo(Math.max(site.now(), coordinator.nextDeadline()));
      coordinator.tick();
    }
    return orders;
  }

  private List<Order> startCycle() {
    long before = coordinator.status().cycle();
    coordinator.tick();
    if (coordinator.status().cycle() == before) {
      // It would wait a few seconds for a robot that has just gone silent, and fall out of step.
      coordinator.nextCycle();
    }
    atStart = coordinator.status();
    return coordinator.livePatrol();
  }

  @Override
  public Optional<Status> status() {
    return Optional.of(atStart);
  }
}

package org.rsense.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.rsense.export.report.Figures;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.Guarantee;
import org.rsense.patrol.status.Status;
import org.rsense.sim.Conditions;
import org.rsense.sim.Simulation;
import org.rsense.sim.Trial;
import org.rsense.site.Detect;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Waypoint;
import org.rsense.store.SitePlan;

/** Tells the story of a few simulated cycles, in which the first sensor breaks down and rejoins. */
final class DemoCycles {
  private static final int CYCLES = 6;
  private static final int BREAKS_IN = 3;
  private static final int OUT_THROUGH = 4;

  private DemoCycles() {}

  static void print(PrintWriter out, SitePlan plan, long seed) {
    String unlucky = plan.site().sensors().get(0).name();
    Conditions conditions =
        Conditions.withOutages(List.of(new Conditions.Outage(unlucky, BREAKS_IN, OUT_THROUGH)));
    Trial trial = new Simulation(plan, conditions, seed).coordinated();
    for (int cycle = 1; cycle <= CYCLES; cycle++) {
      Trial.Round round = trial.next();
      Status status = round.status().orElseThrow();
      if (cycle == BREAKS_IN + 1) {
        printCoverage(out, status.coverage());
      }
      out.println("Cycle " + cycle + ": " + describe(round.orders()));
      printFaults(out, status);
      if (cycle == OUT_THROUGH + 1
          && round.orders().stream().map(Order::sensor).anyMatch(unlucky::equals)) {
        out.println("  " + unlucky + " is repaired, and has rejoined by itself.");
      }
      if (plan.site().goal() instanceof Detect) {
        printIntruder(out, plan.survey().targets().get(round.target()).point(), round.detected());
      }
      if (cycle == BREAKS_IN) {
        out.println("  " + unlucky + " breaks down.");
      }
    }
  }

  private static void printIntruder(PrintWriter out, Point spot, boolean detected) {
    out.println(
        "  An intruder at "
            + Words.point(Math.rint(spot.x()), Math.rint(spot.y()))
            + (detected ? " is seen." : " is missed."));
  }

  private static void printCoverage(PrintWriter out, Coverage coverage) {
    out.println(
        "  That cycle promised "
            + Figures.percent(coverage.promisedLast())
            + " on average; the poses bear out "
            + Figures.percent(coverage.creditedLast())
            + ".");
  }

  private static void printFaults(PrintWriter out, Status status) {
    for (Status.SensorStatus sensor : status.sensors()) {
      if (!sensor.state().isFit()) {
        out.println("  " + sensor.name() + " sits out (" + sensor.reason() + ").");
      }
    }
    Guarantee guarantee = status.guarantee();
    if (guarantee.basis() != Guarantee.Basis.FULL) {
      int unwatched = guarantee.unwatched().size();
      out.println(
          "  The plan for the others gives "
              + Figures.percent(guarantee.worstWatched())
              + " at the weakest spot"
              + (unwatched == 0 ? "." : ", and leaves " + unwatched + " targets unwatched."));
    }
  }

  private static String describe(List<Order> orders) {
    return orders.stream()
        .map(order -> order.sensor() + " " + describe(order))
        .collect(Collectors.joining("; "));
  }

  private static String describe(Order order) {
    return order.match(
        route -> Math.round(route.meters()) + " m, " + looks(route) + " looks",
        aim ->
            "pan " + aim.presets().stream().map(DemoCycles::pan).collect(Collectors.joining(", ")),
        place -> place.steps() + " places");
  }

  private static long looks(Order.Route route) {
    return route.waypoints().stream().filter(Waypoint::isLook).count();
  }

  private static String pan(Preset preset) {
    return Math.round(Math.toDegrees(preset.pan())) + " deg";
  }
}

package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rsense.input.Words;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.StockVehicles;
import org.rsense.site.VehicleModel;

/** How long a plan's routes take, from the order until the robot is ready again. */
public final class RouteTimes {
  private RouteTimes() {}

  /** The longest that a robot's route can take, whichever is drawn; 0 if it has none. */
  public static double longest(SitePlan plan, Robot robot) {
    return IntStream.range(0, plan.mixture().patrols().size())
        .mapToObj(plan::orders)
        .flatMap(List::stream)
        .filter(order -> order.sensor().equals(robot.name()))
        .mapToDouble(order -> seconds(robot, (Order.Route) order))
        .max()
        .orElse(0);
  }

  /** A warning for each robot with no vehicle that would be late as its driver's vehicle. */
  public static List<String> warnings(SitePlan plan) {
    return warnings(plan, robot -> StockVehicles.behind(robot.connection()));
  }

  /** The same for the vehicles that will really run the routes, as far as they are known. */
  public static List<String> warnings(
      SitePlan plan, Function<Robot, Optional<VehicleModel.Type>> vehicleOf) {
    List<String> warnings = new ArrayList<>();
    for (Robot robot : plan.site().sensors(Robot.class)) {
      Optional<VehicleModel.Type> planned = robot.motion().vehicle().map(VehicleModel::type);
      vehicleOf
          .apply(robot)
          .filter(type -> !planned.equals(Optional.of(type)))
          .ifPresent(
              type -> {
                double seconds = longest(plan, StockVehicles.standIn(robot, type));
                if (plan.site().night().isPresent()) {
                  if (seconds > (1 + robot.motion().margin()) * longest(plan, robot)) {
                    warnings.add(slow(robot, type, seconds, longest(plan, robot)));
                  }
                } else if (seconds > plan.site().cycleSeconds()) {
                  warnings.add(late(robot, type, seconds, plan.site()));
                }
              });
    }
    return warnings;
  }

  /** Adds {@code seconds} to a patrol's open object in a plan file. */
  static void write(JsonGenerator out, Site site, List<Order> orders) throws IOException {
    out.writeObjectFieldStart("seconds");
    for (Order order : orders) {
      if (order instanceof Order.Route route) {
        double seconds = seconds((Robot) site.sensor(route.sensor()), route);
        out.writeNumberField(route.sensor(), Math.round(10 * seconds) / 10.0);
      }
    }
    out.writeEndObject();
  }

  private static double seconds(Robot robot, Order.Route route) {
    double forward = robot.timetable(route).seconds();
    return route.reversible()
        ? Math.max(forward, robot.timetable(route.reversed()).seconds())
        : forward;
  }

  private static String slow(Robot robot, VehicleModel.Type type, double seconds, double planned) {
    return "%s would be slower than its promise and its battery allow for: on a stock %s a lap takes up to %s s, not %s s; give it 'vehicle: %s', and plan again"
        .formatted(
            robot.name(),
            type.key(),
            Words.number(Math.ceil(seconds)),
            Words.number(planned, 0),
            type.key());
  }

  private static String late(Robot robot, VehicleModel.Type type, double seconds, Site site) {
    return "%s would be late: on a stock %s its routes take up to %s s, and cycle_seconds is %s; give it 'vehicle: %s' and no budget, and plan again"
        .formatted(
            robot.name(),
            type.key(),
            Words.number(Math.ceil(seconds)),
            Words.number(site.cycleSeconds()),
            type.key());
  }
}

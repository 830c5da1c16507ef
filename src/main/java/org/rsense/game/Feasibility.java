package org.rsense.game;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Checks sensors and their choices against a roadmap, apart from the code that made them. */
final class Feasibility {
  /** Wider than what a solver allows itself, since this sums the same edges in another order. */
  private static final double BUDGET_TOLERANCE_METERS = 5 * Sensor.Route.ROUNDING_METERS;

  private Feasibility() {}

  static void checkSensor(Sensor sensor, Roadmap roadmap, int locationCount) {
    String owner = owner(sensor);
    if (sensor instanceof Sensor.Pick pick) {
      pick.among().orElse(List.of()).forEach(id -> Ids.requireLocation(owner, id, locationCount));
    } else if (sensor instanceof Sensor.Route route) {
      route.start().ifPresent(id -> Ids.requireLocation(owner + "'s start", id, locationCount));
      route.end().ifPresent(id -> Ids.requireLocation(owner + "'s end", id, locationCount));
      if (route.start().isPresent() && route.end().isPresent()) {
        checkEndInReach(route, roadmap);
      }
    }
  }

  static void checkChoice(Sensor sensor, int[] choice, Roadmap roadmap, int locationCount) {
    String owner = owner(sensor);
    for (int location : choice) {
      Ids.requireLocation(owner, location, locationCount);
    }
    if (sensor instanceof Sensor.Pick pick) {
      checkPick(pick, choice);
    } else if (sensor instanceof Sensor.Route route) {
      checkWalk(route, choice, roadmap);
    }
  }

  static int[] reach(Sensor sensor, Roadmap roadmap, int locationCount) {
    IntStream all = IntStream.range(0, locationCount);
    if (sensor instanceof Sensor.Route route) {
      IntToDoubleFunction there = metersFrom(route.start(), roadmap);
      IntToDoubleFunction back = metersFrom(route.end(), roadmap);
      double budget = route.budgetMeters() + Sensor.Route.ROUNDING_METERS;
      return all.filter(v -> there.applyAsDouble(v) + back.applyAsDouble(v) <= budget).toArray();
    }
    return ((Sensor.Pick) sensor)
        .among()
        .map(among -> among.stream().mapToInt(id -> id).sorted())
        .orElse(all)
        .toArray();
  }

  private static IntToDoubleFunction metersFrom(OptionalInt end, Roadmap roadmap) {
    return end.isPresent() ? roadmap.from(end.getAsInt())::metersTo : location -> 0;
  }

  private static void checkEndInReach(Sensor.Route route, Roadmap roadmap) {
    int start = route.start().getAsInt();
    int end = route.end().getAsInt();
    double meters = start == end ? 0 : roadmap.from(start).metersTo(end);
    if (Double.isInfinite(meters)) {
      throw new IllegalArgumentException(
          owner(route)
              + " has no way from its start "
              + start
              + " to its end "
              + end
              + "; add edges that join them");
    }
    if (meters > route.budgetMeters() + BUDGET_TOLERANCE_METERS) {
      throw new IllegalArgumentException(
          owner(route)
              + " needs "
              + meters
              + " m from its start "
              + start
              + " to its end "
              + end
              + ", but its budget is "
              + route.budgetMeters()
              + " m; raise the budget");
    }
  }

  private static void checkPick(Sensor.Pick pick, int[] choice) {
    if (choice.length > pick.count()) {
      throw new IllegalArgumentException(
          owner(pick) + " picks " + choice.length + " locations, but may pick " + pick.count());
    }
    for (int location : choice) {
      if (!pick.among().map(among -> among.contains(location)).orElse(true)) {
        throw new IllegalArgumentException(
            owner(pick) + " picks location " + location + ", which is not among its options");
      }
    }
  }

  private static void checkWalk(Sensor.Route route, int[] walk, Roadmap roadmap) {
    if (walk.length == 0) {
      throw new IllegalArgumentException(owner(route) + " has an empty route");
    }
    checkEnd(route, "start", route.start(), walk[0]);
    checkEnd(route, "end", route.end(), walk[walk.length - 1]);
    double meters = roadmap.length(walk);
    if (Double.isInfinite(meters)) {
      throw new IllegalArgumentException(owner(route) + " takes a step that no edge allows");
    }
    if (meters > route.budgetMeters() + BUDGET_TOLERANCE_METERS) {
      throw new IllegalArgumentException(
          owner(route) + " travels " + meters + " m on a budget of " + route.budgetMeters() + " m");
    }
  }

  private static void checkEnd(Sensor sensor, String which, OptionalInt required, int actual) {
    if (required.orElse(actual) != actual) {
      throw new IllegalArgumentException(
          owner(sensor) + " must " + which + " at " + required.getAsInt() + ", not at " + actual);
    }
  }

  private static String owner(Sensor sensor) {
    return "sensor '" + sensor.name() + "'";
  }
}

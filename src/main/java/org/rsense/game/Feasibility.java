package org.rsense.game;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Checks sensors and their choices against a roadmap, apart from the code that made them. */
final class Feasibility {
  /** Wider than what a solver allows itself, since this sums the same edges in another order. */
  private static final double BUDGET_TOLERANCE_METERS = 5 * Sensor.Route.ROUNDING_METERS;

  private static final int[] NO_WALK = {};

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
      if (roadmap.hasCornerCosts()) {
        return reachWithCorners(route, roadmap, locationCount);
      }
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

  /** The locations on those smooth walks, out to one location and on to the end, that fit. */
  private static int[] reachWithCorners(Sensor.Route route, Roadmap roadmap, int locationCount) {
    IntFunction<int[]> toStart = walksTo(route.start(), roadmap);
    IntFunction<int[]> toEnd = walksTo(route.end(), roadmap);
    BitSet reached = new BitSet();
    for (int location = 0; location < locationCount; location++) {
      int[] out = reached.get(location) ? NO_WALK : toStart.apply(location);
      int[] on = out.length == 0 ? NO_WALK : toEnd.apply(location);
      if (on.length > 0) {
        int turn = out.length - 1;
        int[] walk = new int[turn + on.length];
        Arrays.setAll(walk, k -> k < turn ? out[turn - k] : on[k - turn]);
        if (roadmap.cost(walk) <= route.budgetMeters() + Sensor.Route.ROUNDING_METERS) {
          Arrays.stream(walk).forEach(reached::set);
        }
      }
    }
    return reached.stream().toArray();
  }

  private static IntFunction<int[]> walksTo(OptionalInt end, Roadmap roadmap) {
    if (end.isEmpty()) {
      return location -> new int[] {location};
    }
    Roadmap.ShortestWalks walks = roadmap.smoothFrom(end.getAsInt());
    return location -> Double.isFinite(walks.metersTo(location)) ? walks.back(location) : NO_WALK;
  }

  private static IntToDoubleFunction metersFrom(OptionalInt end, Roadmap roadmap) {
    return end.isPresent() ? roadmap.from(end.getAsInt())::metersTo : location -> 0;
  }

  private static void checkEndInReach(Sensor.Route route, Roadmap roadmap) {
    int start = route.start().getAsInt();
    int end = route.end().getAsInt();
    int[] walk = start == end ? new int[] {end} : walksTo(route.end(), roadmap).apply(start);
    if (walk.length == 0) {
      throw new IllegalArgumentException(
          owner(route)
              + " has no way from its start "
              + start
              + " to its end "
              + end
              + "; add edges that join them");
    }
    double meters = roadmap.cost(walk);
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
    double meters = roadmap.cost(walk);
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

package org.rsense.game;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One sensor's constraint: which sets of locations it can observe in one cycle. */
public sealed interface Sensor {
  /** The name, unique in its game. */
  String name();

  /** Up to {@code count} sensors placed at any locations. */
  static Pick pick(String name, int count) {
    return new Pick(name, count, Optional.empty());
  }

  /** Up to {@code count} of the given locations, such as a camera's presets. */
  static Pick pick(String name, int count, List<Integer> among) {
    return new Pick(name, count, Optional.of(among));
  }

  /** A robot that leaves from {@code base} and returns to it. */
  static Route tour(String name, double budgetMeters, int base) {
    return new Route(name, budgetMeters, OptionalInt.of(base), OptionalInt.of(base));
  }

  /** At most {@code count} locations, from all of them if {@code among} is absent. */
  record Pick(String name, int count, Optional<List<Integer>> among) implements Sensor {
    public Pick {
      if (count < 1) {
        throw new IllegalArgumentException(
            "sensor '" + name + "' has a count of " + count + "; give 1 or more, or remove it");
      }
      among = among.map(ids -> ids.stream().distinct().toList());
    }
  }

  /**
   * A walk along edges whose {@linkplain Roadmap#cost cost} is within the budget; every location on
   * it is observed. An absent {@code start} or {@code end} is free.
   */
  record Route(String name, double budgetMeters, OptionalInt start, OptionalInt end)
      implements Sensor {
    /** A walk that is over its budget by no more than this is within it: sums of lengths round. */
    public static final double ROUNDING_METERS = 1e-7;

    public Route {
      if (!Double.isFinite(budgetMeters) || budgetMeters < 0) {
        throw new IllegalArgumentException(
            "sensor '"
                + name
                + "' has a budget of "
                + budgetMeters
                + " m; give a finite length of 0 or more");
      }
    }
  }
}

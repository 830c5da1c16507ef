package org.rsense.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.rsense.game.Point;

/** What one sensor does in one cycle. Its steps are waypoints, presets or points. */
public sealed interface Order {
  /** The sensor's name. */
  String sensor();

  /** The number of steps. */
  int steps();

  /** The game's location that a step observes, or {@link Waypoint#NO_LOOK}. */
  int location(int step);

  /** In how many equal shares of the cycle it is given: a camera gets one preset at a time. */
  default int shares() {
    return 1;
  }

  /** An order that is as good and as legal, with whatever the plan leaves open drawn at random. */
  default Order varied(RandomGenerator random) {
    return this;
  }

  /** Applies the function for its kind, so that no caller can forget one. */
  <T> T match(Function<Route, T> route, Function<Aim, T> aim, Function<Place, T> place);

  /** Runs the action for its kind. */
  default void visit(Consumer<Route> route, Consumer<Aim> aim, Consumer<Place> place) {
    this.<Runnable>match(
            it -> () -> route.accept(it), it -> () -> aim.accept(it), it -> () -> place.accept(it))
        .run();
  }

  /**
   * A robot's whole route, from its base and back, corners included. A robot that stays at its base
   * has one waypoint.
   *
   * @param reversible whether it is as good and as legal backward: true with an all-round view
   */
  record Route(String sensor, List<Waypoint> waypoints, boolean reversible) implements Order {
    public Route {
      waypoints = List.copyOf(waypoints);
    }

    @Override
    public int steps() {
      return waypoints.size();
    }

    @Override
    public int location(int step) {
      return waypoints.get(step).location();
    }

    @Override
    public Route varied(RandomGenerator random) {
      return reversible && random.nextBoolean() ? reversed() : this;
    }

    @Override
    public <T> T match(Function<Route, T> route, Function<Aim, T> aim, Function<Place, T> place) {
      return route.apply(this);
    }

    /** The same route the other way round; only for a reversible one. */
    public Route reversed() {
      if (!reversible) {
        throw new IllegalStateException(sensor + "'s route fits its budget only one way round");
      }
      List<Waypoint> backward = new ArrayList<>(waypoints);
      Collections.reverse(backward);
      return new Route(sensor, Waypoint.facingOnward(backward, false), true);
    }

    /** The distance travelled, without dwells and turns. */
    public double meters() {
      double meters = 0;
      for (int k = 1; k < waypoints.size(); k++) {
        meters += waypoints.get(k - 1).metersTo(waypoints.get(k));
      }
      return meters;
    }
  }

  /** A camera's presets, at least one, each beside its location in the game. */
  record Aim(String sensor, List<Preset> presets, List<Integer> locations) implements Order {
    public Aim {
      presets = List.copyOf(presets);
      locations = List.copyOf(locations);
    }

    @Override
    public int steps() {
      return presets.size();
    }

    @Override
    public int location(int step) {
      return locations.get(step);
    }

    @Override
    public int shares() {
      return steps();
    }

    @Override
    public Aim varied(RandomGenerator random) {
      List<Preset> shuffled = new ArrayList<>(presets);
      List<Integer> theirLocations = new ArrayList<>(locations);
      for (int last = steps() - 1; last > 0; last--) {
        int other = random.nextInt(last + 1);
        Collections.swap(shuffled, last, other);
        Collections.swap(theirLocations, last, other);
      }
      return new Aim(sensor, shuffled, theirLocations);
    }

    @Override
    public <T> T match(Function<Route, T> route, Function<Aim, T> aim, Function<Place, T> place) {
      return aim.apply(this);
    }
  }

  /** Where placed sensors go, each beside its location in the game. */
  record Place(String sensor, List<Point> points, List<Integer> locations) implements Order {
    public Place {
      points = List.copyOf(points);
      locations = List.copyOf(locations);
    }

    @Override
    public int steps() {
      return points.size();
    }

    @Override
    public int location(int step) {
      return locations.get(step);
    }

    @Override
    public <T> T match(Function<Route, T> route, Function<Aim, T> aim, Function<Place, T> place) {
      return place.apply(this);
    }
  }
}

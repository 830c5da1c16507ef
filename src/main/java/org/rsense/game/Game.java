package org.rsense.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A randomized sensing problem: an objective, and sensors with their constraints. */
public final class Game {
  private final Objective objective;
  private final List<Point> locations;
  private final Roadmap roadmap;
  private final List<Sensor> sensors;
  private final double @Nullable [] prior;
  private final double @Nullable [] values;

  private Game(
      Objective objective,
      List<Point> locations,
      Roadmap roadmap,
      List<Sensor> sensors,
      double @Nullable [] prior,
      double @Nullable [] values) {
    this.objective = objective;
    this.locations = List.copyOf(locations);
    this.roadmap = roadmap;
    this.sensors = List.copyOf(sensors);
    this.prior = prior;
    this.values = values;
    if (locations.isEmpty() || locations.size() != objective.locationCount()) {
      throw new IllegalArgumentException(
          "the game lists "
              + locations.size()
              + " locations and its objective has "
              + objective.locationCount()
              + "; give both the same ones, and at least one");
    }
    if (sensors.isEmpty()) {
      throw new IllegalArgumentException("the game has no sensors; add at least one");
    }
    Set<String> names = new HashSet<>();
    for (Sensor sensor : sensors) {
      if (!names.add(sensor.name())) {
        throw new IllegalArgumentException(
            "two sensors are named '" + sensor.name() + "'; rename one");
      }
      Feasibility.checkSensor(sensor, roadmap, locations.size());
    }
  }

  /** Starts a game with this objective. */
  public static Builder builder(Objective objective) {
    return new Builder(objective);
  }

  /** What observations are worth. */
  public Objective objective() {
    return objective;
  }

  /** Where each location is. Only the angles of corners come from this; lengths are the edges'. */
  public List<Point> locations() {
    return locations;
  }

  /** The graph that routes follow. */
  public Roadmap roadmap() {
    return roadmap;
  }

  /** The sensors, in the order that patrols list them. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** The distribution over targets that defines the average case; empty means uniform. */
  public Optional<double[]> prior() {
    return Optional.ofNullable(prior).map(double[]::clone);
  }

  /**
   * What each target is worth; empty means all alike. The planner minimizes the largest value times
   * (1 - expected payoff).
   */
  public Optional<double[]> values() {
    return Optional.ofNullable(values).map(double[]::clone);
  }

  /**
   * The locations that the sensor at an index observes in at least one feasible patrol. Where
   * corners cost something, this may lack a few at the very limit of a budget.
   */
  public int[] reach(int sensor) {
    return Feasibility.reach(sensors.get(sensor), roadmap, locations.size());
  }

  /** The same game with other sensors. */
  public Game withSensors(List<? extends Sensor> others) {
    return new Game(objective, locations, roadmap, List.copyOf(others), prior, values);
  }

  /** The same locations, roadmap and sensors with another objective, no prior and no values. */
  public Game withObjective(Objective other) {
    return new Game(other, locations, roadmap, sensors, null, null);
  }

  /**
   * The same game with a walk's cost given by a function, such as a vehicle's model, in place of
   * its length and corners. The corners then only guide the search. Threads share the function, and
   * a game file cannot hold it.
   */
  public Game withWalkMeasure(ToDoubleFunction<int[]> meters) {
    return new Game(objective, locations, roadmap.measuredBy(meters), sensors, prior, values);
  }

  /** The same game where a walk costs only its length; every patrol stays feasible. */
  public Game withoutCornerCosts() {
    Roadmap plain = new Roadmap(roadmap, new Corners(locations, List.of()), null);
    return new Game(objective, locations, plain, sensors, prior, values);
  }

  /** The same game with other values of its targets. */
  public Game withValues(double[] others) {
    return new Game(objective, locations, roadmap, sensors, prior, checkValues(objective, others));
  }

  /** Throws an {@link IllegalArgumentException} that says why, unless the patrol is feasible. */
  public void check(Patrol patrol) {
    if (patrol.sensorCount() != sensors.size()) {
      throw new IllegalArgumentException(
          "a patrol has " + patrol.sensorCount() + " sensors, but the game has " + sensors.size());
    }
    for (int index = 0; index < sensors.size(); index++) {
      Feasibility.checkChoice(sensors.get(index), patrol.choice(index), roadmap, locations.size());
    }
  }

  private static double[] checkValues(Objective objective, double[] values) {
    return checkPerTarget("values", objective, values);
  }

  private static double[] checkPerTarget(String what, Objective objective, double[] numbers) {
    if (numbers.length != objective.targetCount()) {
      throw new IllegalArgumentException(
          "'"
              + what
              + "' has "
              + numbers.length
              + " numbers for "
              + objective.targetCount()
              + " targets; give one for each");
    }
    for (int target = 0; target < numbers.length; target++) {
      if (!Double.isFinite(numbers[target]) || numbers[target] < 0) {
        throw new IllegalArgumentException(
            "'"
                + what
                + "' has "
                + numbers[target]
                + " for target "
                + target
                + "; give a finite number of 0 or more");
      }
    }
    double sum = Arrays.stream(numbers).sum();
    if (sum == 0 || Double.isInfinite(sum)) {
      throw new IllegalArgumentException(
          "'" + what + "' sums to " + sum + "; give numbers with a positive, finite sum");
    }
    return numbers.clone();
  }

  /** Collects the parts of a game; {@link #build} checks them against each other. */
  public static final class Builder {
    private final Objective objective;
    private final List<Edge> edges = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private List<Point> locations;
    private double @Nullable [] prior;
    private double @Nullable [] values;

    private Builder(Objective objective) {
      this.objective = objective;
      this.locations = Collections.nCopies(objective.locationCount(), new Point(0, 0, 0));
    }

    /** Sets where the locations are; without it they are all at the origin. */
    public Builder locations(List<Point> points) {
      locations = List.copyOf(points);
      return this;
    }

    /** Adds an undirected edge. */
    public Builder edge(int a, int b, double meters) {
      edges.add(new Edge(a, b, meters));
      return this;
    }

    /** Makes routes pay for turning at a location. */
    public Builder corner(Corner corner) {
      corners.add(corner);
      return this;
    }

    /** Adds a sensor. */
    public Builder sensor(Sensor sensor) {
      sensors.add(sensor);
      return this;
    }

    /** Sets each target's weight in the average case; the weights are scaled to sum to 1. */
    public Builder prior(double[] weights) {
      double[] scaled = checkPerTarget("prior", objective, weights);
      double sum = Arrays.stream(scaled).sum();
      Arrays.setAll(scaled, target -> scaled[target] / sum);
      prior = scaled;
      return this;
    }

    /** Sets what each target is worth, in any unit. */
    public Builder values(double[] worth) {
      values = checkValues(objective, worth);
      return this;
    }

    /** Makes the game. */
    public Game build() {
      Roadmap roadmap = new Roadmap(locations, edges, corners);
      return new Game(objective, locations, roadmap, sensors, prior, values);
    }
  }
}

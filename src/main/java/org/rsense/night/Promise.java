package org.rsense.night;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Quality;
import org.rsense.game.Sensor;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.survey.Survey;
import org.rsense.solve.LapPlanner;

/**
 * The chance that a plan's sensors see an intruder during his stay, at each target and at any
 * moment, charging included. It is worked out from the mixtures and the rules that the coordinator
 * follows, and errs low. Sensors run on their own clocks, so they miss independently.
 */
public final class Promise {
  private final Survey survey;
  private final Game game;
  private final Mixture mixture;
  private final Map<String, double[]> bySensor = new LinkedHashMap<>();
  private final Map<String, Sorties> sorties = new HashMap<>();

  /** The promise of a mixture of {@code game}, which has all or some of the survey's sensors. */
  public Promise(Survey survey, Game game, Mixture mixture) {
    this(survey, game, mixture, survey.site().night().orElseThrow().staySeconds());
  }

  private Promise(Survey survey, Game game, Mixture mixture, double staySeconds) {
    this.survey = survey;
    this.game = game;
    this.mixture = mixture;
    Sightings sightings = new Sightings((Detection) game.objective());
    for (int index = 0; index < game.sensors().size(); index++) {
      Sensor sensor = game.sensors().get(index);
      Mixture own = mixture.ofSensors(index);
      List<int[]> laps = own.patrols().stream().map(lap -> lap.choice(0)).toList();
      double[] chances = IntStream.range(0, laps.size()).mapToDouble(own::probability).toArray();
      SensorClock clock = SensorClock.of(survey, sensor, sightings, staySeconds);
      bySensor.put(sensor.name(), clock.chances(laps, chances));
      if (clock instanceof RobotClock robot) {
        robot.drawn(laps, chances).ifPresent(drawn -> sorties.put(sensor.name(), drawn.sorties));
      }
    }
  }

  /** What the planner needs to know of a site's sensors. */
  public static BiFunction<Detection, Sensor, LapPlanner.Clock> clocks(Survey survey) {
    double stay = survey.site().night().orElseThrow().staySeconds();
    Map<Detection, Sightings> tables = new ConcurrentHashMap<>();
    return (detection, sensor) ->
        SensorClock.of(survey, sensor, tables.computeIfAbsent(detection, Sightings::new), stay);
  }

  /** Whether a lap is ever part of a sortie: one that goes nowhere is not. */
  public static boolean goesSomewhere(Robot robot, Order.Route lap) {
    return Lap.waysRound(robot, lap).get(0).seconds >= RobotClock.SHORTEST_LAP_SECONDS;
  }

  /** Each target's chance. */
  public double[] chances() {
    return chancesFrom(sensor -> true);
  }

  /** Each target's chance from the sensors with some names alone. */
  public double[] chancesFrom(Predicate<String> counts) {
    double[] detected = new double[game.objective().targetCount()];
    bySensor.forEach(
        (sensor, own) -> {
          if (counts.test(sensor)) {
            Arrays.setAll(detected, k -> detected[k] + (1 - detected[k]) * own[k]);
          }
        });
    return detected;
  }

  /** What holds against an intruder who sees where the robots are, and waits until they are far. */
  public double[] chancesWithoutRobots() {
    return chancesFrom(name -> !(survey.site().sensor(name) instanceof Robot));
  }

  /** What the same patrols promise against an intruder who stays for another time. */
  public Promise forStay(double seconds) {
    return new Promise(survey, game, mixture, seconds);
  }

  /** A robot's rule; empty for any other sensor, and for a robot that cannot leave its base. */
  public Optional<Sorties> sortiesOf(String sensor) {
    return Optional.ofNullable(sorties.get(sensor));
  }

  /**
   * A plan's quality with this promise's figures. They depend on the drivers and on the vehicles'
   * models, which may have changed since the plan was made.
   */
  public Quality restate(Quality planned) {
    double[] chances = chances();
    double[] alike = DoubleStream.generate(() -> 1).limit(chances.length).toArray();
    double[] values = game.values().orElse(alike);
    double[] prior = game.prior().orElse(alike);
    double most = Arrays.stream(values).max().orElseThrow();
    Set<Integer> unwatched = Set.copyOf(planned.unwatched());
    int[] watched =
        IntStream.range(0, chances.length).filter(k -> !unwatched.contains(k)).toArray();
    double average =
        IntStream.range(0, chances.length).mapToDouble(k -> prior[k] * chances[k]).sum()
            / Arrays.stream(prior).sum();
    double risk =
        IntStream.of(watched).mapToDouble(k -> values[k] / most * (1 - chances[k])).max().orElse(1);
    return new Quality(
        Arrays.stream(chances).min().orElseThrow(),
        planned.upperBound(),
        planned.unwatched(),
        IntStream.of(watched).mapToDouble(k -> chances[k]).min().orElse(0),
        average,
        planned.lambda(),
        planned.lambda() * (1 - risk) + (1 - planned.lambda()) * average,
        planned.scoreBound());
  }
}

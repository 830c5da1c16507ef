package org.rsense.night;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rsense.game.Sensor;
import org.rsense.site.Battery;
import org.rsense.site.Motion;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.site.survey.Survey;

/** The clock of a robot, which makes sorties of drawn laps. */
final class RobotClock implements SensorClock {
  /** A lap that is over sooner goes nowhere, and is never drawn. */
  static final double SHORTEST_LAP_SECONDS = 1;

  /** No sortie is longer than this, unless one lap is. */
  private static final double LONGEST_SORTIE_SECONDS = 3600;

  /** A mission's items that are no waypoint, such as take-off, speed and landing. */
  private static final int ITEMS_BESIDES = 7;

  /** A longer leg takes more than one item. */
  private static final double LONGEST_ITEM_METERS = 800;

  /** The coordinator holds every waypoint against every pose. */
  private static final int MOST_WAYPOINTS = 2000;

  private final Survey survey;
  private final Sensor.Route sensor;
  private final Robot robot;
  private final Battery battery;
  private final Sightings sightings;

  /** The stay as it seems to a robot that is late by its whole margin. */
  private final double stay;

  RobotClock(
      Survey survey, Sensor.Route sensor, Battery battery, Sightings sightings, double stay) {
    this.survey = survey;
    this.sensor = sensor;
    this.robot = (Robot) survey.site().sensor(sensor.name());
    this.battery = battery;
    this.sightings = sightings;
    this.stay = stay / (1 + robot.motion().margin());
  }

  @Override
  public double seconds(int[] lap) {
    return Math.max(SHORTEST_LAP_SECONDS, waysRound(lap).get(0).seconds);
  }

  @Override
  public double[] exposure(int[] choice) {
    double[] exposure = new double[sightings.targetCount];
    Lap lap = waysRound(choice).get(0);
    if (lap.seconds >= SHORTEST_LAP_SECONDS) {
      Passes passes = new Passes(sightings);
      passes.load(lap);
      Arrays.setAll(
          exposure,
          target -> passes.detectionSeconds(target, stay, Double.NEGATIVE_INFINITY) / lap.seconds);
    }
    return exposure;
  }

  @Override
  public double[] chances(List<int[]> choices, double[] probabilities) {
    return drawn(choices, probabilities)
        .map(it -> RobotChances.of(sightings, it.laps, it.probabilities, it.sorties, stay))
        .orElseGet(() -> new double[sightings.targetCount]);
  }

  /** The laps as they are drawn, each way round, and the rule for their sorties. */
  static final class Drawn {
    final List<Lap> laps;
    final double[] probabilities;
    final Sorties sorties;

    private Drawn(List<Lap> laps, double[] probabilities, Sorties sorties) {
      this.laps = laps;
      this.probabilities = probabilities;
      this.sorties = sorties;
    }
  }

  /** Empty if none of the laps goes anywhere. */
  Optional<Drawn> drawn(List<int[]> choices, double[] probabilities) {
    List<Lap> laps = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    int room = Integer.MAX_VALUE;
    for (int k = 0; k < choices.size(); k++) {
      Order.Route route = survey.route(sensor, choices.get(k));
      List<Lap> ways = Lap.waysRound(robot, route);
      if (ways.get(0).seconds >= SHORTEST_LAP_SECONDS && probabilities[k] > 0) {
        room = Math.min(room, lapsInOneOrder(route));
        for (Lap way : ways) {
          laps.add(way);
          weights.add(probabilities[k] / ways.size());
        }
      }
    }
    double[] chances = weights.build().toArray();
    double sum = Arrays.stream(chances).sum();
    Arrays.setAll(chances, k -> chances[k] / sum);
    return laps.isEmpty()
        ? Optional.empty()
        : Optional.of(new Drawn(laps, chances, rule(laps, chances, room)));
  }

  private Sorties rule(List<Lap> laps, double[] chances, int room) {
    double[] seconds = laps.stream().mapToDouble(lap -> lap.seconds).toArray();
    Motion motion = robot.motion();
    double longest = Arrays.stream(seconds).max().orElseThrow();
    double overhead = robot.launchSeconds() + robot.landingSeconds();
    double out = Math.min(LONGEST_SORTIE_SECONDS, battery.secondsOn(1) / (1 + motion.margin()));
    Sorties.Pace pace =
        new Sorties.Pace(
            Arrays.stream(seconds).min().orElseThrow(),
            IntStream.range(0, seconds.length).mapToDouble(k -> chances[k] * seconds[k]).sum(),
            longest,
            overhead,
            battery.restPerSecond(),
            Sorties.settlingSeconds(robot),
            (int) Math.max(1, Math.min(room, (out - overhead) / longest)));
    return new Secrecy(pace, seconds, chances).bestRule();
  }

  /** How many laps like this one fit an order: an autopilot holds only so many items. */
  private int lapsInOneOrder(Order.Route lap) {
    Optional<Integer> items =
        robot
            .connection()
            .driver()
            .flatMap(
                driver ->
                    driver instanceof MavrosSettings mavros
                        ? Optional.of(mavros.maxItems())
                        : Optional.empty())
            .or(
                () ->
                    Optional.of(MavrosSettings.USUAL_MAX_ITEMS).filter(n -> robot instanceof Uav));
    if (items.isEmpty()) {
      return MOST_WAYPOINTS / lap.steps();
    }
    long headings =
        robot.hasLimitedView() ? lap.waypoints().stream().filter(Waypoint::isLook).count() : 0;
    long each = lap.steps() + 2 * headings + (long) (lap.meters() / LONGEST_ITEM_METERS);
    return (int) ((Math.min(MOST_WAYPOINTS, items.get()) - ITEMS_BESIDES) / each);
  }

  private List<Lap> waysRound(int[] choice) {
    return Lap.waysRound(robot, survey.route(sensor, choice));
  }
}

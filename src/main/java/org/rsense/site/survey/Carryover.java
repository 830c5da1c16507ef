package org.rsense.site.survey;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Point;
import org.rsense.game.Sensor;

/**
 * Carries patrols over to another survey of much the same site. Each look becomes the most similar
 * one of the sensor with the same name, so the patrols need not be feasible there.
 */
public final class Carryover {
  /** Enough to choose among the looks at one spot, and too little to choose another spot. */
  private static final double METERS_PER_RADIAN = 0.01;

  private final Survey from;
  private final Survey to;

  private Carryover(Survey from, Survey to) {
    this.from = from;
    this.to = to;
  }

  /**
   * The patrols with a choice for each sensor of the new survey, which is empty for a new sensor.
   *
   * @param sensors those that the patrols have choices for
   */
  public static Mixture of(Survey from, List<Sensor> sensors, Mixture patrols, Survey to) {
    Carryover carryover = new Carryover(from, to);
    List<String> names = sensors.stream().map(Sensor::name).toList();
    List<Function<Patrol, int[]>> choices =
        IntStream.range(0, to.game().sensors().size())
            .mapToObj(k -> carryover.choiceOf(k, names.indexOf(to.game().sensors().get(k).name())))
            .toList();
    return new Mixture(
        patrols.patrols().stream()
            .map(old -> new Patrol(choices.stream().map(it -> it.apply(old)).toArray(int[][]::new)))
            .toList(),
        IntStream.range(0, patrols.patrols().size()).mapToDouble(patrols::probability).toArray());
  }

  private Function<Patrol, int[]> choiceOf(int sensor, int oldSensor) {
    int[] reach = to.game().reach(sensor);
    if (oldSensor < 0 || reach.length == 0) {
      return patrol -> new int[0];
    }
    Map<Integer, Integer> twins = new HashMap<>();
    return patrol ->
        Arrays.stream(patrol.choice(oldSensor))
            .map(old -> twins.computeIfAbsent(old, location -> mostSimilar(location, reach)))
            .toArray();
  }

  private int mostSimilar(int old, int[] reach) {
    if (Arrays.binarySearch(reach, old) >= 0 && difference(old, old) == 0) {
      return old;
    }
    int best = reach[0];
    double least = Double.POSITIVE_INFINITY;
    for (int location : reach) {
      double difference = difference(old, location);
      if (difference < least) {
        least = difference;
        best = location;
      }
    }
    return best;
  }

  private double difference(int old, int location) {
    Point a = from.game().locations().get(old);
    Point b = to.game().locations().get(location);
    double meters = Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) + Math.abs(a.z() - b.z());
    return meters + METERS_PER_RADIAN * radians(from.looks().get(old), to.looks().get(location));
  }

  /** A step of zoom counts as a radian. */
  private static double radians(Look old, Look look) {
    if (old instanceof Look.Facing a && look instanceof Look.Facing b) {
      return Angle.diff(a.yaw(), b.yaw());
    }
    if (old instanceof Look.Aimed a && look instanceof Look.Aimed b) {
      return Math.abs(a.preset().pan() - b.preset().pan())
          + Math.abs(a.preset().tilt() - b.preset().tilt())
          + Math.abs(a.preset().zoom() - b.preset().zoom());
    }
    return old.equals(look) ? 0 : 2 * Math.PI;
  }
}

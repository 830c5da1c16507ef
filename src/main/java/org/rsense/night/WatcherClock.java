package org.rsense.night;

import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Sensor;
import org.rsense.site.Night;
import org.rsense.site.Order;
import org.rsense.site.Ptz;
import org.rsense.site.survey.Survey;

/** The clock of a camera or a set of placed sensors, which takes one order after another. */
record WatcherClock(
    Survey survey, Sensor sensor, double stepSeconds, Sightings sightings, double staySeconds)
    implements SensorClock {
  @Override
  public double seconds(int[] lap) {
    return stepSeconds * steps(lap).length;
  }

  @Override
  public double[] exposure(int[] lap) {
    double[] detected = new double[sightings.targetCount];
    for (int location : lap) {
      int[] targets = sightings.sees[location];
      for (int k = 0; k < targets.length; k++) {
        detected[targets[k]] += (1 - detected[targets[k]]) * (1 - sightings.misses[location][k]);
      }
    }
    return detected;
  }

  @Override
  public double[] chances(List<int[]> laps, double[] probabilities) {
    List<int[][]> orders = laps.stream().map(this::steps).toList();
    boolean moves = survey.site().sensor(sensor.name()) instanceof Ptz;
    // Nobody knows how long it takes to move placed sensors, so only whole steps count.
    int inStay =
        moves
            ? Night.presetsInStay(staySeconds, stepSeconds)
            : (int) Math.max(1, staySeconds / stepSeconds);
    return WatcherChances.of(sightings, orders, probabilities, inStay);
  }

  private int[][] steps(int[] lap) {
    Order order = survey.order(sensor, lap);
    int each = order.steps() / order.shares();
    return IntStream.range(0, order.shares())
        .mapToObj(k -> IntStream.range(k * each, (k + 1) * each).map(order::location).toArray())
        .toArray(int[][]::new);
  }
}

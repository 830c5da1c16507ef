package org.rsense.sim;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.night.Sorties;

/**
 * An adversary with a watch. He studies the first half of a trace, and strikes in the second: at
 * the target where value x misses was greatest and, if that clearly paid, at the best time after a
 * return of some robot that he saw four to seven hours before.
 */
final class NightIntruder {
  private static final int MOST_STAYS = 20_000;
  private static final int SUSPECTS = 30;
  private static final double FRESHEST_SECONDS = Sorties.HORIZON_SECONDS;
  private static final double DELAY_STEP_SECONDS = 45;
  private static final int DELAYS = 240;
  private static final int MOST_RETURNS = 600;

  /** The best of so many thousand times and places stands out by chance up to about this far. */
  private static final double STANDARD_ERRORS = 4.5;

  /** Stays that follow each other are alike, so the interval comes from means of long runs. */
  private static final int BATCHES = 30;

  private final Trace trace;
  private final double stay;
  private final double end;
  private final double[] values;
  private final long[] countedIn;
  private long stays;
  private double average;

  /** By location, the targets that are being followed, and their miss chances. */
  private final int[][] sees;

  private final double[][] misses;

  NightIntruder(Trace trace, Game game, double stay, double seconds) {
    this.trace = trace;
    this.stay = stay;
    end = seconds - stay;
    int targets = game.objective().targetCount();
    values = game.values().orElseGet(() -> DoubleStream.generate(() -> 1).limit(targets).toArray());
    countedIn = new long[trace.views.length];
    sees = new int[trace.views.length][];
    misses = new double[trace.views.length][];
  }

  /** How often he is seen; whether the time of day helped him; and how the average target fares. */
  record Result(Estimate detected, boolean keepsTime, double average) {}

  Result strike() {
    double[] missed = studyEveryTarget();
    int[] suspects =
        IntStream.range(0, missed.length)
            .boxed()
            .sorted(Comparator.comparingDouble(target -> -values[target] * missed[target]))
            .limit(SUSPECTS)
            .mapToInt(target -> target)
            .toArray();
    follow(suspects);
    Timing best =
        new Timing(values[suspects[0]] * missed[suspects[0]], 0, evenly(end / 2, end, 5), false);
    for (int sensor = 0; sensor < trace.looks.size(); sensor++) {
      best = withTheTimetableOf(sensor, suspects, missed, best);
    }
    return new Result(measure(best, suspects.length), best.keepsTime, average);
  }

  /** When he strikes and at which suspect, and what he expects to gain. */
  private static final class Timing {
    final double gain;
    final int suspect;
    final double[] starts;
    final boolean keepsTime;

    Timing(double gain, int suspect, double[] starts, boolean keepsTime) {
      this.gain = gain;
      this.suspect = suspect;
      this.starts = starts;
      this.keepsTime = keepsTime;
    }
  }

  /** Each target's mean chance of a miss in the first half. */
  private double[] studyEveryTarget() {
    follow(IntStream.range(0, values.length).toArray());
    double[] starts = evenly(0, end / 2, 1);
    double[] sums = new double[values.length];
    double[] missed = new double[values.length];
    for (double start : starts) {
      miss(start, missed);
      for (int target = 0; target < sums.length; target++) {
        sums[target] += missed[target] / starts.length;
      }
    }
    average = 1 - Arrays.stream(sums).average().orElse(1);
    return sums;
  }

  private Timing withTheTimetableOf(int sensor, int[] suspects, double[] usual, Timing toBeat) {
    double latest = end - FRESHEST_SECONDS - DELAYS * DELAY_STEP_SECONDS;
    double[] returns =
        trace.sorties.stream()
            .filter(sortie -> sortie.sensor() == sensor && sortie.end() < latest)
            .mapToDouble(Trace.Sortie::end)
            .toArray();
    double[] studied = Arrays.copyOf(returns, Math.min(MOST_RETURNS, returns.length / 2));
    double[] later = Arrays.copyOfRange(returns, returns.length / 2, returns.length);
    double[] missed = new double[suspects.length];
    Timing best = toBeat;
    for (int step = 0; step < DELAYS && studied.length > 0; step++) {
      double delay = FRESHEST_SECONDS + step * DELAY_STEP_SECONDS;
      double[] means = new double[suspects.length];
      for (double time : studied) {
        miss(time + delay, missed);
        Arrays.setAll(means, k -> means[k] + missed[k] / studied.length);
      }
      for (int k = 0; k < suspects.length; k++) {
        double chance = usual[suspects[k]];
        double noise = STANDARD_ERRORS * Math.sqrt(chance * (1 - chance) / studied.length);
        double gain = values[suspects[k]] * means[k];
        if (means[k] > chance + noise + 1e-9 && gain > best.gain) {
          best = new Timing(gain, k, Arrays.stream(later).map(at -> at + delay).toArray(), true);
        }
      }
    }
    return best;
  }

  private Estimate measure(Timing timing, int suspects) {
    double[] missed = new double[suspects];
    int count = timing.starts.length;
    double[] batches = new double[Math.min(BATCHES, count)];
    for (int batch = 0; batch < batches.length; batch++) {
      int from = batch * count / batches.length;
      int to = (batch + 1) * count / batches.length;
      for (int k = from; k < to; k++) {
        miss(timing.starts[k], missed);
        batches[batch] += (1 - missed[timing.suspect]) / (to - from);
      }
    }
    return Estimate.ofChances(batches);
  }

  /** Moments between two times, with a step that no round period divides. */
  private double[] evenly(double from, double to, int perStay) {
    double wanted = Math.min(MOST_STAYS / 2.0, (to - from) / stay) * perStay;
    int count = (int) Math.max(1, wanted);
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, count)
        .mapToDouble(k -> from + (to - from) * (k + k * golden % 1) / count)
        .toArray();
  }

  /** From now on, chances are worked out for these targets, in this order. */
  private void follow(int[] targets) {
    int[] index = new int[values.length];
    Arrays.fill(index, -1);
    IntStream.range(0, targets.length).forEach(k -> index[targets[k]] = k);
    for (int location = 0; location < sees.length; location++) {
      Views.View view = trace.views[location];
      if (view != null) {
        int[] kept =
            IntStream.range(0, view.targets.length)
                .filter(k -> index[view.targets[k]] >= 0)
                .toArray();
        sees[location] = IntStream.of(kept).map(k -> index[view.targets[k]]).toArray();
        misses[location] = IntStream.of(kept).mapToDouble(k -> view.misses[k]).toArray();
      }
    }
  }

  /** Sets each target's chance of being missed in one stay, in which a location counts once. */
  private void miss(double start, double[] missed) {
    Arrays.fill(missed, 1);
    stays++;
    for (Trace.Looks looks : trace.looks) {
      for (int k = looks.firstAfter(start); k < looks.count && looks.from[k] < start + stay; k++) {
        int location = looks.locations[k];
        if (countedIn[location] != stays) {
          countedIn[location] = stays;
          int[] targets = sees[location];
          for (int j = 0; j < targets.length; j++) {
            missed[targets[j]] *= misses[location][j];
          }
        }
      }
    }
  }
}

package org.rsense.night;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rsense.game.Detection;

/** Holds the sensors' chances to closed forms, and to stays counted one by one. */
class PromiseTest {
  private static final double STEP = 10;
  private static final int PLACES = 10;
  private static final int TARGETS = 6;

  private record Look(double from, double until, int location) {}

  /** Alpern, Morton and Papadaki: a lap of n even stops is worth m / n against m steps. */
  @ParameterizedTest
  @CsvSource({"12, 1", "12, 4", "20, 8", "33, 16", "8, 8"})
  void anEndlessLapOfEvenStopsGivesTheStaysShareOfIt(int n, int m) {
    assertThat(onARing(n, m, 2000, 0, 0))
        .allSatisfy(chance -> assertThat(chance).isBetween(0.99 * m / n, 1.0 * m / n + 1e-6));
  }

  @Test
  void chargingAndMissesScaleThatShare() {
    double share = 4.0 / 12 * 0.75 / (1 + 1.5);
    assertThat(onARing(12, 4, 5, 1.5, 0.25))
        .allSatisfy(chance -> assertThat(chance).isBetween(0.97 * share, share + 1e-6));
  }

  /** With laps much longer than the stay the bound is close; with short ones it only holds. */
  @ParameterizedTest
  @CsvSource({"1, 20, 0.93", "2, 30, 0.9", "3, 60, 0.8", "4, 150, 0.6", "5, 600, 0.6"})
  void aRobotsPromiseNeverExceedsWhatItsSortiesGive(int seed, double stay, double closeness) {
    SplittableRandom random = new SplittableRandom(seed);
    Detection detection = anyDetection(random);
    List<Lap> laps = List.of(anyLap(random), anyLap(random), anyLap(random));
    double[] chances = {0.5, 0.3, 0.2};
    var seconds = laps.stream().mapToDouble(lap -> lap.seconds).summaryStatistics();
    double mean = IntStream.range(0, 3).mapToDouble(k -> chances[k] * laps.get(k).seconds).sum();
    Sorties rule =
        new Sorties(
            new Sorties.Pace(seconds.getMin(), mean, seconds.getMax(), 15, 0.4, 0, 4), 2, 4, 90, 0);

    List<Look> looks = new ArrayList<>();
    double time = 0;
    for (int sortie = 0; sortie < 30_000; sortie++) {
      double left = time;
      time += rule.pace().overhead();
      for (int toGo = rule.drawLaps(random, false); toGo > 0; toGo--) {
        Lap lap = laps.get(drawn(random, chances));
        for (int k = 0; k < lap.times.length; k++) {
          looks.add(new Look(time + lap.times[k], time + lap.times[k], lap.locations[k]));
        }
        time += lap.seconds;
      }
      time += (time - left) * rule.pace().restPerSecond() + rule.drawWait(random);
    }
    double[] met = met(detection, looks, random.doubles(300_000, 0, time - stay).toArray(), stay);
    double[] promised = RobotChances.of(new Sightings(detection), laps, chances, rule, stay);
    for (int target = 0; target < TARGETS; target++) {
      assertThat(promised[target]).isBetween(closeness * met[target], met[target] + 0.004);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8})
  void aCamerasPromiseHoldsAtEveryPhaseOfItsOrders(int stepsInStay) {
    SplittableRandom random = new SplittableRandom(stepsInStay);
    Detection detection = anyDetection(random);
    List<int[][]> orders =
        List.of(
            new int[][] {{0}, {1}, {2}}, new int[][] {{3}, {4}, {5}}, new int[][] {{6}, {7}, {0}});
    double[] chances = {0.5, 0.3, 0.2};
    List<Look> looks = new ArrayList<>();
    while (looks.size() < 300_000) {
      for (int[] step : orders.get(drawn(random, chances))) {
        looks.add(new Look(looks.size(), looks.size() + 0.5, step[0]));
      }
    }
    double[] promised = WatcherChances.of(new Sightings(detection), orders, chances, stepsInStay);
    double[] worst = new double[TARGETS];
    Arrays.fill(worst, 1);
    for (int phase = 0; phase < 3; phase++) {
      int offset = phase;
      double[] starts = IntStream.range(0, 99_000).mapToDouble(k -> 3 * k + offset).toArray();
      double[] met = met(detection, looks, starts, stepsInStay - 0.25);
      Arrays.setAll(worst, target -> Math.min(worst[target], met[target]));
    }
    for (int target = 0; target < TARGETS; target++) {
      assertThat(promised[target]).isBetween(0.7 * worst[target], worst[target] + 0.006);
    }
  }

  /** Sorties of one length with a short wait would keep their beat for days. */
  @Test
  void theRuleForSortiesErasesTheirTimetable() {
    Sorties.Pace pace = new Sorties.Pace(200, 200, 200, 30, 1.6, 0, 6);
    Sorties rule = new Secrecy(pace, new double[] {200}, new double[] {1}).bestRule();
    assertThat(rule.forgottenAfter()).isEqualTo(Sorties.HORIZON_SECONDS);

    SplittableRandom random = new SplittableRandom(1);
    int nights = 20_000;
    double[] out = new double[120];
    for (int night = 0; night < nights; night++) {
      for (double time = -Sorties.HORIZON_SECONDS; time < 60 * out.length; ) {
        double seconds = 30 + 200 * rule.drawLaps(random, false);
        for (int minute = 0; minute < out.length; minute++) {
          out[minute] += 60 * minute >= time && 60 * minute < time + seconds ? 1.0 / nights : 0;
        }
        time += 2.6 * seconds + rule.drawWait(random);
      }
    }
    double usual = Arrays.stream(out).average().orElseThrow();
    assertThat(Arrays.stream(out).boxed())
        .allSatisfy(share -> assertThat(share).isCloseTo(usual, within(0.05 * usual)));
  }

  private static List<Double> onARing(int n, int m, int laps, double restPerSecond, double miss) {
    int[] stops = IntStream.range(0, n).toArray();
    int[][] sees = IntStream.of(stops).mapToObj(stop -> new int[] {stop}).toArray(int[][]::new);
    Lap lap = new Lap(n * STEP, stops, IntStream.of(stops).mapToDouble(k -> k * STEP).toArray());
    Sorties.Pace pace =
        new Sorties.Pace(lap.seconds, lap.seconds, lap.seconds, 0, restPerSecond, 0, laps);
    double[] chances =
        RobotChances.of(
            new Sightings(Detection.of(n, sees, miss)),
            List.of(lap),
            new double[] {1},
            new Sorties(pace, laps, laps, 0, 0),
            m * STEP);
    return Arrays.stream(chances).boxed().toList();
  }

  private static Detection anyDetection(SplittableRandom random) {
    int[][] sees = new int[PLACES][];
    Arrays.setAll(sees, place -> random.ints(2, 0, TARGETS).sorted().distinct().toArray());
    return Detection.of(TARGETS, sees, 0.3);
  }

  private static Lap anyLap(SplittableRandom random) {
    double seconds = random.nextDouble(100, 250);
    return new Lap(
        seconds,
        random.ints(6, 0, PLACES).toArray(),
        random.doubles(6, 0, seconds).sorted().toArray());
  }

  private static int drawn(SplittableRandom random, double[] chances) {
    double luck = random.nextDouble();
    return luck < chances[0] ? 0 : luck < chances[0] + chances[1] ? 1 : 2;
  }

  /** Each target's mean chance over stays with these starts; a location counts once in each. */
  private static double[] met(Detection detection, List<Look> looks, double[] starts, double stay) {
    double[] met = new double[TARGETS];
    Arrays.sort(starts);
    int first = 0;
    for (double start : starts) {
      while (first < looks.size() && looks.get(first).until < start) {
        first++;
      }
      BitSet seenFrom = new BitSet();
      for (int k = first; k < looks.size() && looks.get(k).from < start + stay; k++) {
        seenFrom.set(looks.get(k).location);
      }
      double[] payoffs = detection.payoffs(seenFrom.stream().toArray());
      Arrays.setAll(met, target -> met[target] + payoffs[target] / starts.length);
    }
    return met;
  }
}

package org.rsense.night;

import java.util.Arrays;
import java.util.List;

/**
 * A lower bound on the chance that one robot detects an intruder, averaged over all moments at
 * which his stay may begin, those on the charger included.
 *
 * <p>Sorties renew each other, so that average is the detection integrated over the starts within
 * one sortie and its break, over their mean length. Only the first lap that has the target in view
 * during the stay counts: laps are drawn independently, and no location then counts twice. Let
 * A_m(v) be the detection within v seconds of the start of a lap, with m laps to go:
 *
 * <pre>A_m(v) = H(v) + sum over laps c that do not see the target of p_c A_(m-1)(v - T_c)</pre>
 *
 * where H(v) is that of the first lap alone. A stay that begins w seconds before a lap's end, after
 * its last look at the target, is worth A_m(stay - w). Times lie on a grid, and are rounded to the
 * intruder's favour.
 */
final class RobotChances {
  private static final int BINS = 32;
  private static final int WAITS = 8;

  private final Sorties sorties;
  private final double stay;
  private final double bin;

  // For each target, sums over the laps that see it, weighed by their probabilities.
  private final double[] withinLap;
  private final float[][] firstLapSteps;
  private final float[][] tails;
  private final float[][] lengths;

  // The same as if no lap saw it: each is then all tail.
  private final float[] wholeTails = new float[BINS + 2];
  private final float[] wholeLengths = new float[BINS + 2];
  private final float[] breaks = new float[BINS + 2];

  private RobotChances(Sorties sorties, double stay, int targetCount) {
    this.sorties = sorties;
    this.stay = stay;
    bin = stay / BINS;
    withinLap = new double[targetCount];
    firstLapSteps = new float[targetCount][BINS + 2];
    tails = new float[targetCount][BINS + 2];
    lengths = new float[targetCount][BINS + 2];
  }

  /** Each target's chance, for laps with these probabilities. */
  static double[] of(
      Sightings sightings, List<Lap> laps, double[] probabilities, Sorties sorties, double stay) {
    RobotChances chances = new RobotChances(sorties, stay, sightings.targetCount);
    Passes passes = new Passes(sightings);
    for (int k = 0; k < laps.size(); k++) {
      passes.load(laps.get(k));
      chances.addLap(passes, laps.get(k).seconds, probabilities[k]);
    }
    chances.addBreaks();
    double[] each = new double[sightings.targetCount];
    Arrays.setAll(each, chances::chanceAt);
    return each;
  }

  private void addLap(Passes passes, double seconds, double probability) {
    int length = binsUpTo(seconds);
    wholeLengths[length] += (float) probability;
    spread(wholeTails, seconds, probability);
    for (int target = 0; target < withinLap.length; target++) {
      if (passes.sees(target)) {
        float[] steps = firstLapSteps[target];
        withinLap[target] += probability * passes.detectionSeconds(target, stay, 0);
        passes.fromTheStart(
            target, stay, (time, chance) -> spread(steps, time, probability * chance));
        lengths[target][length] += (float) probability;
        spread(tails[target], seconds - passes.lastSeen(target), probability);
        spread(tails[target], seconds, -probability);
      }
    }
  }

  /** What a break is worth is concave in its length, so the trapezoid rule errs low. */
  private void addBreaks() {
    for (int laps = sorties.leastLaps(); laps <= sorties.mostLaps(); laps++) {
      for (int k = 0; k <= WAITS; k++) {
        double weight = (k % WAITS == 0 ? 0.5 : 1) / WAITS * sorties.chanceOf(laps);
        spread(breaks, sorties.shortestBreak(laps) + sorties.longestWait() * k / WAITS, weight);
      }
    }
  }

  private double chanceAt(int target) {
    double[] firstLap = new double[BINS];
    double sum = 0;
    for (int k = 0; k < BINS; k++) {
      sum += firstLapSteps[target][k];
      firstLap[k] = sum;
    }
    double[] nextSortie = new double[BINS];
    double seconds = overSortie(target, firstLap, nextSortie);
    if (sorties.longestBreak() < stay) {
      seconds = overSortie(target, firstLap, nextSortie);
    }
    return Math.max(0, Math.min(1, seconds / sorties.meanPeriod()));
  }

  /**
   * Integrates over one sortie and its break. {@code fresh} comes in as a lower bound on A at the
   * start of the next sortie, and goes out as a better one.
   */
  private double overSortie(int target, double[] firstLap, double[] fresh) {
    double[] ahead = new double[BINS];
    int gap = binsUpTo(sorties.longestBreak());
    for (int k = gap; k < BINS; k++) {
      ahead[k] = fresh[k - gap];
    }
    Arrays.fill(fresh, 0);
    double seconds = 0;
    double chanceOfMore = 1;
    for (int toGo = 0; toGo < sorties.mostLaps(); toGo++) {
      double afterLastLook = before(ahead, tails[target]) + before(ahead, wholeTails);
      seconds += chanceOfMore * (withinLap[target] + afterLastLook);
      ahead = withOneMoreLap(target, firstLap, ahead);
      double chance = sorties.chanceOf(toGo + 1);
      chanceOfMore -= chance;
      for (int k = 0; k < BINS; k++) {
        fresh[k] += chance * ahead[k];
      }
    }
    return seconds + before(fresh, breaks);
  }

  private double[] withOneMoreLap(int target, double[] firstLap, double[] after) {
    double[] ahead = firstLap.clone();
    for (int length = 1; length < BINS; length++) {
      double blind = wholeLengths[length] - lengths[target][length];
      for (int k = length; blind > 0 && k < BINS; k++) {
        ahead[k] += blind * after[k - length];
      }
    }
    return ahead;
  }

  /** The integral of A(stay - w) over w from 0 to a random length, given by its weights. */
  private double before(double[] ahead, float[] weights) {
    double integral = 0;
    double mean = 0;
    for (int k = 1; k <= BINS; k++) {
      integral += bin * ahead[BINS - k];
      mean += weights[k] * integral;
    }
    return mean;
  }

  /** Shares a weight between the grid's points on either side of a time. */
  private void spread(float[] grid, double seconds, double weight) {
    double at = Math.max(0, Math.min(BINS, seconds / bin));
    int below = (int) at;
    grid[below] += (float) (weight * (below + 1 - at));
    grid[below + 1] += (float) (weight * (at - below));
  }

  private int binsUpTo(double seconds) {
    return (int) Math.max(1, Math.min(BINS, Math.ceil(seconds / bin)));
  }
}

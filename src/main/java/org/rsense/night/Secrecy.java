package org.rsense.night;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the rule for a robot's sorties that keeps it on laps longest, among those that erase its
 * timetable in time. Waiting costs patrol time, and so do short sorties.
 *
 * <p>Let phi be the characteristic function of the time from one departure to the next, and P its
 * mean. What a known departure says about a moment t later swings with frequencies w from 2 pi / P
 * up, and each fades as |phi(w)|^(t / P).
 */
final class Secrecy {

  /** A swing that has faded to this moves the chance of detection by about a hundredth of it. */
  private static final double FADED = 0.005;

  private static final double[] LEAST_SHARES_OF_LAPS = {0, 1 / 3.0, 0.5, 2 / 3.0, 0.8};

  /** The longest waits that are tried, in mean laps. Even the first blurs the laps' own beat. */
  private static final double[] WAITS = {0.25, 0.5, 1, 2, 4, 8, 16, 32};

  private static final int FREQUENCIES_PER_TURN = 8;
  private static final int HARMONICS_OF_A_LAP = 4;

  private final Sorties.Pace pace;
  private final double[] lapSeconds;
  private final double[] probabilities;

  Secrecy(Sorties.Pace pace, double[] lapSeconds, double[] probabilities) {
    this.pace = pace;
    this.lapSeconds = lapSeconds.clone();
    this.probabilities = probabilities.clone();
  }

  /** The best rule; if none is quick enough, for a later horizon. */
  Sorties bestRule() {
    List<Sorties> rules = new ArrayList<>();
    for (int most = pace.lapsThatFit(); most >= 1; most = Math.min(most - 1, most * 9 / 10)) {
      int top = most;
      IntStream.range(0, LEAST_SHARES_OF_LAPS.length)
          .map(k -> (int) Math.max(1, Math.ceil(LEAST_SHARES_OF_LAPS[k] * top)))
          .distinct()
          .forEach(
              least -> {
                for (double laps : WAITS) {
                  rules.add(new Sorties(pace, least, top, laps * pace.meanLap(), 0));
                }
              });
    }
    rules.sort(Comparator.comparingDouble(rule -> -rule.shareOnLaps()));
    for (double horizon = Sorties.HORIZON_SECONDS; ; horizon *= 2) {
      for (Sorties rule : rules) {
        if (fadesWithin(rule, horizon)) {
          return new Sorties(pace, rule.leastLaps(), rule.mostLaps(), rule.longestWait(), horizon);
        }
      }
    }
  }

  /** Whether nothing can be foreseen of a robot's times this long after a known departure. */
  private boolean fadesWithin(Sorties rule, double horizon) {
    double period = rule.meanPeriod();
    double most = Math.pow(FADED, period / horizon);
    double lowest = 2 * Math.PI / period;
    double highest = Math.max(2 * lowest, HARMONICS_OF_A_LAP * 2 * Math.PI / pace.meanLap());
    for (double w = lowest; w < highest; w += lowest / FREQUENCIES_PER_TURN) {
      double half = w * rule.longestWait() / 2;
      double ofWait = Math.abs(Math.sin(half) / half);
      if (ofWait > most && ofWait * ofLaps(rule, w * (1 + pace.restPerSecond())) > most) {
        return false;
      }
    }
    return period <= horizon;
  }

  /** |phi(w)| of the length of all of a sortie's laps. */
  private double ofLaps(Sorties rule, double w) {
    double real = 0;
    double imaginary = 0;
    for (int k = 0; k < lapSeconds.length; k++) {
      real += probabilities[k] * Math.cos(w * lapSeconds[k]);
      imaginary += probabilities[k] * Math.sin(w * lapSeconds[k]);
    }
    double size = Math.min(1, Math.hypot(real, imaginary));
    double angle = Math.atan2(imaginary, real);
    real = 0;
    imaginary = 0;
    for (int laps = rule.leastLaps(); laps <= rule.mostLaps(); laps++) {
      double weight = rule.chanceOf(laps) * Math.pow(size, laps);
      real += weight * Math.cos(laps * angle);
      imaginary += weight * Math.sin(laps * angle);
    }
    return Math.hypot(real, imaginary);
  }
}

package org.rsense.patrol.storm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * One thing that goes wrong. It holds all of its own randomness, so that leaving it out of a script
 * changes nothing about the others.
 *
 * @param at the second of the episode, in true time
 * @param sensor the victim's index in the site, if the kind has one
 * @param seconds how long it lasts, or how far the clock is moved
 * @param seed for its details, such as the direction of a push
 */
record Fault(int at, Kind kind, int sensor, double seconds, long seed) {
  enum Kind {
    SILENCE,
    LOST_DRIVER,
    FAILED_GOAL,
    REFUSED_GOALS,
    MISSED_WAYPOINT,
    LOW_CHARGE,
    SLOWNESS,
    PILOT,
    PUSH,
    PAUSE,
    NEXT_CYCLE,
    REPLAN,
    KILL,
    KILL_WHILE_HANDING_OUT,
    STALL,
    REWIND,
    LEAP;

    boolean hasVictim() {
      return compareTo(PUSH) <= 0;
    }
  }

  private static final double[] SCALES_SECONDS = {3, 10, 40, 200};
  private static final double LONGEST_REWIND_SECONDS = 20_000;
  private static final double BURST_GAP_SECONDS = 2;

  /**
   * Each script uses only some kinds, at its own rate and often in bursts on one victim: overlaps
   * that would be rare are then common in a few.
   */
  static List<Fault> script(SplittableRandom random, int seconds, int sensors) {
    List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
    kinds.removeIf(kind -> random.nextBoolean());
    double meanGap = 6 + 90 * random.nextDouble() * random.nextDouble();
    List<Fault> faults = new ArrayList<>();
    int victim = 0;
    for (double at = 0; at < seconds && !kinds.isEmpty(); ) {
      Kind kind = kinds.get(random.nextInt(kinds.size()));
      double scale =
          kind == Kind.REWIND && random.nextInt(4) == 0
              ? LONGEST_REWIND_SECONDS
              : SCALES_SECONDS[random.nextInt(random.nextInt(SCALES_SECONDS.length) + 1)];
      faults.add(new Fault((int) at, kind, victim, scale * random.nextDouble(), random.nextLong()));
      boolean burst = random.nextBoolean();
      at += (burst ? BURST_GAP_SECONDS : meanGap) * random.nextExponential();
      victim = burst ? victim : random.nextInt(sensors);
    }
    return faults;
  }

  Fault movedBy(int offset) {
    return new Fault(at + offset, kind, sensor, seconds, seed);
  }

  SplittableRandom details() {
    return new SplittableRandom(seed);
  }

  String describe(Scene scene) {
    String what = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String victim = kind.hasVictim() ? " of " + scene.sensorName(sensor) : "";
    return String.format(Locale.ROOT, "%d s: %s%s (%.1f s)", at, what, victim, seconds);
  }
}

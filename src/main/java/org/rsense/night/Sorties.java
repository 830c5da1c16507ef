package org.rsense.night;

import java.util.random.RandomGenerator;
import org.rsense.site.Motion;
import org.rsense.site.Robot;
import org.rsense.site.Uav;

/**
 * One robot's rule for its sorties. Each has a secret number of laps, drawn evenly. The robot then
 * charges back what it has used, and waits for a secret time more, drawn evenly from 0 on.
 *
 * @param longestWait in seconds
 * @param forgottenAfter the seconds after which a known departure says nothing of later ones
 */
public record Sorties(
    Pace pace, int leastLaps, int mostLaps, double longestWait, double forgottenAfter) {
  /** The intruder is taken to know everything up to this many seconds ago. */
  public static final double HORIZON_SECONDS = 4 * 3600;

  private static final double TURNING_SECONDS = 10;

  /**
   * What the rule has to work with, in seconds.
   *
   * @param overhead of a sortie: take-off and landing, or undocking and docking
   * @param restPerSecond the charging that each second out costs
   * @param leastRest how long it may take to be sure that the robot is back
   * @param lapsThatFit of the longest, in one battery and one order
   */
  public record Pace(
      double shortestLap,
      double meanLap,
      double longestLap,
      double overhead,
      double restPerSecond,
      double leastRest,
      int lapsThatFit) {}

  /** For how long a robot must be at its base not to be merely passing; a UAV lands. */
  public static double settlingSeconds(Robot robot) {
    Motion motion = robot.motion();
    double passing = 2 * robot.connection().tolerance() / motion.speed() + motion.dwellSeconds();
    return robot instanceof Uav ? 0 : passing + TURNING_SECONDS;
  }

  /** A first sortie may be of any length, since the moment at which it leaves is no secret. */
  public int drawLaps(RandomGenerator random, boolean isFirst) {
    int least = isFirst ? 1 : leastLaps;
    return least + random.nextInt(mostLaps - least + 1);
  }

  public double drawWait(RandomGenerator random) {
    return longestWait * random.nextDouble();
  }

  /** The longest that a sortie can take, in seconds. */
  public double longestOut() {
    return pace.overhead + mostLaps * pace.longestLap;
  }

  /** The mean time from one departure to the next. */
  public double meanPeriod() {
    return (1 + pace.restPerSecond) * (pace.overhead + meanLaps() * pace.meanLap)
        + pace.leastRest
        + longestWait / 2;
  }

  /** The share of all time that the robot spends on laps. */
  public double shareOnLaps() {
    return meanLaps() * pace.meanLap / meanPeriod();
  }

  double chanceOf(int laps) {
    return laps < leastLaps || laps > mostLaps ? 0 : 1.0 / (mostLaps - leastLaps + 1);
  }

  /** From the end of the last of so many laps to the start of the next sortie's first. */
  double shortestBreak(int laps) {
    return pace.overhead + pace.restPerSecond * (pace.overhead + laps * pace.shortestLap);
  }

  double longestBreak() {
    return pace.overhead + pace.restPerSecond * longestOut() + pace.leastRest + longestWait;
  }

  private double meanLaps() {
    return (leastLaps + mostLaps) / 2.0;
  }
}

package org.rsense.patrol.status;

import java.util.List;
import org.rsense.site.Site;

/**
 * The coordinator's state, fit to be public: nothing in it depends on the running draw. It equals
 * the last one until something changes.
 *
 * @param cycle the running cycle's number, from 1 and carried over restarts; 0 before the first
 * @param cycleStart when it started, in seconds on the coordinator's clock, moved on by pauses
 * @param guarantee what holds for the sensors that are fit now
 * @param sensors in the site's order
 * @param replanning whether the site is being read and planned again, or a new plan waits for the
 *     next cycle
 * @param seeded whether the draws follow a seed, and so are not secret
 * @param problems faults of the journal, the plan file or the site, one sentence each
 */
public record Status(
    State state,
    long cycle,
    double cycleStart,
    double cycleSeconds,
    Guarantee guarantee,
    List<SensorStatus> sensors,
    Coverage coverage,
    boolean replanning,
    boolean seeded,
    List<String> problems) {
  /** What the coordinator is doing. */
  public enum State {
    /** No cycle runs: it waits for the clock, or for sensors to report. */
    WAITING,
    /** A cycle runs, and every sensor is fit. */
    PATROLLING,
    /** A cycle runs, but a sensor is not fit. */
    DEGRADED,
    /** The drivers are stopped, and the cycle's time stands still. */
    PAUSED;

    /** The state that follows from the cycle's and the sensors'. */
    public static State of(boolean paused, boolean running, boolean allFit) {
      return paused ? PAUSED : !running ? WAITING : allFit ? PATROLLING : DEGRADED;
    }
  }

  /** A cycle's length. Round the clock it is an hour of the books, or one stay if that is more. */
  public static double cycleSecondsOf(Site site) {
    return site.night().map(it -> Math.max(3600, it.staySeconds())).orElse(site.cycleSeconds());
  }

  /** One sensor's state; {@code reason} is empty if it is fit. */
  public record SensorStatus(String name, SensorState state, String reason) {}

  public Status {
    sensors = List.copyOf(sensors);
    problems = List.copyOf(problems);
  }
}

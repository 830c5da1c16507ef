package org.rsense.patrol.status;

import java.util.Locale;
import org.rsense.input.Words;
import org.rsense.patrol.status.Guarantee.Basis;
import org.rsense.patrol.status.Status.SensorStatus;
import org.slf4j.Logger;

/** Logs how the status changes. It knows only the status, so it cannot give away a draw. */
public final class StatusLog {
  private StatusLog() {}

  /** Logs what is amiss from the start. */
  public static void logFirst(Logger log, Status status) {
    if (status.seeded()) {
      log.warn(
          "A SEED IS SET: THE PATROLS ARE NOT SECRET. Whoever knows or guesses it can foresee every"
              + " one of them. Use it only to replay a run, never on a real site.");
    }
    status.problems().forEach(problem -> log.error("{}", problem));
  }

  /** Logs what a person would want to know of the step from one status to the next. */
  public static void logChanges(Logger log, Status before, Status now) {
    if (now.state() == Status.State.PAUSED && before.state() != Status.State.PAUSED) {
      log.info("Paused; the drivers are stopped");
    } else if (before.state() == Status.State.PAUSED && now.state() != Status.State.PAUSED) {
      log.info("Resumed");
    }
    if (now.cycle() != before.cycle()) {
      long onDuty = now.sensors().stream().filter(s -> s.state() == SensorState.ON_DUTY).count();
      log.info("Cycle {}: {} of {} sensors on duty", now.cycle(), onDuty, now.sensors().size());
    }
    if (!now.sensors().equals(before.sensors())) {
      now.sensors().forEach(sensor -> logSensor(log, before, sensor));
    }
    if (!now.guarantee().equals(before.guarantee())) {
      logGuarantee(log, now.guarantee());
    }
    for (String problem : now.problems()) {
      if (!before.problems().contains(problem)) {
        log.error("{}", problem);
      }
    }
  }

  private static void logSensor(Logger log, Status before, SensorStatus sensor) {
    if (before.sensors().contains(sensor)) {
      return;
    }
    if (!sensor.state().isFit()) {
      log.warn("{} is out: {}", sensor.name(), sensor.reason());
    } else if (before.sensors().stream()
        .anyMatch(was -> was.name().equals(sensor.name()) && !was.state().isFit())) {
      log.info("{} is fit", sensor.name());
    }
  }

  private static void logGuarantee(Logger log, Guarantee guarantee) {
    if (guarantee.basis() == Basis.NONE) {
      log.warn("No sensor is fit, so nothing is watched");
    } else if (guarantee.basis() != Basis.CUT_DOWN) {
      log.info(
          "The {} plan is in force: {} at the weakest spot that is watched; {} targets unwatched",
          guarantee.basis().name().toLowerCase(Locale.ROOT),
          Words.promise(guarantee.worstWatched()),
          guarantee.unwatched().size());
    }
  }
}

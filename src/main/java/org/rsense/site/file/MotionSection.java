package org.rsense.site.file;

import java.util.Optional;
import java.util.function.Consumer;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Motion;
import org.rsense.site.Uav;
import org.rsense.site.VehicleModel;

/** Reads how a robot moves, and fits its budget into the cycle. */
final class MotionSection {
  private static final double DEFAULT_TURN_DEGREES_PER_SECOND = 90;

  private final double cycleSeconds;
  private final Consumer<String> warn;

  MotionSection(double cycleSeconds, Consumer<String> warn) {
    this.cycleSeconds = cycleSeconds;
    this.warn = warn;
  }

  Motion of(YamlNode robot, Optional<VehicleModel> vehicle) {
    return ofUav(robot, 0, vehicle);
  }

  Motion ofUav(YamlNode robot, double altitude, Optional<VehicleModel> vehicle) {
    double speed = robot.get("speed").between(0.001, 1000);
    double dwell = dwell(robot);
    double turnRate =
        Math.toRadians(
            robot
                .find("turn_degrees_per_second")
                .map(it -> it.between(1, 100_000))
                .or(() -> vehicle.map(model -> model.type().turnDegreesPerSecond))
                .orElse(DEFAULT_TURN_DEGREES_PER_SECOND));
    double budget =
        vehicle.isPresent()
            ? budget(robot, speed, altitude, vehicle.get())
            : budget(robot, speed, 2 * altitude / Uav.CLIMB_SPEED);
    // A vehicle may need a half turn and the rest of a second for the look from its base.
    double stay = dwell + vehicle.map(it -> it.stopSeconds() + Math.PI / turnRate + 2).orElse(0.0);
    if (budget <= speed * stay + 0.001) {
      throw robot
          .find("budget")
          .map(it -> it.error(takes(budget, speed) + ", no more than one dwell; raise the budget"))
          .orElse(
              robot.error(
                  "a cycle of "
                      + Words.number(cycleSeconds)
                      + " s leaves it no time to patrol after its reserve, climb and dwell; raise"
                      + " cycle_seconds"));
    }
    return new Motion(speed, budget, dwell, turnRate, vehicle);
  }

  double dwell(YamlNode robot) {
    return robot.find("dwell_seconds").map(it -> it.between(0, cycleSeconds)).orElse(0.0);
  }

  private double budget(YamlNode robot, double speed, double altitude, VehicleModel model) {
    double fixed = model.launchSeconds(altitude) + model.landingSeconds(altitude);
    double fitting =
        Math.floor(1000 * speed * (cycleSeconds / (1 + model.margin()) - fixed)) / 1000;
    Optional<YamlNode> given = robot.find("budget");
    double budget = given.map(YamlNode::positive).orElse(fitting);
    if (budget > fitting) {
      throw given
          .orElseThrow()
          .error(
              takes(budget, speed)
                  + ", and "
                  + Words.number((budget / speed + fixed) * (1 + model.margin()), 1)
                  + " s with the vehicle's start, end and margin"
                  + butTheCycleIsShorter());
    }
    return budget;
  }

  /** With no vehicle; {@code climbSeconds} of each cycle go to a UAV's climb and descent. */
  private double budget(YamlNode robot, double speed, double climbSeconds) {
    Optional<YamlNode> given = robot.find("budget");
    if (given.isEmpty()) {
      return Math.floor(1000 * speed * ((1 - Motion.RESERVE) * cycleSeconds - climbSeconds)) / 1000;
    }
    double budget = given.get().positive();
    if (budget > speed * cycleSeconds * (1 + 1e-12)) {
      throw given.get().error(takes(budget, speed) + butTheCycleIsShorter());
    }
    if (climbSeconds > 0 && budget / speed + climbSeconds > cycleSeconds) {
      warn.accept(
          given
              .get()
              .warning(
                  takes(budget, speed)
                      + ", which leaves less than the "
                      + Words.number(climbSeconds, 0)
                      + "  s of a usual climb and descent; in common cycles, a UAV that is late sits the next one out"));
    }
    return budget;
  }

  private static String takes(double budget, double speed) {
    return Words.number(budget) + " m take " + Words.number(budget / speed, 1) + " s at its speed";
  }

  private String butTheCycleIsShorter() {
    return ", but cycle_seconds is "
        + Words.number(cycleSeconds)
        + "; lower the budget, leave it out for what fits, or lengthen the cycle";
  }
}

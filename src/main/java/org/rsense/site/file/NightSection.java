package org.rsense.site.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Motion;
import org.rsense.site.Night;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;

/** Reads {@code detect.stay_seconds}, and the sensors' keys that only it gives a meaning to. */
final class NightSection {
  static final String STAY = "stay_seconds";
  static final String HOLD = "hold_seconds";
  private static final String ENDURANCE = "endurance_seconds";
  private static final String RECHARGE = "recharge_seconds";
  private static final String RESERVE = "reserve";
  static final List<String> BATTERY_KEYS = List.of(ENDURANCE, RECHARGE, RESERVE);

  private static final double LONGEST_SECONDS = 1e7;
  private static final double DEFAULT_RESERVE = 0.2;
  private static final double DEFAULT_HOLD_SECONDS = 10;
  private static final int MOST_PRESETS = 100;

  private NightSection() {}

  /** Empty for a site that runs in common cycles. */
  static Optional<Night> read(YamlNode root, List<Device> sensors, Consumer<String> warn) {
    Optional<Double> stay = stay(root);
    List<YamlNode> entries = root.list("sensors");
    Map<String, Battery> batteries = new HashMap<>();
    Map<String, Double> steps = new HashMap<>();
    for (int index = 0; index < sensors.size(); index++) {
      YamlNode entry = entries.get(index);
      Device sensor = sensors.get(index);
      if (stay.isEmpty()) {
        warnOfUnused(entry, List.of(ENDURANCE, RECHARGE, RESERVE, HOLD), "without", warn);
      } else if (sensor instanceof Robot robot) {
        batteries.put(robot.name(), battery(entry, robot));
      } else {
        warnOfUnused(entry, List.of("presets"), "with", warn);
        double cycle = root.get("cycle_seconds").number();
        steps.put(sensor.name(), sensor instanceof Ptz ? hold(entry) : cycle);
      }
    }
    return stay.map(seconds -> new Night(seconds, batteries, steps));
  }

  /** How many presets a camera's order has: those of one stay. Empty in common cycles. */
  static Optional<Integer> presets(YamlNode root, YamlNode camera) {
    return stay(root)
        .map(
            stay -> {
              int presets = Night.presetsInStay(stay, hold(camera));
              if (presets < 1) {
                throw camera
                    .find(HOLD)
                    .orElse(camera)
                    .error(
                        "an intruder who stays for "
                            + Words.number(stay)
                            + " s could pass while this camera moves; give it a hold_seconds of "
                            + Words.number(2 * stay)
                            + " or less");
              }
              return Math.min(MOST_PRESETS, presets);
            });
  }

  /** Only a site that detects has an intruder, and so a stay. */
  static void refuseMisplacedStay(YamlNode root) {
    Stream.of(
            root.find(STAY),
            root.find("field").filter(YamlNode::isMap).flatMap(it -> it.find(STAY)))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            stay -> {
              throw stay.error(
                  root.find("field").isPresent()
                      ? "a field has no intruder, and is sampled in common cycles; remove stay_seconds"
                      : "stay_seconds belongs under 'detect'; move it there");
            });
  }

  private static Optional<Double> stay(YamlNode root) {
    return root.find("detect")
        .flatMap(detect -> detect.find(STAY))
        .map(
            stay -> {
              if (stay.number() < 1 || stay.number() > LONGEST_SECONDS) {
                throw stay.expected(
                    "the seconds for which an intruder is exposed, 1 or more, such as 120");
              }
              return stay.number();
            });
  }

  private static double hold(YamlNode camera) {
    return camera.find(HOLD).map(it -> it.between(1, LONGEST_SECONDS)).orElse(DEFAULT_HOLD_SECONDS);
  }

  private static Battery battery(YamlNode entry, Robot robot) {
    Optional<YamlNode> endurance = entry.find(ENDURANCE);
    if (endurance.isEmpty()) {
      Optional<YamlNode> stray = entry.find(RECHARGE).or(() -> entry.find(RESERVE));
      if (stray.isPresent()) {
        throw stray.get().error("a battery needs endurance_seconds too; add it, or remove this");
      }
      return Battery.ENDLESS;
    }
    if (entry.find(RECHARGE).isEmpty()) {
      throw endurance
          .get()
          .error(
              "a battery needs recharge_seconds too; give the time from flat to full, or 0 for a swap");
    }
    Battery battery =
        new Battery(
            endurance.get().between(1, LONGEST_SECONDS),
            entry.get(RECHARGE).between(0, LONGEST_SECONDS),
            entry.find(RESERVE).map(it -> it.between(0, 0.9)).orElse(DEFAULT_RESERVE));
    Motion motion = robot.motion();
    double lap =
        (1 + motion.margin())
            * (robot.launchSeconds()
                + motion.budgetMeters() / motion.speed()
                + robot.landingSeconds());
    if (battery.secondsOn(1) < lap) {
      throw endurance
          .get()
          .error(
              "this battery leaves "
                  + Words.number(battery.secondsOn(1), 0)
                  + " s above its reserve, but "
                  + robot.name()
                  + "'s longest lap takes "
                  + Words.number(Math.ceil(lap))
                  + " s; lower its budget or cycle_seconds, or give it "
                  + Words.number(Math.ceil(lap / (1 - battery.reserve())))
                  + " s or more");
    }
    return battery;
  }

  private static void warnOfUnused(
      YamlNode entry, List<String> keys, String when, Consumer<String> warn) {
    keys.stream()
        .flatMap(key -> entry.find(key).stream())
        .findFirst()
        .ifPresent(key -> warn.accept(key.warning("this is not used " + when + " detect." + STAY)));
  }
}

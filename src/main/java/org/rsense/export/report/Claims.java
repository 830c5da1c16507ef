package org.rsense.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rsense.night.Promise;
import org.rsense.night.Sorties;
import org.rsense.site.Site;
import org.rsense.store.SitePlan;

/** What a chance of detection is a chance of, in the same words wherever it is printed. */
public final class Claims {
  private Claims() {}

  /** Whom the site's figures are for. */
  static String intruder(Site site) {
    return site.night()
        .map(
            night ->
                "an intruder who stays for "
                    + Figures.duration(night.staySeconds())
                    + " and comes at any moment")
        .orElse(
            "an intruder who is there from the start of a "
                + Figures.lasting(site.cycleSeconds())
                + " cycle to its end");
  }

  /** Sentences on where a plan's figure holds, and where it does not. */
  static List<String> limits(SitePlan plan) {
    return plan.promise()
        .map(promise -> roundTheClock(plan, promise))
        .orElseGet(() -> inCycles(plan));
  }

  /** A sentence on what is drawn, and from how many. */
  public static String draws(SitePlan plan) {
    return plan.promise().isPresent()
        ? "Each sensor runs on its own clock, and draws its laps or presets one by one."
        : Figures.patrols(plan.plan());
  }

  /**
   * A stay of one cycle that starts at another moment meets the end of one draw and the start of
   * the next. Their chances add up to the whole cycle's at least, and are worst when equal.
   */
  static double atTheWorstMoment(double wholeCycle) {
    return wholeCycle - wholeCycle * wholeCycle / 4;
  }

  private static List<String> inCycles(SitePlan plan) {
    return List.of(
        "One who stays as long but picks his moment is seen with a chance of at least "
            + Figures.atLeast(atTheWorstMoment(plan.quality().worstWatched()))
            + ", and one who needs less than a cycle may never be.",
        "To guard against him, and to allow for batteries, set detect.stay_seconds.");
  }

  private static List<String> roundTheClock(SitePlan plan, Promise promise) {
    List<String> limits = new ArrayList<>();
    double memory =
        plan.site().sensors().stream()
            .flatMap(sensor -> promise.sortiesOf(sensor.name()).stream())
            .mapToDouble(rule -> Math.max(Sorties.HORIZON_SECONDS, rule.forgottenAfter()))
            .max()
            .orElse(0);
    if (memory > 0) {
      limits.add(
          "Charging is included. He must not have seen a robot leave or return in the last "
              + Figures.duration(memory)
              + ".");
    }
    return limits;
  }

  /** The line that follows a plan's figure in its summary. */
  public static String summary(SitePlan plan) {

    return Stream.concat(
            Stream.of("That is for " + intruder(plan.site()) + "."), limits(plan).stream())
        .collect(Collectors.joining("\n"));
  }
}

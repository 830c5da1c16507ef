package org.rsense.cli;

import static org.rsense.export.report.Figures.percent;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rsense.export.report.Claims;
import org.rsense.export.report.Figures;
import org.rsense.export.report.Measure;
import org.rsense.export.report.Outlook;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.input.Words;
import org.rsense.night.Sorties;
import org.rsense.site.Detect;
import org.rsense.site.Robot;
import org.rsense.site.Target;
import org.rsense.site.survey.Survey;
import org.rsense.store.RouteTimes;
import org.rsense.store.SitePlan;

/** Says in plain words what a plan achieves. */
final class PlanSummary {
  private static final int EXAMPLES = 3;
  private static final int BOUND_DIGITS = 3;

  private final PrintWriter out;
  private final Plan plan;
  private final Quality quality;

  private PlanSummary(PrintWriter out, Plan plan) {
    this.out = out;
    this.plan = plan;
    this.quality = plan.quality();
  }

  static void print(PrintWriter out, Game game, Plan plan) {
    PlanSummary summary = new PlanSummary(out, plan);
    summary.printIfUnfinished(Measure.of(game));
    summary.printResult(Measure.of(game));
    summary.printOutlook(Measure.of(game));
    out.println(Figures.patrols(plan));
    List<Integer> unwatched = plan.quality().unwatched();
    summary.printUnseen(
        unwatched.stream().map(id -> "target " + id).toList(), game.objective().targetCount());
    summary.printStop();
  }

  static void print(PrintWriter out, SitePlan sitePlan) {
    PlanSummary summary = new PlanSummary(out, sitePlan.plan());
    Survey survey = sitePlan.survey();
    Measure measure = Measure.of(sitePlan.game(), sitePlan.site());
    summary.printIfUnfinished(measure);
    if (sitePlan.site().goal() instanceof Detect) {
      out.println(WorldSummary.of(sitePlan.site().world()));
    }
    summary.printResult(measure);
    if (!measure.isField()) {
      out.println(Claims.summary(sitePlan));
    }
    summary.printOutlook(measure);
    out.println(Claims.draws(sitePlan));
    if (sitePlan.site().goal() instanceof Detect detect) {
      summary.printZones(detect, survey.targets(), sitePlan.payoffs());
      List<String> unseen = survey.unseen().stream().map(target -> name(detect, target)).toList();
      summary.printUnseen(unseen, unseen.size() + survey.targets().size());
    }
    for (Robot robot : sitePlan.site().sensors(Robot.class)) {
      summary.printTimes(sitePlan, robot);
    }
    RouteTimes.warnings(sitePlan).forEach(it -> out.println(it + "."));
    summary.printStop();
  }

  private void printTimes(SitePlan sitePlan, Robot robot) {
    Optional<Sorties> sorties = sitePlan.promise().flatMap(it -> it.sortiesOf(robot.name()));
    if (sorties.isPresent()) {
      Sorties rule = sorties.get();
      out.println(
          Figures.format(
              "%s makes sorties of up to %s, with laps of about %s, and is on a lap %s of the time.",
              robot.name(),
              Figures.duration(rule.longestOut()),
              Figures.duration(rule.pace().meanLap()),
              percent(rule.shareOnLaps())));
    } else if (robot.motion().vehicle().isPresent()) {
      out.println(
          Figures.format(
              "%s's routes take up to %s s on %s.",
              robot.name(),
              Words.number(RouteTimes.longest(sitePlan, robot), 0),
              robot.motion().vehicle().get().type().key()));
    }
  }

  private void printIfUnfinished(Measure measure) {
    new Outlook(plan, measure).ifUnfinished().ifPresent(out::println);
  }

  private void printResult(Measure measure) {
    out.println(
        (measure.isField() ? "Share of variance removed" : "Chance of detection")
            + " at the weakest spot"
            + (quality.unwatched().isEmpty() ? "" : " that can be seen")
            + ": "
            + Words.promise(quality.worstWatched())
            + " (on average "
            + Words.promise(quality.averageCase())
            + ").");
  }

  private void printOutlook(Measure measure) {
    new Outlook(plan, measure).ifLooselyBounded().ifPresent(out::println);
    printBound(measure);
  }

  private void printBound(Measure measure) {
    double bound = quality.scoreBound();
    if (quality.lambda() < 1) {
      out.println(
          Figures.format(
              "Optimized: %s x worst case + %s x average = %s%s.",
              Words.number(quality.lambda()),
              Words.number(1 - quality.lambda()),
              percent(quality.score()),
              measure.hasTellingBound(quality)
                  ? "; it is proven that no plan beats " + Figures.atMost(bound, BOUND_DIGITS)
                  : ""));
    } else if (measure.isLoss()) {
      out.println(
          "Optimized: the largest "
              + (measure.isField() ? "variance left, " : "value x chance of a miss, ")
              + measure.text(quality.score())
              + (measure.hasTellingBound(quality)
                  ? "; it is proven that no plan gets below " + measure.bound(bound)
                  : "")
              + ".");
    } else if (measure.hasTellingBound(quality)) {
      out.println(
          "It is proven that no plan on these locations beats "
              + Figures.atMost(bound, BOUND_DIGITS)
              + ".");
    }
  }

  private void printZones(Detect detect, List<Target> targets, double[] payoffs) {
    for (int zone = 0; zone < detect.zones().size(); zone++) {
      int index = zone;
      var worst =
          IntStream.range(0, payoffs.length)
              .filter(t -> targets.get(t).zone() == index)
              .mapToDouble(t -> payoffs[t])
              .min();
      out.println(
          "  Zone "
              + Words.cut(detect.zones().get(zone).name())
              + " (value "
              + Words.number(detect.zones().get(zone).weights().value())
              + "): "
              + (worst.isPresent()
                  ? Words.promise(worst.getAsDouble()) + " at its weakest spot"
                  : "not watched"));
    }
    for (int target = 0; target < payoffs.length; target++) {
      if (targets.get(target).isIntrusion()) {
        out.println(
            "  Intrusion "
                + name(detect, targets.get(target))
                + ": "
                + Words.promise(payoffs[target]));
      }
    }
  }

  private void printUnseen(List<String> names, int all) {
    if (names.isEmpty()) {
      out.println("All " + all + " targets can be seen.");
    } else {
      out.println(
          "Nobody can see "
              + names.size()
              + " of the "
              + all
              + " targets, so they are left out: "
              + names.stream().limit(EXAMPLES).collect(Collectors.joining(", "))
              + (names.size() > EXAMPLES ? " and others." : "."));
    }
  }

  private void printStop() {
    out.println(
        switch (plan.evidence().stopReason()) {
          case MET_BOUND -> "The search stopped because it met its bound.";
          case CONVERGED -> "The search stopped because it found nothing better.";
          case ROUNDS -> "The search ran all of its rounds.";
          case TIME_LIMIT ->
              "The search stopped at its time limit; more time may improve the plan.";
          case TIME_LIMIT_OVERRUN ->
              "The search overran its time limit to give every target a chance; more time will improve the plan.";
          case INTERRUPTED -> "The search was interrupted; this is the best plan so far.";
        });
  }

  private static String name(Detect detect, Target target) {
    return target.isIntrusion()
        ? Words.cut(detect.intrusions().get(target.intrusion()).name())
        : Words.point(target.point().x(), target.point().y());
  }
}

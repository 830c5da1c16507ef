package org.rsense.export.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;
import org.rsense.game.Game;
import org.rsense.game.Sensor;
import org.rsense.input.Words;
import org.rsense.site.Battery;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;

/** Plans the game again with one thing changed at a time, each with the same effort. */
final class WhatIf {
  private static final double LONGER_BUDGET = 1.25;
  private static final double GIVEN_UP = 0.01;

  /** Plans that fall this far short of the best differ more by chance than by their sensors. */
  private static final double HURRIED = 0.02;

  private final Survey survey;
  private final Game game;
  private final Measure measure;
  private final PlanOptions options;
  private final Consumer<String> progress;
  private final TradeOff tradeOff;
  private final Solved today;
  private final boolean hurried;
  private final Table table;

  WhatIf(Findings findings, PlanOptions options, Consumer<String> progress) {
    this.survey = findings.sitePlan().survey();
    this.game = findings.sitePlan().game();
    this.measure = findings.measure();
    this.options = options.withLambda(1);
    this.progress = progress;
    this.tradeOff =
        TradeOff.of(
            lambda -> Solved.of(survey, game, options.withLambda(lambda)), measure, progress);
    this.today = tradeOff.choices().get(tradeOff.choices().size() - 1).solved();
    double bestKnown =
        tradeOff.choices().stream()
            .mapToDouble(TradeOff.Choice::worst)
            .reduce(findings.worst(), Math::max);
    this.hurried =
        bestKnown - worst(today) > HURRIED || today.plan.evidence().gapEstimate() > 2 * HURRIED;
    this.table = new Table("What if", measure.label().replace(" (%)", ""), "Change");
  }

  Html html() {
    table.add("Nothing changes", measure.text(worst(today)), "");
    game.sensors().forEach(this::addOneMore);
    game.sensors()
        .forEach(
            survey.site().night().isPresent() ? this::addBetterBatteries : this::addLongerBudget);
    game.sensors().forEach(this::addLoss);
    addGivingUp();
    return Html.section(
        "what-if",
        "What if?",
        hurried
            ? Html.of(
                "<p><strong>These plans had too little time to be compared.</strong> Make the report again with a longer --what-if-time-limit.</p>")
            : Html.NONE,
        table.html(),
        Html.note(
            "Each row, the first too, is planned afresh in the same short time; small changes may"
                + " be noise. An added sensor is a twin with the same base"
                + " and candidate looks, and "
                + (survey.site().night().isPresent()
                    ? "a spare battery charges while the other is out."
                    : "a longer route may need a longer cycle.")
                + " To confirm a row, change the site file and plan again."),
        Html.of("<h3>The worst case against the average</h3>"),
        Html.paragraph(tradeOff.summary() + " Choose with the planner's option --lambda."),
        tradeOff.chart());
  }

  private void addOneMore(Sensor sensor) {
    if (sensor instanceof Sensor.Pick pick && pick.among().isEmpty()) {
      Sensor more = Sensor.pick(pick.name(), pick.count() + 1);
      addChange("One more of " + sensor.name(), replacing(sensor, more));
    } else {
      // A space cannot be in a site's names, so this one is free.
      String name = sensor.name() + " twin";
      Sensor twin =
          sensor instanceof Sensor.Route route
              ? new Sensor.Route(name, route.budgetMeters(), route.start(), route.end())
              : new Sensor.Pick(
                  name, ((Sensor.Pick) sensor).count(), ((Sensor.Pick) sensor).among());
      addChange(
          "One more like " + sensor.name(),
          survey.site().withTwin(sensor.name(), name),
          replacing(sensor, sensor, twin));
    }
  }

  private void addLongerBudget(Sensor sensor) {
    if (sensor instanceof Sensor.Route route) {
      double meters = LONGER_BUDGET * route.budgetMeters();
      addChange(
          "A budget of " + Words.number(meters, 0) + " m for " + route.name() + " (a quarter more)",
          replacing(sensor, new Sensor.Route(route.name(), meters, route.start(), route.end())));
    }
  }

  private void addBetterBatteries(Sensor sensor) {
    Site site = survey.site();
    if (site.sensor(sensor.name()) instanceof Robot robot) {
      Battery own = site.night().orElseThrow().batteryOf(robot);
      if (own.restPerSecond() > 0) {
        addChange(
            "A charger twice as fast for " + robot.name(),
            site.withBattery(robot, own.recharging(own.rechargeSeconds() / 2)),
            game.sensors());
        addChange(
            "A spare battery for " + robot.name(),
            site.withBattery(robot, own.withASpare()),
            game.sensors());
      }
    }
  }

  private void addLoss(Sensor sensor) {
    String what = "Without " + sensor.name();
    if (game.sensors().size() > 1) {
      addChange(what, replacing(sensor));
    } else {
      addRow(what + ": nothing is observed", 0);
    }
  }

  private void addChange(String what, List<Sensor> sensors) {
    addChange(what, survey.site(), sensors);
  }

  private void addChange(String what, Site site, List<Sensor> sensors) {
    progress.accept(what + " ...");
    Solved plan = Solved.of(survey.withSite(site, List.of()), game.withSensors(sensors), options);
    int lost = plan.plan.quality().unwatched().size() - today.plan.quality().unwatched().size();
    String blind =
        Figures.format(
            ": %s out of sight, the rest at %s",
            Figures.count(lost, "more spot"), measure.text(measure.worstWatched(plan, plan.plan)));
    addRow(lost > 0 ? what + blind : what, worst(plan));
  }

  /**
   * Which targets are hardest depends on the plan. Plans that lean to the average case neglect them
   * by themselves, so the best of those names them, and a new plan then ignores them.
   */
  private void addGivingUp() {
    int watched = game.objective().targetCount() - today.plan.quality().unwatched().size();
    int count = (int) Math.max(1, Math.round(GIVEN_UP * watched));
    if (count >= watched) {
      return;
    }
    String noun = measure.isField() ? "location" : "spot";
    String what =
        "Giving up the hardest " + (count > 1 ? "1%: " + Figures.count(count, noun) : noun);
    progress.accept(what + " ...");
    Solved guide =
        tradeOff.choices().stream()
            .map(TradeOff.Choice::solved)
            .max(Comparator.comparingDouble(plan -> worstBut(count, plan)))
            .orElseThrow();
    double[] protections = watchedProtections(guide);
    double[] values = measure.values();
    IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(target -> protections[target]))
        .limit(count)
        .forEach(target -> values[target] = 0);
    Solved plan = Solved.of(survey, game.withValues(values), options);
    addRow(what, Math.max(worstBut(count, plan), worstBut(count, guide)));
  }

  private void addRow(String what, double protection) {
    table.add(what, measure.text(protection), measure.change(worst(today), protection));
  }

  private List<Sensor> replacing(Sensor old, Sensor... replacements) {
    List<Sensor> sensors = new ArrayList<>(game.sensors());
    sensors.addAll(sensors.indexOf(old) + 1, List.of(replacements));
    sensors.remove(old);
    return sensors;
  }

  private double worst(Solved plan) {
    return measure.worstWatched(plan, today.plan);
  }

  private double worstBut(int count, Solved plan) {
    return Arrays.stream(watchedProtections(plan)).sorted().skip(count).findFirst().orElseThrow();
  }

  private double[] watchedProtections(Solved plan) {
    double[] protections = measure.protections(plan);
    today
        .plan
        .quality()
        .unwatched()
        .forEach(target -> protections[target] = Double.POSITIVE_INFINITY);
    return protections;
  }
}

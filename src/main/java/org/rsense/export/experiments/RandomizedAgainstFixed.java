package org.rsense.export.experiments;

import static org.rsense.export.report.Figures.count;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Table;
import org.rsense.export.report.Measure;
import org.rsense.game.Plan;
import org.rsense.solve.Algorithm;
import org.rsense.solve.Planner;

/** The worst case of randomized and of fixed sensors, by their number. */
final class RandomizedAgainstFixed {
  private final Setup setup;
  private final Measure measure;
  private final NavigableMap<Integer, Plan> fixedPlans = new TreeMap<>();
  private final NavigableMap<Integer, Plan> randomizedPlans = new TreeMap<>();

  RandomizedAgainstFixed(Setup setup) {
    this.setup = setup;
    this.measure = setup.measure();
  }

  Result run() {
    Table table = new Table("Sensors", "Randomized", "Fixed (SATURATE)", "Proven bound");
    Chart chart =
        new Chart("Sensors", Chart.Scale.FROM_ZERO, measure.label(), Chart.Scale.FROM_ZERO);
    Chart.Line randomizedLine = chart.line("Randomized");
    Chart.Line fixedLine = chart.line("Fixed (SATURATE)");
    List<Integer> counts =
        measure.isField()
            ? setup.countsOr(1, 2, 4, 6, 8, 10, 12, 15, 20, 25, 30)
            : setup.countsOr(1, 2, 5, 10, 20, 40, 60, 80, 100, 120, 140, 160, 200);
    for (int count : counts) {
      table.add(
          String.valueOf(count),
          Setup.cell(measure, worst(randomized(count))),
          Setup.cell(measure, worst(fixed(count))),
          Setup.cell(measure, randomized(count).quality().scoreBound()));
      randomizedLine.add(count, measure.figure(worst(randomized(count))));
      fixedLine.add(count, measure.figure(worst(fixed(count))));
    }
    return new Result(
        Experiment.SENSORS,
        measure.label()
            + " with sensors placed at any of the game's locations, instead of its own sensors."
            + " The counts in the text are found by bisection; SATURATE proves no optimum.",
        findings(),
        chart.html(),
        table);
  }

  private List<String> findings() {
    int usual = setup.usualCount();
    double goal = worst(randomized(usual));
    List<String> findings = new ArrayList<>();
    findings.add(
        "With %s, randomizing gives %s and a fixed placement %s."
            .formatted(
                count(usual, "sensor"), measure.text(goal), measure.text(worst(fixed(usual)))));
    findings.add(
        fewestFixed(plan -> worst(plan) >= goal - 1e-9).stream()
            .mapToObj(count -> "It takes " + count(count, "fixed sensor") + " to match that.")
            .findAny()
            .orElse("No number of fixed sensors matched that."));
    if (!measure.isField()) {
      fewestFixed(plan -> plan.quality().worstWatched() > 0)
          .ifPresent(
              count ->
                  findings.add(
                      "It takes " + count(count, "fixed sensor") + " to leave no target unseen."));
    }
    return findings;
  }

  /** Bisects between the counts that have been tried. */
  private OptionalInt fewestFixed(Predicate<Plan> suffices) {
    int enough =
        fixedPlans.keySet().stream()
            .filter(count -> suffices.test(fixedPlans.get(count)))
            .findFirst()
            .orElse(setup.game().locations().size());
    if (!suffices.test(fixed(enough))) {
      return OptionalInt.empty();
    }
    int tooFew = fixedPlans.firstKey() < enough ? fixedPlans.headMap(enough).lastKey() : 0;
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (suffices.test(fixed(middle))) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return OptionalInt.of(enough);
  }

  private Plan randomized(int count) {
    return randomizedPlans.computeIfAbsent(count, k -> plan(k, "randomized", Algorithm.RSENSE));
  }

  private Plan fixed(int count) {
    return fixedPlans.computeIfAbsent(count, k -> plan(k, "fixed", Algorithm.SATURATE));
  }

  private Plan plan(int count, String kind, Algorithm algorithm) {
    setup.progress().accept("Placing " + count(count, kind + " sensor") + " ...");
    return Planner.plan(setup.withPlaced(count), setup.options().withAlgorithm(algorithm));
  }

  private double worst(Plan plan) {
    return measure.worstWatched(plan, plan);
  }
}

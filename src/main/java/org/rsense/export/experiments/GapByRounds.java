package org.rsense.export.experiments;

import static org.rsense.export.report.Figures.count;
import static org.rsense.export.report.Figures.significant;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Table;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;

/** The paper's gap after T rounds, beside Theorem 1's 2 sqrt(ln|I| / T). */
final class GapByRounds {
  private static final int[] ROUNDS = {1, 3, 10, 30, 100, 300, 1000, 3000, 10_000};

  private GapByRounds() {}

  static Result run(Setup setup) {
    Game game = setup.withPlaced(setup.usualCount());
    PlanOptions paper = setup.options().withAlgorithm(Algorithm.PAPER).withTimeLimit(setup.cap());
    Table table = new Table("Rounds T", "Gap (estimate)", "2 sqrt(ln|I|/T)", "Score");
    Chart chart = new Chart("Rounds T", Chart.Scale.LOG, "Gap", Chart.Scale.LOG);
    Chart.Line measured = chart.line("Measured gap (an estimate)");
    Chart.Line theory = chart.limit("2 √(ln|I| / T)");
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    List<String> findings = new ArrayList<>();
    for (int rounds : ROUNDS) {
      setup
          .progress()
          .accept("Running the paper's algorithm for " + count(rounds, "round") + " ...");
      Plan plan = Planner.plan(game, paper.withRounds(rounds));
      double epsilon = 2 * Math.sqrt(Math.log(game.objective().targetCount()) / rounds);
      theory.add(rounds, epsilon);
      if (Setup.ranOutOfTime(plan)) {
        table.add(String.valueOf(rounds), "capped", significant(epsilon, 3), "capped");
        findings.add(
            "The run of " + count(rounds, "round") + " was capped at " + setup.capText() + ".");
        break;
      }
      double gap = plan.evidence().gapEstimate();
      table.add(
          String.valueOf(rounds),
          significant(gap, 3),
          significant(epsilon, 3),
          significant(plan.quality().score(), 4));
      measured.add(rounds, gap);
      if (epsilon > 0) {
        ratios.accept(gap / epsilon);
      }
    }
    if (ratios.getCount() > 0) {
      findings.add(
          0,
          "The gap is between %s and %s times the theorem's."
              .formatted(significant(ratios.getMin(), 2), significant(ratios.getMax(), 2)));
    }
    return new Result(
        Experiment.GAP,
        count(setup.usualCount(), "sensor")
            + ", and a run of its own for each T, since the step depends on T. The gap is the"
            + " greedy response to the adversary's average weights, less the plan's score, on a"
            + " scale from 0 to 1. Greedy is inexact, so the gap is an estimate; one of 0 is not charted.",
        findings,
        chart.html(),
        table);
  }
}

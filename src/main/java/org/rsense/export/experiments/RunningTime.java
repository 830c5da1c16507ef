package org.rsense.export.experiments;

import static org.rsense.export.report.Figures.count;
import static org.rsense.export.report.Figures.significant;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Table;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;

/** How long each algorithm takes to come within the paper's tolerance of the best known score. */
final class RunningTime {
  private static final double TOLERANCE = 0.01;
  private static final Duration WARM_UP = Duration.ofMillis(500);
  private static final List<Algorithm> RIVALS =
      List.of(Algorithm.RSENSE, Algorithm.PAPER, Algorithm.DOUBLE_ORACLE);
  private static final List<String> NAMES =
      List.of("Default planner", "Paper's RSENSE", "Double oracle (LP)");

  private final Setup setup;

  RunningTime(Setup setup) {
    this.setup = setup;
  }

  Result run() {
    List<Integer> counts = setup.countsOr(2, 4, 8, 16, 32, 64);
    Table table =
        new Table("Sensors", NAMES.get(0) + ", s", NAMES.get(1) + ", s", NAMES.get(2) + ", s");
    Chart chart = new Chart("Sensors", Chart.Scale.LOG, "Seconds", Chart.Scale.LOG);
    List<Chart.Line> lines = NAMES.stream().map(chart::line).toList();
    warmUp(setup.withPlaced(counts.get(0)));
    List<String> cells = new ArrayList<>();
    for (int count : counts) {
      setup.progress().accept("Timing " + count(count, "sensor") + " ...");
      Game game = setup.withPlaced(count);
      double goal = Planner.plan(game, setup.options()).quality().score() - TOLERANCE;
      cells = new ArrayList<>(List.of(String.valueOf(count)));
      for (int rival = 0; rival < RIVALS.size(); rival++) {
        OptionalDouble seconds = secondsToReach(goal, game, RIVALS.get(rival));
        double shown = seconds.orElse(setup.cap().toMillis() / 1e3);
        lines.get(rival).add(count, shown);
        cells.add(seconds.isPresent() ? significant(shown, 2) : "over " + significant(shown, 3));
        if (seconds.isEmpty()) {
          chart.mark(count, shown, "");
        }
      }
      table.add(cells.toArray(String[]::new));
    }
    return new Result(
        Experiment.TIME,
        "Time on one thread until the score is within 0.01, the paper's tolerance, of the default"
            + " planner's final one. The paper's algorithm needs T in advance, so T is doubled"
            + " and only the run that gets there is timed. A run is capped at "
            + setup.capText()
            + "; in the chart such a run is ringed.",
        List.of(
            "With %s sensors the default planner takes %s s, the paper's RSENSE %s s and the double oracle %s s."
                .formatted(cells.toArray())),
        chart.html(),
        table);
  }

  /** Lets the JVM compile each algorithm before it is timed. */
  private void warmUp(Game game) {
    for (Algorithm algorithm : RIVALS) {
      Planner.plan(game, setup.options().withAlgorithm(algorithm).withTimeLimit(WARM_UP));
    }
  }

  private OptionalDouble secondsToReach(double goal, Game game, Algorithm algorithm) {
    PlanOptions options =
        setup.options().withAlgorithm(algorithm).withThreads(1).withTimeLimit(setup.cap());
    Attempt attempt;
    int rounds = 1;
    do {
      attempt =
          attempt(goal, game, algorithm == Algorithm.PAPER ? options.withRounds(rounds) : options);
      rounds *= 2;
    } while (algorithm == Algorithm.PAPER && !attempt.reached && !attempt.capped && rounds > 0);
    return attempt.reached ? OptionalDouble.of(attempt.seconds) : OptionalDouble.empty();
  }

  private record Attempt(boolean reached, boolean capped, double seconds) {}

  /** The clock stops at the goal: proving a bound afterwards is no part of the race. */
  private static Attempt attempt(double goal, Game game, PlanOptions options) {
    AtomicLong nanosToGoal = new AtomicLong(Long.MAX_VALUE);
    long start = System.nanoTime();
    Runnable stopClock = () -> nanosToGoal.accumulateAndGet(System.nanoTime() - start, Math::min);
    PlanOptions untilGoal =
        options
            .withProgress(
                progress -> {
                  if (progress.score() >= goal) {
                    stopClock.run();
                  }
                })
            .withStopSignal(() -> nanosToGoal.get() != Long.MAX_VALUE);
    Plan plan = Planner.plan(game, untilGoal);
    boolean reached = nanosToGoal.get() != Long.MAX_VALUE || plan.quality().score() >= goal;
    stopClock.run();
    return new Attempt(reached, Setup.ranOutOfTime(plan), nanosToGoal.get() / 1e9);
  }
}

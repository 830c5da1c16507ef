package org.rsense.export.report;

import java.util.function.DoubleUnaryOperator;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Html;
import org.rsense.game.Evidence;
import org.rsense.game.Progress;
import org.rsense.game.StopReason;

/** How the planner's result grew with time, and why it stopped. */
final class Convergence {
  private Convergence() {}

  static Html html(Findings findings) {
    Evidence evidence = findings.plan().evidence();
    if (evidence.history().isEmpty()) {
      return Html.NONE;
    }
    boolean mixed = findings.plan().quality().lambda() < 1;
    DoubleUnaryOperator figure = mixed ? score -> 100 * score : findings.measure()::figure;
    Chart chart =
        new Chart(
            "Planning time (s)",
            Chart.Scale.FROM_ZERO,
            mixed ? "Score (%)" : findings.measure().label(),
            Chart.Scale.FROM_ZERO);
    Chart.Line plan = chart.line("This plan");
    evidence.history().forEach(it -> plan.add(it.seconds(), figure.applyAsDouble(it.score())));
    if (findings.site().night().isEmpty()) {
      Chart.Line bound = chart.limit("Proven bound");
      evidence
          .history()
          .forEach(it -> bound.add(it.seconds(), figure.applyAsDouble(it.scoreBound())));
    }
    Progress last = evidence.history().get(evidence.history().size() - 1);
    return Html.section(
        "convergence",
        "How the plan was found",
        Html.paragraph(
            Figures.format(
                "The planner (%s) ran %s in %s s. %s",
                evidence.algorithm(),
                Figures.count(last.round(), "round"),
                Figures.significant(last.seconds(), 2),
                why(evidence.stopReason()) + estimate(evidence, findings.measure(), mixed))),
        chart.html());
  }

  private static String estimate(Evidence evidence, Measure measure, boolean mixed) {
    double gap = evidence.gapEstimate();
    if (gap < 5e-4) {
      return "";
    }
    return " By its own estimate, which is no bound, a better plan could "
        + (measure.isLoss() && !mixed
            ? "lower the worst case by up to " + measure.text(1 - gap) + "."
            : Figures.format("gain up to %.1f points.", 100 * gap));
  }

  private static String why(StopReason reason) {
    return switch (reason) {
      case MET_BOUND -> "It stopped on meeting its bound.";
      case CONVERGED -> "It stopped when it found no better patrols.";
      case ROUNDS -> "It stopped after the rounds that were asked for.";
      case TIME_LIMIT -> "It stopped at its time limit; a longer one may do better.";
      case TIME_LIMIT_OVERRUN -> "It overran its time limit, until every spot had a chance.";
      case INTERRUPTED -> "It was interrupted.";
    };
  }
}

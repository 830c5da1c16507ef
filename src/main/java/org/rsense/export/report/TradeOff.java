package org.rsense.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Html;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.input.Words;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;

/** The worst case against the average case, from a plan for each of several lambdas. */
public final class TradeOff {
  private static final double[] LAMBDAS = {0, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1};

  /** Ends nearer than this, in either case, leave nothing to trade. */
  private static final double LEAST_SPAN = 1e-3;

  /** One plan's result; {@code worst} is a protection. */
  public record Choice(double lambda, double worst, double average, Plan plan) {
    private boolean beats(Choice other) {
      return worst >= other.worst
          && average >= other.average
          && (worst > other.worst || average > other.average);
    }
  }

  private final Measure measure;
  private final List<Choice> choices;

  /** The choices that no other beats in both cases, from the best average to the best worst. */
  private final List<Choice> front;

  TradeOff(Measure measure, List<Choice> choices) {
    this.measure = measure;
    this.choices = List.copyOf(choices);
    this.front =
        choices.stream()
            .filter(choice -> choices.stream().noneMatch(other -> other.beats(choice)))
            .sorted(Comparator.comparingDouble(Choice::worst))
            .toList();
  }

  /** Plans a game once for each lambda. */
  public static TradeOff of(
      Game game, Measure measure, PlanOptions options, Consumer<String> progress) {
    List<Choice> choices = new ArrayList<>();
    for (double lambda : LAMBDAS) {
      progress.accept("Planning with lambda " + Words.number(lambda) + " ...");
      Plan plan = Planner.plan(game, options.withLambda(lambda));
      choices.add(
          new Choice(lambda, measure.worstWatched(plan, plan), plan.quality().averageCase(), plan));
    }
    return new TradeOff(measure, choices);
  }

  /** Every plan, by rising lambda. */
  public List<Choice> choices() {
    return choices;
  }

  /** The choice farthest beyond the straight line between the ends, if any is clearly beyond. */
  Optional<Choice> knee() {
    if (last().worst - first().worst < LEAST_SPAN
        || first().average - last().average < LEAST_SPAN) {
      return Optional.empty();
    }
    return front.stream()
        .max(Comparator.comparingDouble(choice -> worstGained(choice) + averageKept(choice)))
        .filter(choice -> worstGained(choice) + averageKept(choice) > 1.05);
  }

  /** What the knee offers, in a sentence or two. */
  public String summary() {
    return knee()
        .map(
            knee ->
                Figures.format(
                    "The knee is at lambda %s: a worst case of %s with an average of %s. Planning"
                        + " for the worst case alone gives %s and %s; for the average alone, %s and"
                        + " %s.",
                    Words.number(knee.lambda),
                    measure.text(knee.worst),
                    Figures.percent(knee.average),
                    measure.text(last().worst),
                    Figures.percent(last().average),
                    measure.text(first().worst),
                    Figures.percent(first().average)))
        .orElse("The curve has no knee: no mix does clearly better than a blend of its ends.");
  }

  public Html chart() {
    Chart chart =
        new Chart(measure.averageLabel(), Chart.Scale.LINEAR, measure.label(), Chart.Scale.LINEAR);
    Chart.Line line = chart.line("Best plans");
    front.forEach(choice -> line.add(100 * choice.average, measure.figure(choice.worst)));
    knee()
        .ifPresent(
            knee ->
                chart.mark(
                    100 * knee.average,
                    measure.figure(knee.worst),
                    "Knee: lambda " + Words.number(knee.lambda)));
    return chart.html();
  }

  private double worstGained(Choice choice) {
    return (choice.worst - first().worst) / (last().worst - first().worst);
  }

  private double averageKept(Choice choice) {
    return (choice.average - last().average) / (first().average - last().average);
  }

  private Choice first() {
    return front.get(0);
  }

  private Choice last() {
    return front.get(front.size() - 1);
  }
}

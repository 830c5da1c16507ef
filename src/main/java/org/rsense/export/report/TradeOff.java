package org.rsense.export.report;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Html;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.input.Words;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;

/** The worst case against the average case, from a plan for each of several lambdas. */
public final class TradeOff {
  private static final int MOST_PLANS = 9;

  /** Ends nearer than this, in either case, leave nothing to trade. */
  private static final double LEAST_SPAN = 1e-3;

  /** One plan's result; {@code worst} is a protection. */
  public record Choice(double lambda, double worst, double average, Solved solved) {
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

  /** Plans for the two ends, then for the lambdas that best fill the curve between them. */
  public static TradeOff of(
      Game game, Measure measure, PlanOptions options, Consumer<String> progress) {
    return of(
        lambda -> Solved.of(game, Planner.plan(game, options.withLambda(lambda))),
        measure,
        progress);
  }

  static TradeOff of(DoubleFunction<Solved> planner, Measure measure, Consumer<String> progress) {
    NavigableMap<Double, Choice> byLambda = new TreeMap<>();
    Optional<Double> next = Optional.of(0.0);
    while (next.isPresent() && byLambda.size() < MOST_PLANS) {
      double lambda = next.get();
      progress.accept("Planning with lambda " + Words.number(lambda) + " ...");
      Solved solved = planner.apply(lambda);
      Plan plan = solved.plan;
      byLambda.put(
          lambda,
          new Choice(
              lambda, measure.worstWatched(solved, plan), plan.quality().averageCase(), solved));
      next =
          lambda == 0
              ? Optional.of(1.0)
              : new TradeOff(measure, List.copyOf(byLambda.values())).nextLambda(byLambda.keySet());
    }
    return new TradeOff(measure, List.copyOf(byLambda.values()));
  }

  /** Every plan, by rising lambda. */
  public List<Choice> choices() {
    return choices;
  }

  /** The choice farthest beyond the straight line between the ends, if any is clearly beyond. */
  Optional<Choice> knee() {
    if (!hasSpan()) {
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

  /** The lambda at which the ends of the longest stretch tie finds the plan farthest beyond it. */
  private Optional<Double> nextLambda(Set<Double> tried) {
    return IntStream.range(1, hasSpan() ? front.size() : 0)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -stretch(front.get(k - 1), front.get(k))))
        .map(k -> tyingLambda(front.get(k - 1), front.get(k)))
        .filter(lambda -> !tried.contains(lambda))
        .findFirst();
  }

  private static double tyingLambda(Choice from, Choice to) {
    double averageLost = from.average - to.average;
    double lambda = averageLost > 0 ? averageLost / (averageLost + to.worst - from.worst) : 0;
    return Math.round(1000 * lambda) / 1000.0;
  }

  private double stretch(Choice from, Choice to) {
    return Math.hypot(worstGained(to) - worstGained(from), averageKept(from) - averageKept(to));
  }

  private boolean hasSpan() {
    return last().worst - first().worst >= LEAST_SPAN
        && first().average - last().average >= LEAST_SPAN;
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

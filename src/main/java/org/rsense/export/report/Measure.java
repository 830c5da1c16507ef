package org.rsense.export.report;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.VarianceReduction;
import org.rsense.site.FieldGoal;
import org.rsense.site.Site;

/**
 * What a game's planner optimizes, in the user's terms. The planner works in protection, from 0 to
 * 1; users see a percentage, or the loss that is left where targets differ in value.
 */
public final class Measure {
  /** A bound within this share of perfection would be shown as 100%, or as a row of zeros. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Game game;
  private final double[] values;
  private final double mostValue;
  private final boolean isField;
  private final boolean isLoss;
  private final String unit;
  private final boolean isRoundTheClock;

  private Measure(Game game, String unit, boolean absolute, boolean isRoundTheClock) {
    this.isRoundTheClock = isRoundTheClock;
    this.game = game;
    this.values = game.values().orElseGet(() -> ones(game.objective().targetCount()));
    this.mostValue = Arrays.stream(values).max().orElseThrow();
    this.isField = game.objective() instanceof VarianceReduction;
    this.isLoss = absolute || Arrays.stream(values).anyMatch(value -> value != mostValue);
    this.unit = unit;
  }

  public static Measure of(Game game) {
    return new Measure(game, "", false, false);
  }

  /** The measure of a site's game, in the site's unit. */
  public static Measure of(Game game, Site site) {
    return site.goal() instanceof FieldGoal field
        ? new Measure(game, field.unit(), field.absolute(), false)
        : new Measure(game, "", false, site.night().isPresent());
  }

  /** Whether less is better. */
  public boolean isLoss() {
    return isLoss;
  }

  public boolean isField() {
    return isField;
  }

  /** What {@link #figure} is, at the worst target, with its unit. */
  public String label() {
    if (isLoss) {
      return isField ? "Worst variance left" + inVarianceUnit() : "Worst value × chance of a miss";
    }
    return isField ? "Worst share of variance removed (%)" : "Worst chance of detection (%)";
  }

  /** What the average case is. */
  public String averageLabel() {
    return isField ? "Average share removed (%)" : "Average chance of detection (%)";
  }

  /** A protection as users see it. */
  public double figure(double protection) {
    return isLoss ? mostValue * (1 - protection) : 100 * protection;
  }

  /** A protection as a figure with its unit. */
  public String text(double protection) {
    return isLoss ? loss(protection, RoundingMode.HALF_UP) : Figures.percent(protection);
  }

  /** A protection that is promised, rounded to the worse side. */
  String guarantee(double protection) {
    return isLoss ? loss(protection, RoundingMode.CEILING) : promise(protection);
  }

  /** Many looks together miss less often than a double can tell, but that is no certainty. */
  String promise(double payoff) {
    return Figures.atLeast(isField ? payoff : Math.min(payoff, 0.99));
  }

  /** A protection that no plan beats, rounded to the better side. */
  public String bound(double protection) {
    return isLoss ? loss(protection, RoundingMode.FLOOR) : Figures.atMost(protection);
  }

  /**
   * Whether a plan's bound says clearly more than that no plan is better than perfect. One round
   * the clock takes every location to be watched at once, and never does.
   */
  public boolean hasTellingBound(Quality quality) {
    return !isRoundTheClock
        && 1 - quality.scoreBound() > NEGLIGIBLE * (isLoss ? 1 - quality.score() : 1);
  }

  /** The protection of every target under a plan of this game, with any sensors. */
  double[] protections(Solved plan) {
    double[] payoffs = plan.payoffs();
    Arrays.setAll(payoffs, target -> protection(target, payoffs[target]));
    return payoffs;
  }

  double protection(int target, double payoff) {
    return 1 - values[target] / mostValue * (1 - payoff);
  }

  /** The least protection of any target, watched or not. */
  public double worst(Plan plan) {
    return Arrays.stream(protections(Solved.of(game, plan))).min().orElseThrow();
  }

  /** The least protection of the targets that {@code scope} does not leave unwatched. */
  public double worstWatched(Plan plan, Plan scope) {
    return worstWatched(Solved.of(game, plan), scope);
  }

  double worstWatched(Solved plan, Plan scope) {
    double[] protections = protections(plan);
    scope.quality().unwatched().forEach(target -> protections[target] = 1);
    return Arrays.stream(protections).min().orElseThrow();
  }

  double[] values() {
    return values.clone();
  }

  /** The loss that is left, with its unit. */
  private String loss(double protection, RoundingMode mode) {
    return Figures.rounded(figure(protection), 3, mode) + (unit.isEmpty() ? "" : " " + unit + "²");
  }

  /** The difference between two protections, with its sign. */
  String change(double from, double to) {
    double change = figure(to) - figure(from);
    String size =
        isLoss
            ? Figures.significant(Math.abs(change), 2)
            : Figures.format("%.1f", Math.abs(change));
    return (Double.parseDouble(size) == 0 ? "" : change > 0 ? "+" : "−")
        + size
        + (isLoss ? "" : " points");
  }

  /** The unit of a variance in brackets, if the site names one. */
  String inVarianceUnit() {
    return unit.isEmpty() ? "" : " (" + unit + "²)";
  }

  private static double[] ones(int count) {
    return IntStream.range(0, count).mapToDouble(target -> 1).toArray();
  }
}

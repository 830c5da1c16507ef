package org.rsense.export.report;

import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.night.Promise;
import org.rsense.patrol.plans.SitePlanner;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;

/** A plan that was made for comparison alone, with what it gives each target. */
public final class Solved {
  final Plan plan;
  private final double[] payoffs;

  private Solved(Plan plan, double[] payoffs) {
    this.plan = plan;
    this.payoffs = payoffs;
  }

  static Solved of(Game game, Plan plan) {
    return new Solved(plan, plan.mixture().expectedPayoffs(game.objective()));
  }

  /** Plans the survey's game, or the same with other sensors or values, for the site's schedule. */
  static Solved of(Survey survey, Game game, PlanOptions options) {
    Plan plan = SitePlanner.solve(survey, game, options);
    return survey.site().night().isPresent()
        ? new Solved(plan, new Promise(survey, game, plan.mixture()).chances())
        : of(game, plan);
  }

  double[] payoffs() {
    return payoffs.clone();
  }
}

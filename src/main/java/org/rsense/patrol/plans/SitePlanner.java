package org.rsense.patrol.plans;

import java.util.Optional;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.night.Promise;
import org.rsense.site.survey.Carryover;
import org.rsense.site.survey.Survey;
import org.rsense.solve.LapPlanner;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

/** The one way from a survey to its checked plan, for the commands and the node alike. */
public final class SitePlanner {
  private SitePlanner() {}

  /**
   * Plans, going on from any earlier plan of the site, which may have been edited since.
   *
   * @throws InputException if the site or the options allow no plan
   */
  public static SitePlan plan(Survey survey, Optional<SitePlan> earlier, PlanOptions options) {
    PlanOptions goingOn =
        earlier
            .map(old -> Carryover.of(old.survey(), old.game().sensors(), old.mixture(), survey))
            .map(options::withStart)
            .orElse(options);
    try {
      return SitePlan.of(survey, solve(survey, survey.game(), goingOn));
    } catch (IllegalArgumentException e) {
      throw new InputException(survey.site().file(), String.valueOf(e.getMessage()));
    }
  }

  /**
   * Solves the survey's game, or the same with other sensors or values, for the site's schedule.
   */
  public static Plan solve(Survey survey, Game game, PlanOptions options) {
    return survey.site().night().isPresent()
        ? LapPlanner.plan(game, Promise.clocks(survey), options)
        : Planner.plan(game, options);
  }

  /** The same with new probabilities alone, for the patrols of a mixture of that game. */
  static Plan reweight(Survey survey, Game game, Mixture patrols, PlanOptions options) {
    return survey.site().night().isPresent()
        ? LapPlanner.reweight(game, Promise.clocks(survey), patrols, options)
        : Planner.reweight(game, patrols.patrols().stream().distinct().toList(), options);
  }
}

package org.rsense.patrol.plans;

import java.util.Optional;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.site.survey.Carryover;
import org.rsense.site.survey.Survey;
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
      Plan plan = Planner.plan(survey.game(), goingOn);
      return SitePlan.of(survey, plan);
    } catch (IllegalArgumentException e) {
      throw new InputException(survey.site().file(), String.valueOf(e.getMessage()));
    }
  }
}

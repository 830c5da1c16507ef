package org.rsense.patrol.plans;

import java.util.List;
import java.util.Optional;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/** Gives the plan for a site as it is now. */
public interface PlanSource {
  /** A plan, and what went wrong with its file without stopping it. */
  record Loaded(SitePlan plan, List<String> problems) {}

  /** Loads or plans. The {@code running} plan is used again if only drivers have changed. */
  Loaded load(PlanOptions options, Optional<SitePlan> running);
}

package org.rsense.patrol.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/** Gives the plan for a site as it is now. */
public interface PlanSource {
  /** A plan, and what went wrong with its file without stopping it. */
  record Loaded(SitePlan plan, List<String> problems) {}

  /** Loads or plans. The {@code running} plan is used again if only drivers have changed. */
  Loaded load(PlanOptions options, Optional<SitePlan> running);

  /** Saves a plan that improves on the last one. Empty if that one is no longer wanted. */
  default Optional<Loaded> keep(SitePlan better, BooleanSupplier givenUp) {
    return givenUp.getAsBoolean() ? Optional.empty() : Optional.of(new Loaded(better, List.of()));
  }
}

package org.rsense.patrol.plans;

import java.security.SecureRandom;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.rsense.patrol.status.Guarantee.Basis;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;

/** Draws patrols from plans, each only when it is asked for. */
public final class Draws {
  private final RandomGenerator random;

  private Draws(RandomGenerator random) {
    this.random = random;
  }

  /** Draws that nobody can foresee. */
  public static Draws secret() {
    return new Draws(new SecureRandom());
  }

  /** Draws that anybody who knows or guesses the seed can foresee: for replay and simulation. */
  public static Draws seeded(long seed) {
    return new Draws(new SplittableRandom(seed));
  }

  public boolean isSeeded() {
    return !(random instanceof SecureRandom);
  }

  /**
   * One order for each of the plan's sensors. A route that is as good backward gets its direction
   * from a coin, and a camera's presets come in a random sequence.
   */
  public List<Order> draw(SitePlan plan) {
    return draw(TeamPlan.of(plan, Basis.FULL));
  }

  /** The same for a team. */
  public List<Order> draw(TeamPlan plan) {
    return plan.source().orders(plan.source().mixture().drawIndex(random)).stream()
        .filter(order -> plan.team().contains(order.sensor()))
        .map(order -> order.varied(random))
        .toList();
  }
}

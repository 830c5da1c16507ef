package org.rsense.patrol;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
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

  boolean isSeeded() {
    return !(random instanceof SecureRandom);
  }

  /**
   * One order for each of the plan's sensors. A route that is as good backward gets its direction
   * from a coin, and a camera's presets come in a random sequence.
   */
  public List<Order> draw(SitePlan plan) {
    return vary(plan.orders(plan.mixture().drawIndex(random)));
  }

  List<Order> draw(TeamPlan plan) {
    return vary(plan.orders(plan.mixture().drawIndex(random)));
  }

  private List<Order> vary(List<Order> orders) {
    List<Order> varied = new ArrayList<>(orders.size());
    orders.forEach(order -> varied.add(order.varied(random)));
    return varied;
  }
}

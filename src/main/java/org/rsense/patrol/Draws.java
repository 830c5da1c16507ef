package org.rsense.patrol;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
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
   * One order for each of the plan's sensors. A tour that is as good backward gets its direction
   * from a coin, and a camera's presets come in a random sequence.
   */
  public List<Order> draw(SitePlan plan) {
    return vary(plan.orders(plan.plan().mixture().drawIndex(random)));
  }

  List<Order> draw(TeamPlan plan) {
    return vary(plan.orders(plan.mixture().drawIndex(random)));
  }

  private List<Order> vary(List<Order> orders) {
    List<Order> varied = new ArrayList<>(orders.size());
    for (Order order : orders) {
      if (order instanceof Order.Route route && route.reversible() && random.nextBoolean()) {
        varied.add(route.reversed());
      } else {
        varied.add(order instanceof Order.Aim aim ? shuffled(aim) : order);
      }
    }
    return varied;
  }

  private Order.Aim shuffled(Order.Aim aim) {
    var presets = new ArrayList<>(aim.presets());
    var locations = new ArrayList<>(aim.locations());
    for (int last = presets.size() - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      Collections.swap(presets, last, other);
      Collections.swap(locations, last, other);
    }
    return new Order.Aim(aim.sensor(), presets, locations);
  }
}

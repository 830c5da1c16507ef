package org.rsense.patrol.status;

import java.util.List;
import org.rsense.game.Quality;

/**
 * What the plan for the sensors that are fit achieves.
 *
 * @param basis which plan that is
 * @param worstCase the least expected payoff of any target: 0 if one is unwatched
 * @param worstWatched the least expected payoff of the targets that are still watched
 * @param upperBound no plan for these sensors has a greater worst case
 * @param unwatched the targets that the plan does not see, by their index in the game
 */
public record Guarantee(
    Basis basis,
    double worstCase,
    double worstWatched,
    double upperBound,
    List<Integer> unwatched) {
  /** The plans that a team can have, from worst to best. */
  public enum Basis {
    /** No sensor is fit. */
    NONE,
    /** The full plan less the absent sensors, until it is re-weighted. It promises nothing. */
    CUT_DOWN,
    /** The full plan's patrols, with new probabilities for who is left. */
    REWEIGHTED,
    /** A plan made for who is left, or the re-weighted one if that proved better. */
    FRESH,
    /** The plan for all sensors. */
    FULL
  }

  public Guarantee {
    unwatched = List.copyOf(unwatched);
  }

  public static Guarantee of(Basis basis, Quality quality) {
    return new Guarantee(
        basis,
        quality.worstCase(),
        quality.worstWatched(),
        quality.upperBound(),
        quality.unwatched());
  }
}

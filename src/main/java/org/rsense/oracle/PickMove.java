package org.rsense.oracle;

import java.util.random.RandomGenerator;

/** One step of ruin and recreate on picks: drop a few, and take the best options in their place. */
final class PickMove {
  private static final int MOST_DROPPED = 3;

  /** The chance that a second sensor drops picks too, so that the two can trade views. */
  private static final double PARTNER_CHANCE = 0.3;

  /** The chance of overlooking an option, without which a dropped one would mostly come back. */
  private static final double BLINK = 0.25;

  private PickMove() {}

  static void apply(Draft draft, int picker, RandomGenerator random) {
    int partner =
        random.nextDouble() < PARTNER_CHANCE ? random.nextInt(draft.picks.length) : picker;
    drop(draft, picker, random);
    if (partner != picker) {
      drop(draft, partner, random);
    }
    refill(draft, picker, random);
    refill(draft, partner, random);
  }

  private static void drop(Draft draft, int picker, RandomGenerator random) {
    IntList picked = draft.picks[picker];
    for (int k = random.nextInt(MOST_DROPPED); k >= 0 && picked.size() > 0; k--) {
      draft.selection.remove(picked.removeAt(random.nextInt(picked.size())));
    }
  }

  private static void refill(Draft draft, int picker, RandomGenerator random) {
    while (draft.canPick(picker)) {
      int best = -1;
      double bestGain = Double.NEGATIVE_INFINITY;
      for (int location : draft.team.pickers.get(picker).options) {
        if (!draft.selection.contains(location)) {
          double gain = draft.selection.gain(location);
          if (gain > bestGain && (best < 0 || random.nextDouble() >= BLINK)) {
            bestGain = gain;
            best = location;
          }
        }
      }
      if (best < 0) {
        return;
      }
      draft.pick(picker, best);
    }
  }
}

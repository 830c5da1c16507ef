package org.rsense.oracle;

import java.util.random.RandomGenerator;

/**
 * Continuous greedy with randomized rounding (Vondrák, 2008), for one setting per camera.
 *
 * <p>Each pick is a slot with a distribution over its options. In each step every slot gives 1 /
 * STEPS to the option with the largest expected gain over a random set drawn from the present
 * distributions. Then each slot draws its option. In expectation that reaches 1 - 1/e of the best
 * submodular value, less an error that vanishes as steps and samples grow; we keep the best of
 * several draws, which can only add to it.
 */
final class ContinuousGreedy {
  private static final int STEPS = 16;
  private static final int SAMPLES = 8;
  private static final int ROUNDINGS = 32;

  private final Draft draft;
  private final Selection selection;
  private final RandomGenerator random;

  /** For each picker, the option that it favoured in each step; all of its slots are alike. */
  private final int[][] favoured;

  private ContinuousGreedy(Draft draft, RandomGenerator random) {
    this.draft = draft;
    this.selection = draft.selection;
    this.random = random;
    this.favoured = new int[draft.picks.length][STEPS];
  }

  static void pick(Draft draft, OracleContext context) {
    context.calls().accept("continuous greedy");
    ContinuousGreedy greedy = new ContinuousGreedy(draft, context.random());
    for (int step = 0; step < STEPS; step++) {
      greedy.ascend(step);
    }
    greedy.round();
    // Slots that drew the same location leave room.
    for (int picker = 0; picker < draft.picks.length; picker++) {
      if (draft.canPick(picker)) {
        LazyGreedy.pick(draft, context);
        return;
      }
    }
  }

  private void ascend(int step) {
    double[][] gains = new double[favoured.length][];
    for (int picker = 0; picker < gains.length; picker++) {
      gains[picker] = new double[options(picker).length];
    }
    for (int sample = 0; sample < SAMPLES; sample++) {
      int mark = selection.mark();
      selectRandomSet(step);
      for (int picker = 0; picker < gains.length; picker++) {
        for (int option = 0; option < gains[picker].length; option++) {
          gains[picker][option] += selection.gain(options(picker)[option]);
        }
      }
      selection.rewind(mark);
    }
    for (int picker = 0; picker < gains.length; picker++) {
      int best = 0;
      for (int option = 1; option < gains[picker].length; option++) {
        best = gains[picker][option] > gains[picker][best] ? option : best;
      }
      favoured[picker][step] = best;
    }
  }

  /** Selects each option of each slot independently, with the probability that it has so far. */
  private void selectRandomSet(int steps) {
    for (int picker = 0; picker < favoured.length; picker++) {
      int[] shares = new int[options(picker).length];
      for (int step = 0; step < steps && shares.length > 0; step++) {
        shares[favoured[picker][step]]++;
      }
      for (int option = 0; option < shares.length; option++) {
        for (int slot = 0; shares[option] > 0 && slot < slots(picker); slot++) {
          if (random.nextInt(STEPS) < shares[option]) {
            selection.add(options(picker)[option]);
          }
        }
      }
    }
  }

  private void round() {
    Draft empty = draft.snapshot();
    Draft best = draft.snapshot();
    double bestValue = Double.NEGATIVE_INFINITY;
    int mark = selection.mark();
    for (int rounding = 0; rounding < ROUNDINGS; rounding++) {
      drawEverySlot();
      if (selection.value() > bestValue) {
        bestValue = selection.value();
        best.copyFrom(draft);
      }
      selection.rewind(mark);
      draft.copyFrom(empty);
    }
    for (int picker = 0; picker < favoured.length; picker++) {
      for (int location : best.picks[picker].toArray()) {
        draft.pick(picker, location);
      }
    }
  }

  private void drawEverySlot() {
    for (int picker = 0; picker < favoured.length; picker++) {
      for (int slot = 0; slot < slots(picker); slot++) {
        int location = options(picker)[favoured[picker][random.nextInt(STEPS)]];
        if (!selection.contains(location)) {
          draft.pick(picker, location);
        }
      }
    }
  }

  private int[] options(int picker) {
    return draft.team.pickers.get(picker).options;
  }

  private int slots(int picker) {
    return draft.team.pickers.get(picker).count;
  }
}

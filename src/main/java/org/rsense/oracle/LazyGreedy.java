package org.rsense.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Fills the picks, each time with the location that adds most.
 *
 * <p>For a submodular objective an old gain is an upper bound, so only the leader is evaluated
 * again (Minoux, 1978), and one sensor reaches 1 - 1/e of its best (Nemhauser, Wolsey and Fisher,
 * 1978). For any other objective every gain is evaluated again after each pick.
 */
final class LazyGreedy {
  private static final class Offer implements Comparable<Offer> {
    final int picker;
    final int location;
    double gain;
    int picksWhenEvaluated;

    Offer(int picker, int location, double gain) {
      this.picker = picker;
      this.location = location;
      this.gain = gain;
    }

    @Override
    public int compareTo(Offer other) {
      return Double.compare(other.gain, gain);
    }
  }

  private LazyGreedy() {}

  static void pick(Draft draft, OracleContext context) {
    context.calls().accept(draft.selection.submodular ? "lazy greedy" : "greedy");
    int room = 0;
    for (int picker = 0; picker < draft.picks.length; picker++) {
      room += draft.team.pickers.get(picker).count - draft.picks[picker].size();
    }
    PriorityQueue<Offer> offers = freshOffers(draft, 0);
    for (int picks = 0; picks < room && !offers.isEmpty(); ) {
      Offer leader = offers.remove();
      if (!draft.canPick(leader.picker) || draft.selection.contains(leader.location)) {
        continue;
      }
      if (leader.picksWhenEvaluated < picks) {
        leader.gain = draft.selection.gain(leader.location);
        leader.picksWhenEvaluated = picks;
        offers.add(leader);
      } else {
        draft.pick(leader.picker, leader.location);
        picks++;
        offers = draft.selection.submodular ? offers : freshOffers(draft, picks);
      }
    }
  }

  private static PriorityQueue<Offer> freshOffers(Draft draft, int picks) {
    List<Offer> offers = new ArrayList<>();
    for (int picker = 0; picker < draft.picks.length; picker++) {
      if (draft.canPick(picker)) {
        for (int location : draft.team.pickers.get(picker).options) {
          Offer offer = new Offer(picker, location, draft.selection.gain(location));
          offer.picksWhenEvaluated = picks;
          offers.add(offer);
        }
      }
    }
    return new PriorityQueue<>(offers);
  }
}

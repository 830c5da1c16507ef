package org.rsense.oracle;

import java.util.random.RandomGenerator;

/** Simulated annealing over steps of ruin and recreate. */
final class Annealing {
  /** The first and last temperature, as shares of what an average stop or pick is worth. */
  private static final double HOT = 0.6;

  private static final double COLD = 0.06;

  /** What a metre saved is worth, as a share of what an average metre brings. */
  private static final double METER_PRICE = 0.3;

  private static final int STEPS_BETWEEN_STOP_CHECKS = 16;

  private final Draft draft;
  private final OracleContext context;
  private final RandomGenerator random;
  private final RouteMove routeMove;

  Annealing(Draft draft, OracleContext context) {
    this.draft = draft;
    this.context = context;
    this.random = context.random();
    this.routeMove = new RouteMove(draft, random);
  }

  /** Returns a snapshot of the best draft that it meets. */
  Draft run(int steps) {
    Selection selection = draft.selection;
    Draft accepted = draft.snapshot();
    Draft best = draft.snapshot();
    double bestValue = selection.value();
    double meterPrice =
        METER_PRICE * bestValue / Math.max(totalBudget(), DraftRoute.NEGLIGIBLE_METERS);
    double temperature = HOT * bestValue / size();
    double cooling = Math.pow(COLD / HOT, 1.0 / steps);
    double merit = bestValue - meterPrice * totalMeters();
    for (int step = 0; step < steps; step++, temperature *= cooling) {
      if (step % STEPS_BETWEEN_STOP_CHECKS == 0 && context.shouldStop()) {
        break;
      }
      selection.forgetChanges();
      move();
      if (selection.value() > bestValue + selection.negligibleGain) {
        bestValue = selection.value();
        best.copyFrom(draft);
      }
      double newMerit = selection.value() - meterPrice * totalMeters();
      if (newMerit >= merit - temperature * random.nextExponential()) {
        merit = newMerit;
        accepted.copyFrom(draft);
      } else {
        selection.rewind(0);
        draft.copyFrom(accepted);
      }
    }
    return best;
  }

  /** Changes one sensor, chosen in proportion to its stops or picks. */
  private void move() {
    int left = random.nextInt(size());
    for (DraftRoute route : draft.routes) {
      left -= route.legs();
      if (left < 0) {
        routeMove.apply(route);
        return;
      }
    }
    for (int picker = 0; picker < draft.picks.length; picker++) {
      left -= draft.team.pickers.get(picker).count;
      if (left < 0) {
        PickMove.apply(draft, picker, random);
        return;
      }
    }
  }

  private int size() {
    int size = 0;
    for (DraftRoute route : draft.routes) {
      size += route.legs();
    }
    for (int picker = 0; picker < draft.picks.length; picker++) {
      size += draft.team.pickers.get(picker).count;
    }
    return Math.max(1, size);
  }

  private double totalMeters() {
    double meters = 0;
    for (DraftRoute route : draft.routes) {
      meters += route.meters();
    }
    return meters;
  }

  private double totalBudget() {
    double meters = 0;
    for (DraftRoute route : draft.routes) {
      meters += route.budget;
    }
    return meters;
  }
}

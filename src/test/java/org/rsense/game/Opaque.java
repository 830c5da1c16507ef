package org.rsense.game;

/** An objective as a user would write it: payoffs, and nothing else. */
public record Opaque(Objective hidden) implements Objective {
  @Override
  public int locationCount() {
    return hidden.locationCount();
  }

  @Override
  public int targetCount() {
    return hidden.targetCount();
  }

  @Override
  public double[] payoffs(int[] locations) {
    return hidden.payoffs(locations);
  }
}

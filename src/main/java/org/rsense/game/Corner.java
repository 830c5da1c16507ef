package org.rsense.game;

/**
 * What it takes of a route's budget to change direction at a location: {@code slightMeters} for the
 * slightest turn, rising with the sine of half the angle to {@code reversalMeters} for turning
 * back. A turn of less than 0.6 degrees is free, and so is one beside a step of no length.
 */
public record Corner(int location, double slightMeters, double reversalMeters) {
  public Corner {
    if (!(slightMeters >= 0 && reversalMeters >= slightMeters && Double.isFinite(reversalMeters))) {
      throw new IllegalArgumentException(
          "the corner at "
              + location
              + " costs from "
              + slightMeters
              + " to "
              + reversalMeters
              + " m; give finite lengths of 0 or more, the smaller first");
    }
  }
}

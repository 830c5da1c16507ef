package org.rsense.site;

/** The numbers from {@code least} to {@code most}, both included. */
public record Interval(double least, double most) {
  public boolean contains(double value) {
    return least <= value && value <= most;
  }

  /** The nearest number within it. */
  public double clamp(double value) {
    return Math.max(least, Math.min(most, value));
  }
}

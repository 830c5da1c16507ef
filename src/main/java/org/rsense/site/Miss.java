package org.rsense.site;

/** The chance that one look misses a target in view: linear from the sensor to its full range. */
public record Miss(double near, double far) {
  /** The chance at a share of the range, from 0 to 1. */
  public double at(double shareOfRange) {
    return near + (far - near) * shareOfRange;
  }

  public boolean isConstant() {
    return near == far;
  }
}

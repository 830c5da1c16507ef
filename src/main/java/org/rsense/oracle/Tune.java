package org.rsense.oracle;

/** Reads a trial setting. */
public final class Tune {
  private Tune() {}

  public static double of(String name, double standard) {
    return Double.parseDouble(System.getProperty("t." + name, Double.toString(standard)));
  }
}

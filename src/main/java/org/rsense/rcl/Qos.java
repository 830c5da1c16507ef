package org.rsense.rcl;

/**
 * Quality of service. A reliable subscription hears no best-effort publisher, and a latched one no
 * publisher that is not latched.
 *
 * @param latched whether late subscribers get the last messages (transient local)
 * @param depth how many messages are kept
 */
public record Qos(boolean reliable, boolean latched, int depth) {
  public static final Qos DEFAULT = new Qos(true, false, 10);
  public static final Qos LATCHED = new Qos(true, true, 1);

  /** As a subscription, it hears every kind of publisher. */
  public static final Qos SENSOR = new Qos(false, false, 5);
}

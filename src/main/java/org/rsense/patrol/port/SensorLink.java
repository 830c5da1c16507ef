package org.rsense.patrol.port;

import java.util.Optional;

/** The ways to and from one sensor: its plain topic, and any driver and source of poses. */
public interface SensorLink {
  /**
   * Latches an order on the plain topic: a robot's whole route whatever {@code from} is, a camera's
   * preset {@code from}, or all the points of placed sensors.
   */
  void publish(IssuedOrder issued);

  /** Latches an empty route, so that a robot that sits out cannot pick up a stale one. */
  void withdraw();

  /** The sensor's driver, the same on every call. */
  Optional<Driver> driver();

  /**
   * Whether poses are reported, from a pose topic or by the driver. Such a sensor is silent when
   * neither a pose nor another sign of life has come for its time-out.
   */
  boolean reportsPoses();

  /** Frees what the connection holds. The driver has been told to leave. */
  void close();
}

package org.rsense.patrol.status;

/** Whether a sensor takes part, and if not, why. */
public enum SensorState {
  /** It has a part in this cycle. It stays so when it is done: that moment is secret too. */
  ON_DUTY,
  /** It is fit, and joins the next cycle. */
  READY,
  /** Nothing was heard of it for its time-out. */
  SILENT,
  /** Its driver cannot command it. */
  UNAVAILABLE,
  /** Its last order failed. */
  FAILED,
  /** Its battery is below its least charge. */
  LOW_CHARGE,
  /** It is not back at its base. */
  AWAY;

  /** Whether the plan can count on the sensor. */
  public boolean isFit() {
    return this == ON_DUTY || this == READY;
  }
}

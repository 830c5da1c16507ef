package org.rsense.patrol.storm;

import org.rsense.patrol.status.Status;

/** The storm's own account of what was observed, which the status's credit must not exceed. */
interface Books {
  /** Checks a status; {@code before} is null for the first, and came so many seconds earlier. */
  void audit(Status before, Status status, double seconds);
}

package org.rsense.patrol;

import java.util.Optional;
import java.util.function.Supplier;
import org.rsense.patrol.duty.Fitness;
import org.rsense.site.Battery;

/** A robot's charge: as it last reported it, or as its battery's model has it since. */
final class Gauge {
  /** For this long a report outranks the model's charging: the charger may be off, or slow. */
  private static final double REPORT_SECONDS = 60;

  private final Battery battery;
  private final Supplier<Optional<Fitness.Charge>> reports;
  private Optional<Fitness.Charge> lastReport = Optional.empty();
  private double sinceReport = Double.POSITIVE_INFINITY;
  private double charge = 1;

  Gauge(Battery battery, Supplier<Optional<Fitness.Charge>> reports) {
    this.battery = battery;
    this.reports = reports;
  }

  double charge() {
    return charge;
  }

  void set(double known) {
    charge = known;
  }

  /** Lets seconds pass, of which the robot was out for some and on its charger for others. */
  void follow(double seconds, double out, double charging) {
    sinceReport += seconds;
    charge = battery.drained(charge, out);
    if (charging > 0 && sinceReport > REPORT_SECONDS) {
      charge = battery.charged(charge, charging);
    }
    Optional<Fitness.Charge> report = reports.get();
    if (!report.equals(lastReport)) {
      lastReport = report;
      charge = report.map(Fitness.Charge::share).orElse(charge);
      sinceReport = 0;
    }
  }
}

package org.rsense.night;

import org.rsense.game.Sensor;
import org.rsense.site.Device;
import org.rsense.site.Night;
import org.rsense.site.Robot;
import org.rsense.site.survey.Survey;
import org.rsense.solve.LapPlanner;

/** How one of a site's sensors turns its choices into chances of detection in a stay. */
sealed interface SensorClock extends LapPlanner.Clock permits RobotClock, WatcherClock {
  static SensorClock of(Survey survey, Sensor sensor, Sightings sightings, double staySeconds) {
    Night night = survey.site().night().orElseThrow();
    Device device = survey.site().sensor(sensor.name());
    return device instanceof Robot robot
        ? new RobotClock(
            survey, (Sensor.Route) sensor, night.batteryOf(robot), sightings, staySeconds)
        : new WatcherClock(survey, sensor, night.stepSecondsOf(device), sightings, staySeconds);
  }
}

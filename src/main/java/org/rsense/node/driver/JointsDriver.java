package org.rsense.node.driver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.node.driver.JointSchedule.Knot;
import org.rsense.node.driver.JointSchedule.Visit;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Gantry;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.JointsSettings;
import org.rsense.site.driver.JointsSettings.Joint;

/**
 * Moves a gantry or a pan-tilt head with one JointTrajectory for each order. A controller does not
 * answer on that topic, so progress and failure are read from the joint states.
 */
final class JointsDriver implements Driver {
  /** How near its preset a camera must get, in radians: 2 degrees. */
  private static final double AIMED = 0.035;

  /** Joints may trail their schedule by this much, which allows for a state once a second. */
  private static final double LAG_SECONDS = 2;

  /** Joints that trail by more for this long have failed. */
  private static final double PATIENCE_SECONDS = 3;

  private static final double HALT_SECONDS = 0.25;

  private final Device sensor;
  private final Connection connection;
  private final JointsSettings settings;
  private final Reports reports;
  private final Publisher trajectories;
  private final double speed;
  private final double tolerance;
  private final TickClock clock = new TickClock();

  private final Coordinate values = new Coordinate(Double.NaN, Double.NaN);
  private double heardSeconds = Double.NEGATIVE_INFINITY;
  private @Nullable JointSchedule schedule;
  private double startSeconds;
  private double onScheduleSeconds;
  private int nextVisit;
  private boolean seenAtVisit;
  private boolean haltWanted;

  JointsDriver(
      Endpoints ros,
      Device sensor,
      Connection connection,
      JointsSettings settings,
      Reports reports) {
    this.sensor = sensor;
    this.connection = connection;
    this.settings = settings;
    this.reports = reports;
    speed = sensor instanceof Gantry gantry ? gantry.motion().speed() : settings.turnRate();
    tolerance = sensor instanceof Gantry ? connection.tolerance() : AIMED;
    trajectories =
        ros.publisher(
            settings.topic(sensor.name()), "trajectory_msgs/msg/JointTrajectory", Qos.DEFAULT);
    ros.subscribe(
        settings.states(sensor.name()), "sensor_msgs/msg/JointState", Qos.SENSOR, this::see);
    checkPresence();
  }

  @Override
  public void start(IssuedOrder issued) {
    haltWanted = false;
    schedule = null;
    if (checkPresence()) {
      send(issued);
    }
  }

  @Override
  public void stop() {
    haltWanted = true;
    double age = clock.seconds() - heardSeconds;
    if (age <= LAG_SECONDS) {
      // The joints have moved on since that state, and must come back no faster than they went.
      halt(values, HALT_SECONDS + age);
    } else if (schedule != null) {
      // The states are old, but the controller may well be keeping to its schedule.
      halt(schedule.at(clock.seconds() - startSeconds), HALT_SECONDS);
    }
    schedule = null;
  }

  @Override
  public void tick(double now) {
    clock.tick(now);
    if (!checkPresence()) {
      return;
    }
    if (haltWanted) {
      stop();
    } else if (schedule != null) {
      watch(schedule, clock.seconds() - startSeconds);
    }
  }

  private void send(IssuedOrder issued) {
    JointSchedule planned = new JointSchedule(values.copy(), speed);
    if (sensor instanceof Ptz ptz) {
      Preset preset = issued.preset();
      double pan =
          ptz.endlessPan() ? values.x + Angle.normalize(preset.pan() - values.x) : preset.pan();
      planned.visit(issued.from(), new Coordinate(pan, preset.tilt()), 0);
    } else {
      for (int step = issued.from(); step < issued.steps(); step++) {
        Waypoint sample = issued.waypoints().get(step);
        planned.visit(step, new Coordinate(sample.x(), sample.z()), sample.dwellSeconds());
      }
    }
    publish(planned.knots(settings.stepSeconds()));
    schedule = planned;
    startSeconds = clock.seconds();
    onScheduleSeconds = 0;
    nextVisit = 0;
    seenAtVisit = false;
  }

  /** Reports each step whose time is over; a sample counts only if the joints were seen at it. */
  private void watch(JointSchedule running, double seconds) {
    List<Visit> visits = running.visits();
    while (running == schedule) {
      Visit visit = visits.get(nextVisit);
      boolean near = values.distance(visit.values()) <= tolerance;
      boolean last = nextVisit == visits.size() - 1;
      seenAtVisit |= near && seconds >= visit.arrival();
      if (seconds < visit.departure() || (last && !near)) {
        checkPace(running, seconds, last && seconds >= visit.departure());
        return;
      }
      boolean missed = !seenAtVisit && visit.departure() - visit.arrival() >= LAG_SECONDS;
      nextVisit++;
      seenAtVisit = false;
      schedule = last ? null : running;
      if (missed) {
        reports.missed(visit.step());
      } else {
        reports.passed(visit.step());
      }
    }
  }

  private void checkPace(JointSchedule running, double seconds, boolean overdue) {
    if (!overdue && values.distance(running.at(seconds)) <= tolerance + speed * LAG_SECONDS) {
      onScheduleSeconds = seconds;
    } else if (seconds - onScheduleSeconds > PATIENCE_SECONDS) {
      stop();
      reports.failed("its joints do not follow their trajectory; check the controller");
    }
  }

  /** ros2_control refuses an empty trajectory, and Gazebo crashes on one, so a halt is a point. */
  private void halt(Coordinate where, double seconds) {
    haltWanted = !trajectories.hasSubscribers();
    publish(List.of(new Knot(seconds, where)));
  }

  /** The header's stamp stays zero, which means "now" whatever the controller's clock says. */
  private void publish(List<Knot> knots) {
    trajectories.publish(
        new Message()
            .set("joint_names", List.of(settings.first().name(), settings.second().name()))
            .set("points", knots.stream().map(this::point).toList()));
  }

  private Message point(Knot knot) {
    double first = settings.first().position(knot.values().x);
    double second = settings.second().position(knot.values().y);
    return new Message()
        .set("positions", List.of(first, second))
        .set("time_from_start", Message.time(Math.round(knot.seconds() * 1e9)));
  }

  /** Other joints may share the topic, and ours may come in separate messages. */
  private void see(Message state) {
    double first = value(state, settings.first());
    double second = value(state, settings.second());
    values.x = Double.isFinite(first) ? first : values.x;
    values.y = Double.isFinite(second) ? second : values.y;
    if (!values.isValid() || (!Double.isFinite(first) && !Double.isFinite(second))) {
      return;
    }
    heardSeconds = clock.seconds();
    if (connection.poseTopic().isPresent()) {
      return;
    }
    if (sensor instanceof Gantry gantry) {
      reports.pose(values.x, gantry.base().y(), values.y, 0);
    } else if (sensor instanceof Ptz ptz) {
      reports.aim(ptz.camera().mountYaw() + values.x, values.y);
    }
  }

  private static double value(Message state, Joint joint) {
    int index = state.getList("name", String.class).indexOf(joint.name());
    List<Double> positions = state.getList("position", Double.class);
    return index >= 0 && index < positions.size() ? joint.value(positions.get(index)) : Double.NaN;
  }

  /** Tells the coordinator whether there is a controller to command, and returns the same. */
  private boolean checkPresence() {
    if (!trajectories.hasSubscribers()) {
      reports.unavailable("no controller listens on " + settings.topic(sensor.name()));
    } else if (clock.seconds() - heardSeconds > connection.timeoutSeconds()) {
      reports.unavailable(
          "no recent state of the joints '%s' and '%s' on %s"
              .formatted(
                  settings.first().name(),
                  settings.second().name(),
                  settings.states(sensor.name())));
    } else {
      reports.available();
      return true;
    }
    return false;
  }
}

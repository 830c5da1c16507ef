package org.rsense.node.doctor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.node.PoseTopic;
import org.rsense.node.driver.Drivers;
import org.rsense.patrol.port.Driver;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Node;
import org.rsense.rcl.Qos;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Gantry;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.driver.CmdVelSettings;
import org.rsense.site.driver.DriverSettings;
import org.rsense.site.driver.MavrosSettings;

/**
 * Examines one sensor through the very driver and topics that the coordinator would open, on
 * endpoints that can send nothing.
 */
final class Checkup {
  private static final Duration TICK = Duration.ofMillis(100);

  /** The coordinator acts on a moving robot's pose for this long. */
  private static final double MOST_SKEW_SECONDS = 1;

  private final Node node;
  private final Device sensor;
  private final Connection connection;
  private final String frame;
  private final Heard heard;
  private final WaysOut waysOut;
  private final Optional<Nav2Nodes> nav2;
  private Optional<String> cannotOpen = Optional.empty();

  Checkup(Node node, Site site, Device sensor, String frame) {
    this.node = node;
    this.sensor = sensor;
    this.frame = frame;
    connection = sensor.connection();
    heard = new Heard(node.clock());
    waysOut = new WaysOut(node, sensor);
    Endpoints ros = node.listeningEndpoints(heard);
    nav2 = connection.nav2().map(settings -> new Nav2Nodes(ros, sensor, settings));
    connection.poseTopic().ifPresent(topic -> PoseTopic.follow(ros, sensor, topic, frame, heard));
    connection
        .batteryTopic()
        .ifPresent(
            topic ->
                ros.subscribe(
                    topic,
                    "sensor_msgs/msg/BatteryState",
                    Qos.SENSOR,
                    battery -> heard.charge(battery.getDouble("percentage"))));
    if (connection.driver().isPresent()) {
      try {
        Driver driver =
            Drivers.open(ros, site, sensor, connection, frame, Path.of("/dev/null"), heard);
        ros.every(TICK, () -> driver.tick(System.nanoTime() / 1e9));
      } catch (InputException e) {
        cannotOpen = Optional.of("" + e.getMessage());
      }
    }
  }

  String name() {
    return sensor.name();
  }

  /** What is known so far. A check that rests on one that failed is left out. */
  List<Finding> findings() {
    List<Finding> all = new ArrayList<>(List.of(driver()));
    nav2.flatMap(Nav2Nodes::fault).ifPresent(all::add);
    Optional<Finding> poses = poses();
    poses.ifPresent(all::add);
    if (sensor instanceof Robot robot) {
      if (poses.filter(Finding::isFault).isEmpty()) {
        heard.position().ifPresent(position -> all.add(base(robot, position)));
      }
      all.add(charge());
    } else if (connection.batteryTopic().isPresent()) {
      all.add(charge());
    }
    clock().ifPresent(all::add);
    return all;
  }

  private Finding driver() {
    if (connection.driver().isEmpty()) {
      return Finding.note(
          "driver",
          "it has none, so only its plain topic is published; set 'driver' to command it");
    }
    return cannotOpen
        .or(() -> heard.objection().map(waysOut::ofUnavailable))
        .map(fault -> Finding.fault("driver", fault))
        .orElse(Finding.ok("driver", "its package is installed, and its server is there"));
  }

  private Optional<Finding> poses() {
    if (connection.poseTopic().isEmpty()
        && connection.driver().filter(Drivers::reportsPoses).isEmpty()) {
      return Optional.of(
              Finding.note("poses", "nothing shows where it is or what it saw; set 'pose_topic'"))
          .filter(note -> sensor instanceof Robot);
    }
    if (heard.silentSeconds() > connection.timeoutSeconds()
        || (sensor instanceof Robot && heard.position().isEmpty())) {
      boolean explained = connection.poseTopic().isEmpty() && driver().isFault();
      return explained
          ? Optional.empty()
          : Optional.of(Finding.fault("poses", waysOut.ofNoPoses()));
    }
    return Optional.of(
        otherFrame()
            .map(fault -> Finding.fault("poses", fault))
            .orElse(Finding.ok("poses", "they come, in the frame '" + frame + "'")));
  }

  private Optional<String> otherFrame() {
    DriverSettings driver = connection.driver().orElse(null);
    if (driver instanceof CmdVelSettings cmdVel && cmdVel.odometryOrigin().isEmpty()) {
      Optional<String> fault =
          otherFrameOn(cmdVel.odometry(sensor.name()), "give the driver its 'odometry_origin'");
      if (fault.isPresent()) {
        return fault;
      }
    }
    String wayOut = "name a localizer's topic as 'pose_topic', or set the parameter map_frame";
    return connection.poseTopic().flatMap(topic -> otherFrameOn(topic, wayOut));
  }

  private Optional<String> otherFrameOn(String topic, String wayOut) {
    return heard
        .frameOf(topic)
        .filter(theirs -> !theirs.isEmpty() && !theirs.equals(frame))
        .map(
            theirs ->
                "those on %s are in the frame %s, not '%s', and no tf is read; %s"
                    .formatted(node.resolve(topic), Words.quote(theirs), frame, wayOut));
  }

  private Finding base(Robot robot, Point at) {
    Point base = robot instanceof Uav uav ? uav.pad() : robot.base();
    boolean upright = robot instanceof Gantry;
    double second = upright ? at.z() - base.z() : at.y() - base.y();
    double meters = Math.hypot(at.x() - base.x(), second);
    if (meters > connection.homeTolerance()) {
      return Finding.fault(
          "base",
          "it is at %s, %s m from its base; bring it there, or correct 'base' or its localization"
              .formatted(Words.point(at.x(), upright ? at.z() : at.y()), Words.number(meters, 1)));
    }
    if (robot instanceof Uav && at.z() - base.z() > connection.tolerance()) {
      return Finding.fault(
          "base", "it is " + Words.number(at.z() - base.z(), 1) + " m above its pad; land it");
    }
    return Finding.ok("base", "it stands " + Words.number(meters, 2) + " m from its base");
  }

  private Finding charge() {
    double share = heard.charge();
    if (!(share >= 0)) {
      Optional<String> topic = connection.batteryTopic();
      if (topic.isEmpty()) {
        boolean mavros = connection.driver().orElse(null) instanceof MavrosSettings;
        return Finding.note(
            "charge",
            "it is unknown, and counts as enough; "
                + (mavros ? "set up the autopilot's battery monitor" : "set 'battery_topic'"));
      }
      return Finding.fault(
          "charge",
          heard.frameOf(topic.get()).isPresent()
              ? node.resolve(topic.get()) + " gives no percentage; have its publisher fill that in"
              : "no BatteryState comes on "
                  + node.resolve(topic.get())
                  + "; start its publisher, or correct 'battery_topic'");
    }
    if (share > 1.05) {
      return Finding.fault(
          "charge",
          "its percentage is " + Words.number(share) + ", so never low; publish it from 0 to 1");
    }
    String percent = Words.number(100 * share, 0) + "%";
    return share < connection.minCharge()
        ? Finding.fault("charge", percent + " is below min_charge; charge it")
        : Finding.ok("charge", percent);
  }

  private Optional<Finding> clock() {
    return heard.aheadSeconds().entrySet().stream()
        .max(Comparator.comparingDouble(topic -> Math.abs(topic.getValue())))
        .map(this::clock);
  }

  private Finding clock(Map.Entry<String, Double> worst) {
    double skew = Math.abs(worst.getValue());
    if (skew <= MOST_SKEW_SECONDS) {
      return Finding.ok("clock", "its stamps are within " + Words.number(skew, 2) + " s of ours");
    }
    return Finding.fault(
        "clock",
        "the stamps on %s are %s s %s ours; synchronize the machines, as with chrony, and give every node the same use_sim_time"
            .formatted(
                node.resolve(worst.getKey()),
                Words.number(skew, 1),
                worst.getValue() > 0 ? "ahead of" : "behind"));
  }
}

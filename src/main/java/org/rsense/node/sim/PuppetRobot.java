package org.rsense.node.sim;

import java.util.List;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.sim.Cells;
import org.rsense.sim.Vehicle;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A robot that follows each route on NAME/waypoints, and reports on NAME/pose and NAME/battery. */
final class PuppetRobot implements Puppet, Vehicle.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(PuppetRobot.class);

  private final Robot robot;
  private final PathReader reader;
  private final Vehicle vehicle;
  private final Cells battery;
  private final Publisher poses;
  private final Publisher charges;
  private List<Waypoint> route = List.of();
  private long routeStamp = -1;
  private Message header = new Message();
  private int finished;
  private boolean commanded;
  private boolean broken;

  PuppetRobot(Endpoints ros, Robot robot, PathReader reader, Cells battery) {
    this.robot = robot;
    this.reader = reader;
    this.vehicle = new Vehicle(robot);
    this.battery = battery;
    String name = robot.name();
    this.poses = ros.publisher(name + "/pose", "geometry_msgs/msg/PoseStamped", Qos.DEFAULT);
    this.charges = ros.publisher(name + "/battery", "sensor_msgs/msg/BatteryState", Qos.DEFAULT);
    ros.subscribe(name + "/waypoints", "nav_msgs/msg/Path", Qos.LATCHED, this::obey);
  }

  private void obey(Message path) {
    commanded = true;
    List<Waypoint> waypoints = reader.read(path);
    long stamp = path.getNanos("header.stamp");
    // After a pause or a restart the coordinator latches the same route again.
    if (broken || (stamp == routeStamp && waypoints.equals(route))) {
      return;
    }
    if (waypoints.isEmpty()) {
      vehicle.halt();
    } else if (isAt(waypoints.get(0))) {
      vehicle.follow(waypoints, 0);
    } else {
      LOG.error("{} was sent a route that starts elsewhere, and ignores it", robot.name());
      return;
    }
    route = waypoints;
    routeStamp = stamp;
  }

  private boolean isAt(Waypoint start) {
    Point at = vehicle.position();
    return Math.hypot(at.x() - start.x(), at.y() - start.y()) <= robot.connection().tolerance();
  }

  @Override
  public void step(double seconds, Message header) {
    this.header = header;
    battery.power(vehicle, vehicle.time() + seconds, this);
    if (!broken) {
      reportPose();
      charges.publish(
          new Message()
              .set("header", header)
              .set("present", true)
              .set("percentage", battery.charge()));
    }
  }

  /** When time runs fast, a whole look can fall between two steps. */
  @Override
  public void arrived(int step) {
    reportPose();
  }

  private void reportPose() {
    poses.publish(Puppet.pose(header, vehicle.position(), vehicle.yaw(), 0));
  }

  @Override
  public void passed(int step) {
    if (step == route.size() - 1) {
      LOG.info(
          "{} is back at its base; routes finished: {}; charge: {}%",
          robot.name(), ++finished, Words.number(100 * battery.charge(), 1));
    }
  }

  @Override
  public boolean wasCommanded() {
    return commanded;
  }

  @Override
  public void breakDown() {
    broken = true;
    vehicle.halt();
  }

  @Override
  public void repair() {
    broken = false;
    vehicle.carryHome();
  }
}

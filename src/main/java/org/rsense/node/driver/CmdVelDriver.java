package org.rsense.node.driver;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.rsense.node.driver.Steering.Pose;
import org.rsense.node.driver.Steering.Twist;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.rcl.RosClock;
import org.rsense.site.Connection;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.check.LegChecker;
import org.rsense.site.driver.CmdVelSettings;
import org.rsense.site.driver.CmdVelSettings.Origin;

/**
 * Steers a bare base or a simulated UAV along its route by odometry. Many bases keep their last
 * velocity for ever, so whenever this driver stops steering, it commands a stop.
 */
final class CmdVelDriver implements Driver {
  private static final double BRAKING_ON_WHEELS = 1;
  private static final double BRAKING_IN_THE_AIR = 3;

  /** A stop is repeated for so many ticks; after that the topic is free for a joystick. */
  private static final int STOP_REPEATS = 10;

  private static final Qos NEWEST = new Qos(false, false, 1);

  private final Robot robot;
  private final LegChecker checker;
  private final Connection connection;
  private final CmdVelSettings settings;
  private final Reports reports;
  private final RosClock rosClock;
  private final Publisher commands;
  private final Steering steering;
  private final Origin origin;
  private final double originHeight;
  private final TickClock clock = new TickClock();

  private @Nullable Pose pose;
  private boolean poseIsNew;
  private double poseSeconds;
  private long poseStamp;
  private double steeredSeconds;
  private @Nullable IssuedOrder issued;
  private @Nullable PathFollower follower;
  private int passed;

  /** An earlier process may have died with the robot on the move. */
  private int stopsLeft = STOP_REPEATS;

  CmdVelDriver(
      Endpoints ros,
      Site site,
      Robot robot,
      Connection connection,
      CmdVelSettings settings,
      Reports reports) {
    this.robot = robot;
    checker = new LegChecker(site);
    this.connection = connection;
    this.settings = settings;
    this.reports = reports;
    rosClock = ros.node().clock();
    boolean flies = robot instanceof Uav;
    double braking = settings.braking().orElse(flies ? BRAKING_IN_THE_AIR : BRAKING_ON_WHEELS);
    steering = new Steering(flies, robot.motion().turnRate(), braking);
    origin = settings.odometryOrigin().orElse(new Origin(0, 0, 0));
    originHeight =
        settings.odometryOrigin().map(o -> site.world().ground(o.x(), o.y())).orElse(0.0);
    String type = settings.stamped() ? "geometry_msgs/msg/TwistStamped" : "geometry_msgs/msg/Twist";
    commands = ros.publisher(settings.topic(robot.name()), type, new Qos(true, false, 1));
    ros.subscribe(settings.odometry(robot.name()), "nav_msgs/msg/Odometry", NEWEST, this::see);
    reportAbsence();
  }

  @Override
  public void start(IssuedOrder next) {
    stopsLeft = STOP_REPEATS;
    issued = next;
    follower = null;
    passed = next.from() - 1;
  }

  @Override
  public void stop() {
    issued = null;
    follower = null;
    stopsLeft = STOP_REPEATS;
    publish(Twist.STOP);
  }

  @Override
  public void tick(double now) {
    clock.tick(now);
    if (poseIsNew) {
      poseSeconds = clock.seconds();
      poseIsNew = false;
    }
    double seconds = clock.seconds() - steeredSeconds;
    steeredSeconds = clock.seconds();
    if (!commands.hasSubscribers()) {
      issued = null;
      stopsLeft = STOP_REPEATS;
      reportAbsence();
      return;
    }
    reports.available();
    boolean fresh = clock.seconds() - poseSeconds <= settings.staleSeconds();
    if (issued != null && pose != null && fresh) {
      steer(issued, pose, seconds);
    } else if (stopsLeft > 0) {
      stopsLeft--;
      publish(Twist.STOP);
    }
  }

  private void steer(IssuedOrder route, Pose from, double seconds) {
    if (follower == null) {
      List<Leg> legs =
          new Legs(robot, steering.braking())
              .rejoining(route.waypoints(), route.from(), from.position(), checker);
      follower = new PathFollower(legs, steering, connection.tolerance(), from);
    }
    PathFollower running = follower;
    publish(running.command(from, seconds));
    stopsLeft = STOP_REPEATS;
    if (running.isOver()) {
      issued = null;
    }
    if (running.passed() > passed) {
      passed = running.passed();
      reports.passed(passed);
    }
    running.failure().ifPresent(reports::failed);
  }

  private void see(Message odometry) {
    Message seen = odometry.getMessage("pose.pose");
    double x = seen.getDouble("position.x");
    double y = seen.getDouble("position.y");
    double cos = Math.cos(origin.yaw());
    double sin = Math.sin(origin.yaw());
    double east = origin.x() + cos * x - sin * y;
    double north = origin.y() + sin * x + cos * y;
    double up = originHeight + seen.getDouble("position.z");
    double yaw = origin.yaw() + Poses.yawOf(seen);
    long stamp = odometry.getNanos("header.stamp");
    // A relay that repeats the last message of a dead sensor must not keep the robot going.
    if (!Double.isFinite(east + north + up + yaw) || (stamp != 0 && stamp == poseStamp)) {
      return;
    }
    poseStamp = stamp;
    pose = new Pose(new Vector3D(east, north, steering.flies() ? up : 0), yaw);
    poseIsNew = true;
    if (connection.poseTopic().isEmpty()) {
      reports.pose(east, north, up, yaw);
    }
  }

  private void publish(Twist twist) {
    Message message =
        new Message()
            .set("linear.x", twist.forward())
            .set("linear.y", twist.left())
            .set("linear.z", twist.up())
            .set("angular.z", twist.turn());
    commands.publish(
        settings.stamped()
            ? new Message().set("header", rosClock.header("base_link")).set("twist", message)
            : message);
  }

  private void reportAbsence() {
    reports.unavailable(
        "nothing listens for "
            + (settings.stamped() ? "TwistStamped" : "Twist")
            + " on "
            + settings.topic(robot.name()));
  }
}

package org.rsense.export.gazebo;

import static org.rsense.export.gazebo.Parts.addCollision;
import static org.rsense.export.gazebo.Parts.addJoint;
import static org.rsense.export.gazebo.Parts.addLink;
import static org.rsense.export.gazebo.Parts.addVisual;
import static org.rsense.export.gazebo.Parts.box;
import static org.rsense.export.gazebo.Parts.cylinder;
import static org.rsense.export.gazebo.Parts.sphere;

import java.util.List;
import org.rsense.export.gazebo.Parts.Paint;
import org.rsense.game.Point;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.driver.CmdVelSettings;

/** The models that the {@code cmd_vel} driver steers. Each reports its true pose as odometry. */
final class Vehicles {
  private static final double UAV_MASS = 2;
  private static final double UAV_HULL_RADIUS = 0.15;
  private static final double UAV_ARM = 0.3;
  private static final double ROVER_MASS = 10;
  private static final double ODOMETRY_HERTZ = 25;

  private Vehicles() {}

  /** A quadcopter that takes the velocity it is given; it has no flight dynamics. */
  static void addUav(Sdf world, Uav uav, Point start) {
    Sdf model = Parts.addModel(world, uav.name()).at(start, 0);
    Sdf body = addLink(model, "body", UAV_MASS, 0.05).at(0, 0, UAV_HULL_RADIUS);
    addCollision(body, "hull", sphere(UAV_HULL_RADIUS));
    addVisual(body, "hull", sphere(UAV_HULL_RADIUS), Paint.ROBOT);
    for (int rotor = 0; rotor < 4; rotor++) {
      double yaw = Math.PI / 4 + rotor * Math.PI / 2;
      double x = UAV_ARM * Math.cos(yaw);
      double y = UAV_ARM * Math.sin(yaw);
      addVisual(body, "arm" + rotor, box(UAV_ARM, 0.03, 0.03), Paint.METAL)
          .at(new Point(x / 2, y / 2, 0), yaw);
      addVisual(body, "rotor" + rotor, cylinder(0.14, 0.01), x > 0 ? Paint.ROBOT : Paint.METAL)
          .at(x, y, 0.03);
    }
    model.addSystem("VelocityControl").set("topic", commands(uav.name()));
    addOdometry(model, uav.name());
  }

  /**
   * Makes UAVs float. Velocity control lets a model sink by a step's worth of gravity, and Fortress
   * ignores a link's own switch for gravity, which rovers need.
   */
  static void addLift(Sdf world, List<Uav> uavs) {
    if (!uavs.isEmpty()) {
      double hullVolume = 4 * Math.PI * Math.pow(UAV_HULL_RADIUS, 3) / 3;
      Sdf air = world.addSystem("Buoyancy").set("uniform_fluid_density", UAV_MASS / hullVolume);
      uavs.forEach(uav -> air.set("enable", Parts.modelName(uav.name())));
    }
  }

  /**
   * A round differential-drive base that fits within the rover's clearance. Rovers of different
   * {@code number} pass through each other, since neither the plan nor the follower parts them.
   */
  static void addRover(Sdf world, Rover rover, Point start, int number) {
    double radius = Math.max(0.08, Math.min(0.5, 0.6 * rover.clearance()));
    double wheel = 0.3 * radius;
    double track = 1.4 * radius;
    int mask = 1 << (number % Parts.COLLISION_BITS);
    Sdf model = Parts.addModel(world, rover.name()).at(start, 0);

    // The mass is behind the axle, so the base rests on its wheels and its rear caster.
    double back = 0.2 * radius;
    Sdf body = addLink(model, "body", ROVER_MASS, ROVER_MASS * radius * radius / 4);
    body.at(-back, 0, wheel);
    addContact(addCollision(body, "hull", cylinder(radius, wheel)).at(back, 0, wheel), mask, 0);
    addVisual(body, "hull", cylinder(radius, wheel), Paint.ROBOT).at(back, 0, wheel);
    addVisual(body, "eye", box(wheel, wheel, wheel), Paint.METAL)
        .at(back + 0.7 * radius, 0, 2 * wheel);
    Sdf rear = addCollision(body, "rear_caster", sphere(wheel)).at(back - 0.7 * radius, 0, 0);
    addContact(rear, mask, 0);
    // The front one is off the ground, or it would lift the wheels in a dip.
    Sdf front = addCollision(body, "front_caster", sphere(wheel));
    addContact(front.at(back + 0.7 * radius, 0, 0.3 * wheel), mask, 0);

    addWheel(model, "left", wheel, track / 2, mask);
    addWheel(model, "right", wheel, -track / 2, mask);
    model
        .addSystem("DiffDrive")
        .set("left_joint", "left_axle")
        .set("right_joint", "right_axle")
        .set("wheel_separation", track)
        .set("wheel_radius", wheel)
        .set("topic", commands(rover.name()))
        // Its own odometry starts at zero and drifts, so it must not pass for the true pose.
        .set("odom_topic", Wiring.inGazebo(rover.name() + "/wheel_odom"));
    addOdometry(model, rover.name());
  }

  private static void addWheel(Sdf model, String side, double radius, double y, int mask) {
    Sdf wheel = addLink(model, side + "_wheel", 1, radius * radius / 2).at(0, y, radius);
    // A sphere touches the ground at one point, so turns follow the commanded rate.
    addContact(addCollision(wheel, "tyre", sphere(radius)), mask, 1.5);
    addVisual(wheel, "tyre", cylinder(radius, radius / 2), Paint.METAL)
        .set("pose", 0, 0, 0, Math.PI / 2, 0, 0);
    addJoint(model, side + "_axle", "revolute", "body", side + "_wheel").set("axis/xyz", 0, 1, 0);
  }

  private static void addContact(Sdf collision, int mask, double friction) {
    Sdf surface = collision.add("surface").set("contact/collide_bitmask", mask);
    surface.add("friction/ode").set("mu", friction).set("mu2", friction);
  }

  private static void addOdometry(Sdf model, String name) {
    model
        .addSystem("OdometryPublisher")
        .set("dimensions", 3)
        .set("odom_frame", "map")
        .set("robot_base_frame", name)
        .set("odom_publish_frequency", ODOMETRY_HERTZ)
        .set("odom_topic", Wiring.inGazebo(CmdVelSettings.DEFAULTS.odometry(name)));
  }

  private static String commands(String name) {
    return Wiring.inGazebo(CmdVelSettings.DEFAULTS.topic(name));
  }
}

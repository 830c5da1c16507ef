package org.rsense.export.gazebo;

import static org.rsense.export.gazebo.Parts.addJoint;
import static org.rsense.export.gazebo.Parts.addLink;
import static org.rsense.export.gazebo.Parts.addVisual;
import static org.rsense.export.gazebo.Parts.box;
import static org.rsense.export.gazebo.Parts.cylinder;

import org.locationtech.jts.geom.Envelope;
import org.rsense.export.gazebo.Parts.Paint;
import org.rsense.game.Point;
import org.rsense.site.Camera;
import org.rsense.site.Device;
import org.rsense.site.Gantry;
import org.rsense.site.Interval;
import org.rsense.site.Ptz;
import org.rsense.site.driver.JointsSettings;

/** The models that the {@code joints} driver moves: pan-tilt heads and gantries. */
final class Mechanisms {
  /** Each joint moves about this mass in kg, or this inertia, so one set of gains serves all. */
  private static final double UNIT = 1;

  /** With these gains a unit mass is critically damped, and lags by 0.1 s. */
  private static final double STIFFNESS = 400;

  private static final double DAMPING = 40;

  /** A joint that is driven against its limit sticks there, so the limits lie further out. */
  private static final double LIMIT_MARGIN = 0.1;

  private static final int PICTURE_WIDTH = 640;
  private static final double PICTURES_A_SECOND = 10;
  private static final double STATES_A_SECOND = 25;

  private Mechanisms() {}

  /** A head whose lens stays at the camera's position, on a pole that stands on the ground. */
  static void addHead(Sdf world, Ptz ptz, double ground) {
    Camera camera = ptz.camera();
    JointsSettings joints = joints(ptz);
    Sdf model = Parts.addModel(world, ptz.name()).at(camera.position(), camera.mountYaw());
    double pole = Math.max(0.1, camera.position().z() - ground - 0.1);
    addVisual(addFrame(model), "pole", cylinder(0.04, pole), Paint.METAL).at(0, 0, -0.1 - pole / 2);
    addLink(model, "turret", UNIT / 10, UNIT / 10);
    Sdf head = addLink(model, "head", UNIT, UNIT);
    addVisual(head, "housing", box(0.25, 0.12, 0.12), Paint.ROBOT).at(-0.13, 0, 0);
    addLens(head, ptz);

    Sdf pan = addJoint(model, joints.first().name(), "revolute", "frame", "turret").add("axis");
    pan.set("xyz", 0, 0, 1);
    if (!ptz.endlessPan()) {
      addLimits(pan, ptz.pan());
    }
    // About -y, so that a positive tilt looks up.
    Sdf tilt = addJoint(model, joints.second().name(), "revolute", "turret", "head").add("axis");
    addLimits(tilt.set("xyz", 0, -1, 0), ptz.tilt());
    addController(model, ptz, 0);
  }

  /**
   * A cable between two towers, a carriage on it, and a sonde under that.
   *
   * @param reach the x and z, as an envelope's x and y, that the sonde can get to
   */
  static void addGantry(Sdf world, Gantry gantry, Envelope reach) {
    Point base = gantry.base();
    JointsSettings joints = joints(gantry);
    double cable = reach.getMaxY() + 1.5 - base.z();
    double drop = reach.getHeight() + 1.5;
    double west = reach.getMinX() - 2 - base.x();
    double east = reach.getMaxX() + 2 - base.x();
    Sdf model = Parts.addModel(world, gantry.name()).at(base, 0);

    Sdf frame = addFrame(model);
    addVisual(frame, "cable", box(east - west, 0.03, 0.03), Paint.METAL)
        .at((west + east) / 2, 0, cable);
    addVisual(frame, "west_tower", box(0.2, 0.2, drop), Paint.METAL).at(west, 0, cable - drop / 2);
    addVisual(frame, "east_tower", box(0.2, 0.2, drop), Paint.METAL).at(east, 0, cable - drop / 2);
    Sdf carriage = addLink(model, "carriage", UNIT / 10, UNIT / 10).at(0, 0, cable);
    addVisual(carriage, "body", box(0.6, 0.3, 0.3), Paint.ROBOT);
    addVisual(carriage, "line", cylinder(0.01, drop), Paint.METAL).at(0, 0, -drop / 2);
    addVisual(addLink(model, "sonde", UNIT, UNIT), "body", cylinder(0.1, 0.4), Paint.ROBOT);

    addJoint(model, joints.first().name(), "prismatic", "frame", "carriage")
        .set("axis/xyz", 1, 0, 0);
    addJoint(model, joints.second().name(), "prismatic", "carriage", "sonde")
        .set("axis/xyz", 0, 0, 1);
    addController(model, gantry, UNIT * Parts.GRAVITY);
  }

  private static Sdf addFrame(Sdf model) {
    Sdf frame = addLink(model, "frame", UNIT, UNIT);
    addJoint(model, "anchor", "fixed", "world", "frame");
    return frame;
  }

  /** Gazebo's camera cannot zoom, so it has the widest view. */
  private static void addLens(Sdf head, Ptz ptz) {
    Sdf sensor = head.add("sensor", "camera").attribute("type", "camera");
    sensor.set("topic", Wiring.inGazebo(ptz.name() + "/image"));
    Sdf lens = sensor.set("update_rate", PICTURES_A_SECOND).add("camera");
    lens.set("horizontal_fov", ptz.camera().width(ptz.zoom().least()));
    lens.add("image")
        .set("width", PICTURE_WIDTH)
        .set("height", Math.rint(PICTURE_WIDTH / ptz.camera().aspect()));
    lens.add("clip").set("near", 0.2).set("far", 10 * ptz.camera().reach(ptz.zoom().most()));
  }

  /** A joint starts at 0, so that is within its limits too. */
  private static void addLimits(Sdf axis, Interval stops) {
    axis.add("limit")
        .set("lower", Math.min(0, stops.least()) - LIMIT_MARGIN)
        .set("upper", Math.max(0, stops.most()) + LIMIT_MARGIN);
  }

  /** {@code weight} is the force that holds the second joint up. */
  private static void addController(Sdf model, Device sensor, double weight) {
    JointsSettings joints = joints(sensor);
    Sdf controller = model.addSystem("JointTrajectoryController");
    controller.set("topic", Wiring.inGazebo(joints.topic(sensor.name())));
    addGains(controller, joints.first().name(), 0);
    addGains(controller, joints.second().name(), weight);
    model
        .addSystem("JointStatePublisher")
        .set("topic", Wiring.inGazebo(joints.states(sensor.name())))
        .set("update_rate", STATES_A_SECOND)
        .set("joint_name", joints.first().name())
        .set("joint_name", joints.second().name());
  }

  private static void addGains(Sdf controller, String joint, double force) {
    controller
        .set("joint_name", joint)
        .set("position_p_gain", STIFFNESS)
        .set("position_cmd_offset", force)
        .set("velocity_p_gain", DAMPING);
  }

  private static JointsSettings joints(Device sensor) {
    return (JointsSettings) Wiring.driver(sensor).orElseThrow();
  }
}

package org.rsense.export.gazebo;

import java.util.function.Consumer;

/** What models are made of: shapes, paints, links and joints. */
final class Parts {
  static final double GRAVITY = 9.8;

  /** Two shapes collide if their masks share one of these bits. An unset mask has only eight. */
  static final int COLLISION_BITS = 16;

  /** Red, green, blue and opacity. */
  record Paint(double red, double green, double blue, double opacity) {
    static final Paint ROBOT = new Paint(0.9, 0.45, 0.1, 1);
    static final Paint METAL = new Paint(0.2, 0.2, 0.22, 1);
    static final Paint GROUND = new Paint(0.5, 0.56, 0.44, 1);
    static final Paint WALL = new Paint(0.75, 0.73, 0.7, 1);
    static final Paint WATER = new Paint(0.15, 0.4, 0.7, 0.4);
  }

  /** Fills a {@code geometry} element. */
  interface Shape extends Consumer<Sdf> {}

  private Parts() {}

  static Shape box(double x, double y, double z) {
    return geometry -> geometry.set("box/size", x, y, z);
  }

  static Shape sphere(double radius) {
    return geometry -> geometry.set("sphere/radius", radius);
  }

  /** Its axis is z. */
  static Shape cylinder(double radius, double length) {
    return geometry -> geometry.add("cylinder").set("radius", radius).set("length", length);
  }

  /** A mesh in a file beside the world's. */
  static Shape mesh(String file) {
    return geometry -> geometry.set("mesh/uri", file);
  }

  static Sdf addVisual(Sdf link, String name, Shape shape, Paint paint) {
    Sdf visual = link.add("visual", name);
    shape.accept(visual.add("geometry"));
    double[] colour = {paint.red(), paint.green(), paint.blue(), 1};
    visual.add("material").set("ambient", colour).set("diffuse", colour);
    return paint.opacity() < 1 ? visual.set("transparency", 1 - paint.opacity()) : visual;
  }

  static Sdf addCollision(Sdf link, String name, Shape shape) {
    Sdf collision = link.add("collision", name + "_collision");
    shape.accept(collision.add("geometry"));
    return collision;
  }

  /** Adds a link with a mass in kg, and the same moment of inertia about every axis. */
  static Sdf addLink(Sdf model, String name, double mass, double inertia) {
    Sdf link = model.add("link", name);
    Sdf inertial = link.add("inertial").set("mass", mass);
    inertial.add("inertia").set("ixx", inertia).set("iyy", inertia).set("izz", inertia);
    return link;
  }

  static Sdf addJoint(Sdf model, String name, String type, String parent, String child) {
    return model
        .add("joint", name)
        .attribute("type", type)
        .set("parent", parent)
        .set("child", child);
  }

  /** Adds the model of a sensor, whose name may be the one that SDF keeps for itself. */
  static Sdf addModel(Sdf world, String sensor) {
    return world.add("model", modelName(sensor));
  }

  static String modelName(String sensor) {
    return sensor.equals("world") ? "world-sensor" : sensor;
  }
}

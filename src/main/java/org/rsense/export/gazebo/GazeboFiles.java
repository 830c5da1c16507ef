package org.rsense.export.gazebo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.rsense.game.Point;
import org.rsense.site.FieldGoal;
import org.rsense.site.Gantry;
import org.rsense.site.Ptz;
import org.rsense.site.Rover;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.survey.Survey;

/** A site as a world for Harmonic and Fortress, made of Gazebo's own systems and no download. */
public final class GazeboFiles {
  private static final double STEP_SECONDS = 0.01;

  private GazeboFiles() {}

  /** Each file's bytes by its name: {@code world.sdf}, {@code bridge.yaml} and the meshes. */
  public static Map<String, byte[]> of(Site site) {
    Sdf world = Sdf.document().add("world", "rsense");
    addPhysics(world, site);
    addSun(world);
    Scenery scenery = new Scenery(world, site.world());
    addSensors(world, site, scenery);

    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("world.sdf", world.text().getBytes(UTF_8));
    files.put("bridge.yaml", Wiring.bridge(site).getBytes(UTF_8));
    files.putAll(scenery.files());
    return files;
  }

  private static void addPhysics(Sdf world, Site site) {
    world
        .add("physics", "real_time")
        .attribute("type", "ignored")
        .set("max_step_size", STEP_SECONDS)
        .set("real_time_factor", 1);
    world.set("gravity", 0, 0, -Parts.GRAVITY);
    // A world that names one system gets none of the usual three by default.
    List.of("Physics", "UserCommands", "SceneBroadcaster").forEach(world::addSystem);
    if (!site.sensors(Ptz.class).isEmpty()) {
      world.addSystem("Sensors").set("render_engine", "ogre2");
    }
    Vehicles.addLift(world, site.sensors(Uav.class));
    site.world()
        .frame()
        .ifPresent(
            frame ->
                world
                    .add("spherical_coordinates")
                    .set("surface_model", "EARTH_WGS84")
                    .set("world_frame_orientation", "ENU")
                    .set("latitude_deg", frame.latitude())
                    .set("longitude_deg", frame.longitude())
                    .set("elevation", 0)
                    .set("heading_deg", 0));
  }

  private static void addSun(Sdf world) {
    world.add("scene").set("ambient", 0.6, 0.6, 0.6, 1).set("grid", "false");
    world
        .add("light", "site-sun")
        .attribute("type", "directional")
        .set("cast_shadows", "true")
        .set("diffuse", 0.8, 0.8, 0.8, 1)
        .set("direction", -0.4, 0.3, -0.9);
  }

  private static void addSensors(Sdf world, Site site, Scenery scenery) {
    for (Uav uav : site.sensors(Uav.class)) {
      Vehicles.addUav(world, uav, scenery.standingAt(uav.pad()));
    }
    int rovers = 0;
    for (Rover rover : site.sensors(Rover.class)) {
      Vehicles.addRover(world, rover, scenery.standingAt(rover.base()), rovers++);
    }
    for (Ptz ptz : site.sensors(Ptz.class)) {
      Point lens = ptz.camera().position();
      Mechanisms.addHead(world, ptz, site.world().ground(lens.x(), lens.y()));
    }
    List<Gantry> gantries = site.sensors(Gantry.class);
    List<Point> samples =
        !gantries.isEmpty() && site.goal() instanceof FieldGoal
            ? Survey.of(site).game().locations()
            : List.of();
    for (Gantry gantry : gantries) {
      Mechanisms.addGantry(world, gantry, reach(gantry, samples));
    }
    if (!samples.isEmpty()) {
      Envelope section = new Envelope();
      samples.forEach(sample -> section.expandToInclude(sample.x(), sample.z()));
      scenery.addLake(section, gantries.get(0).base().y());
    }
  }

  /** The x and z that a gantry can get to, as an envelope's x and y. */
  private static Envelope reach(Gantry gantry, List<Point> samples) {
    Point base = gantry.base();
    Envelope reach = new Envelope(base.x(), base.x(), base.z(), base.z());
    samples.forEach(sample -> reach.expandToInclude(sample.x(), sample.z()));
    gantry
        .travel()
        .ifPresent(
            travel -> {
              reach.expandToInclude(travel.least(), base.z());
              reach.expandToInclude(travel.most(), base.z());
            });
    return reach;
  }
}

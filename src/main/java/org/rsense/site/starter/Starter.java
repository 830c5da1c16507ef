package org.rsense.site.starter;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.site.Connection;
import org.rsense.site.Motion;
import org.rsense.site.StockVehicles;
import org.rsense.site.Uav;
import org.rsense.site.VehicleModel;
import org.rsense.site.check.CellRules;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Layer;
import org.rsense.world.Building;
import org.rsense.world.KeepOut;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OpenGround;
import org.rsense.world.World;
import org.rsense.world.format.MapFile;
import org.rsense.world.geometry.Shapes;

/** Writes a first site for a map: commented, with one robot at a base that it found. */
public final class Starter {
  private static final String SITE =
      """
      # A first site. It plans as it stands; put in your own robot's figures before it moves.
      # Lengths are metres and times seconds. Paths are relative to this file.
      format: rsense-site/1

      world:
      %s
        # Robots keep their clearance from these, but targets there are still watched.
        # keep_out:
        #   - {name: yard, polygon: [[0, 0], [10, 0], [10, 10], [0, 10]]}

      detect:
        spacing: %s # between targets on open ground
        # To patrol round the clock, say for how long an intruder is exposed. Each sensor then runs
        # on its own clock, at secret times, and cycle_seconds is the longest lap.
        # stay_seconds: 120
        # zones:
        #   - {name: gate, value: 3, polygon: [[0, 0], [10, 0], [10, 10], [0, 10]]}

      cycle_seconds: %s # one patrol's time; the route's budget follows from it

      sensors:
      %s
        # A pan-tilt-zoom camera, at x, y and a height above the ground:
        # - {name: cam1, type: ptz, position: [0, 0, 3], fov_degrees: 60, zoom: [1, 3], range: 20, miss: 0.2}
        # With stay_seconds, a camera takes a new preset every hold_seconds (default: 10).
      """;
  private static final String ROBOT =
      """
        - name: %s1
          type: %s
          base: %s # every route starts and ends here
          vehicle: %s
          speed: %s # its cruise speed; the plan allows for slowing down
          clearance: %s # kept from obstacles, measured from its centre
          range: %s # how far it can detect an intruder
          miss: 0.2 # the chance that one look misses an intruder in view
          # With stay_seconds, its battery:
          # endurance_seconds: 1500 # how long it can be out on a full one
          # recharge_seconds: 2400 # from flat to full; 0 for a swap
          # reserve: 0.2 # the charge that must be left on its return
      %s\
      """;

  private static final double ROVER_SPEED = 0.5;
  private static final double ROVER_RANGE = 6;
  private static final List<Double> ROVER_CLEARANCES = List.of(0.25, 0.15, 0.08);

  /**
   * Nav2's stock controller stalled for good before an aisle of 0.95 m; this keeps out of those.
   */
  private static final double NAV2_CLEARANCE = 0.55;

  private static final double UAV_SPEED = 8;
  private static final double UAV_CLEARANCE = 5;
  private static final double UAV_ALTITUDE = 40;
  private static final double UAV_RANGE = 100;

  /** The side of a cell of the raster that a UAV's base is searched on, in metres. */
  private static final double SEARCH_CELL = 2;

  private static final int MOST_CELLS_ACROSS = 1000;

  /** The share of its cruise speed that a robot makes on a route with few corners. */
  private static final double MEAN_SPEED_SHARE = 0.8;

  private static final int TARGETS = 5000;

  private final Path map;
  private final Path site;

  private Starter(Path map, Path site) {
    this.map = map;
    this.site = site;
  }

  /**
   * The text of a site that is to be saved as {@code site}.
   *
   * @param mapAsNamed the map's path as the site is to spell it
   */
  public static String text(Path map, String mapAsNamed, Path site) {
    Starter starter = new Starter(map, site);
    MapFile file = MapFile.open(map);
    return switch (file.kind()) {
      case NAV2_MAP -> starter.indoors(file.map(toldWhenTheSiteIsRead -> {}), mapAsNamed);
      case TERRAIN -> starter.outdoors(StarterWorld.ofTerrain(file.terrain(), mapAsNamed));
      case SHAPES -> starter.outdoors(StarterWorld.ofShapes(file.features(), mapAsNamed));
    };
  }

  private String indoors(OccupancyMap cells, String path) {
    Optional<Geometry> walls = OuterWalls.of(cells);
    String worldKeys =
        "  map: "
            + StarterWorld.quoted(path)
            + walls
                .map(hull -> StarterWorld.corners(hull.getCoordinates()))
                .map(
                    "\n  # The fence: the outer walls. Leave it out to patrol the ground round them too.\n  area: "
                        ::concat)
                .orElse("");
    for (double clearance : ROVER_CLEARANCES) {
      Optional<BaseFinder.Base> base =
          BaseFinder.find(
              cells,
              clearance,
              walls,
              at -> CellRules.fault(cells, flat(at), flat(at), clearance).isEmpty());
      if (base.isPresent()) {
        Coordinate at = base.get().at();
        boolean isRoomy =
            CellRules.fault(cells, flat(at), flat(at), NAV2_CLEARANCE).isEmpty()
                && BaseFinder.keepsItsRooms(cells, at, clearance, NAV2_CLEARANCE);
        String more =
            (isRoomy
                    ? ""
                    : "    # Its routes may pass narrow gaps, before which a stock Nav2 can stall.\n")
                + "    fov_degrees: 90 # of a forward camera; 360 for an all-round view\n"
                + "    # driver: nav2";
        return site(
            worldKeys,
            base.get(),
            0.2,
            cycle(base.get(), ROVER_RANGE, ROVER_SPEED, VehicleModel.Type.NAV2, 0),
            robot(
                "rover",
                base.get(),
                ROVER_SPEED,
                isRoomy ? NAV2_CLEARANCE : clearance,
                ROVER_RANGE,
                more));
      }
    }
    throw new InputException(
        map,
        "it has no free space that a robot fits in; check its negate, thresholds and resolution");
  }

  private String outdoors(String worldKeys) {
    World world = world(worldKeys);
    Motion motion = new Motion(UAV_SPEED, 1, 0, 1);
    Uav uav =
        new Uav(
            "uav1",
            new Point(0, 0, 0),
            UAV_ALTITUDE,
            UAV_CLEARANCE,
            1,
            motion,
            Optional.empty(),
            Connection.OPEN_LOOP);
    BaseFinder.Base base =
        BaseFinder.find(
                airspace(world, Layer.of(world, uav)),
                UAV_CLEARANCE,
                Optional.empty(),
                at ->
                    world.buildings().stream()
                        .noneMatch(
                            b ->
                                b.footprint()
                                    .isWithinDistance(
                                        Shapes.point(at.x, at.y), 1.5 * UAV_CLEARANCE)))
            .orElseThrow(
                () ->
                    new InputException(
                        map,
                        "it has no open ground for a UAV to take off from; write the site by hand"));
    String more =
        "    altitude: "
            + Words.number(UAV_ALTITUDE)
            + " # above the ground\n    # driver: {type: mavros, autopilot: px4}";
    return site(
        worldKeys,
        base,
        1,
        cycle(base, 2 * UAV_RANGE, UAV_SPEED, VehicleModel.Type.PX4, UAV_ALTITUDE),
        robot("uav", base, UAV_SPEED, UAV_CLEARANCE, UAV_RANGE, more));
  }

  /** Where a UAV's layer is free, as a raster over the fence. */
  private static OccupancyMap airspace(World world, Layer layer) {
    Envelope box = world.area().getEnvelopeInternal();
    STRtree blocked = new STRtree();
    Stream.concat(
            world.buildings().stream().filter(it -> !layer.passes(it)).map(Building::footprint),
            world.keepOuts().stream().map(KeepOut::shape))
        .forEach(it -> blocked.insert(it.getEnvelopeInternal(), new IndexedPointInAreaLocator(it)));
    OpenGround ground = new OpenGround(world);
    Optional<OccupancyMap> slopes = layer.impassableGround();
    double side = Math.max(SEARCH_CELL, box.maxExtent() / MOST_CELLS_ACROSS);
    int columns = Math.max(1, (int) (box.getWidth() / side));
    byte[] cells = new byte[columns * Math.max(1, (int) (box.getHeight() / side))];
    for (int cell = 0; cell < cells.length; cell++) {
      int row = cell / columns;
      Coordinate at =
          new Coordinate(
              box.getMinX() + (cell % columns + 0.5) * side, box.getMinY() + (row + 0.5) * side);
      List<?> near = blocked.query(new Envelope(at));
      boolean free =
          ground.isInsideFence(at)
              && near.stream()
                  .allMatch(it -> ((IndexedPointInAreaLocator) it).locate(at) == Location.EXTERIOR)
              && slopes.map(it -> it.at(at.x, at.y) == OccupancyMap.Cell.FREE).orElse(true);
      cells[cell] = (free ? OccupancyMap.Cell.FREE : OccupancyMap.Cell.OCCUPIED).code();
    }
    OccupancyMap.Origin corner = new OccupancyMap.Origin(box.getMinX(), box.getMinY(), 0);
    return new OccupancyMap(columns, cells.length / columns, side, corner, cells);
  }

  private World world(String worldKeys) {
    return SiteFile.worldOf(site, "world:\n" + worldKeys);
  }

  /** Whole minutes in which a robot reaches the far end, and sweeps much of its region. */
  private static double cycle(
      BaseFinder.Base base, double swath, double speed, VehicleModel.Type type, double altitude) {
    double meters = Math.max(2.2 * base.farthest() + swath, base.area() / swath);
    VehicleModel model = StockVehicles.of(type, UAV_CLEARANCE, Connection.OPEN_LOOP, false);
    double fixed = model.launchSeconds(altitude) + model.landingSeconds(altitude);
    return 60
        * Math.ceil((meters / (MEAN_SPEED_SHARE * speed) + fixed) * (1 + model.margin()) / 60);
  }

  private static String site(
      String worldKeys, BaseFinder.Base base, double grain, double cycle, String robot) {
    double spacing = grain * Math.ceil(Math.sqrt(base.area() / TARGETS) / grain);
    return SITE.formatted(worldKeys, Words.number(spacing), Words.number(cycle), robot);
  }

  private static String robot(
      String type,
      BaseFinder.Base base,
      double speed,
      double clearance,
      double range,
      String more) {
    return ROBOT.formatted(
        type,
        type,
        Words.point(base.at().x, base.at().y),
        type.equals("uav") ? "px4 # or arducopter" : "nav2",
        Words.number(speed),
        Words.number(clearance),
        Words.number(range),
        more);
  }

  private static Point flat(Coordinate at) {
    return new Point(at.x, at.y, 0);
  }
}

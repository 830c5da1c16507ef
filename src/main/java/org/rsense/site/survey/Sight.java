package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.rsense.game.Point;
import org.rsense.site.Camera;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.Miss;
import org.rsense.site.Placed;
import org.rsense.site.Points;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Target;
import org.rsense.site.View;
import org.rsense.world.SightLines;
import org.rsense.world.geometry.PointGrid;

/** What a sensor sees from any pose or preset. It is safe to share between threads. */
public final class Sight {
  /** An intrusion's path is sampled this many times in the shortest range of any sensor. */
  private static final int SAMPLES_PER_RANGE = 20;

  private static final int MOST_SAMPLES_PER_PATH = 10_000;

  /** The targets in view, ascending, each with the chance that this look misses it. */
  public static final class Sightings {
    final int[] targets;
    final double[] misses;

    Sightings(int[] targets, double[] misses) {
      this.targets = targets;
      this.misses = misses;
    }

    public int count() {
      return targets.length;
    }

    /** The id of the k-th target in view. */
    public int target(int k) {
      return targets[k];
    }

    /** The chance of missing the k-th target in view. */
    public double miss(int k) {
      return misses[k];
    }
  }

  private final SightLines lines;

  /** The points that are looked for: one for each target on the ground, many for an intrusion. */
  private final List<Coordinate> spots = new ArrayList<>();

  private final int[] targetOfSpot;
  private final PointGrid grid;

  /** Looks for the given targets of a site that detects intruders; ids are their indexes. */
  public Sight(Site site, List<Target> targets) {
    this(site, targets, new SightLines(site.world()));
  }

  Sight(Site site, List<Target> targets, SightLines lines) {
    this.lines = lines;
    double range = site.sensors().stream().mapToDouble(Sight::range).min().orElse(1);
    IntStream.Builder owners = IntStream.builder();
    for (int id = 0; id < targets.size(); id++) {
      Target target = targets.get(id);
      for (Coordinate spot :
          target.isIntrusion()
              ? along(site, target, range / SAMPLES_PER_RANGE)
              : List.of(Points.coordinate(target.point()))) {
        spots.add(spot);
        owners.add(id);
      }
    }
    targetOfSpot = owners.build().toArray();
    grid = new PointGrid(spots, range / 2);
  }

  /** What a robot sees with its body at a point, as a waypoint gives it, and facing a yaw. */
  public Sightings from(Robot robot, Point body, double yaw) {
    Point eye = Points.rounded(body.x(), body.y(), body.z() + robot.eyeHeight());
    return from(robot.view().orElseThrow(), eye, yaw);
  }

  /** What a placed sensor sees with its eye at a point, as an order gives it. */
  public Sightings from(Placed placed, Point eye) {
    return from(placed.view().orElseThrow(), eye, 0);
  }

  /** What a camera sees at a preset. */
  public Sightings from(Ptz ptz, Preset preset) {
    Camera camera = ptz.camera();
    Predicate<Point> frame = camera.frame(preset);
    int[] seen =
        spotsInSight(
            camera.position(), camera.reach(preset.zoom()), at -> frame.test(Points.of(at)));
    return tally(seen, camera.position(), camera.reach(preset.zoom()), ptz.miss());
  }

  Sightings from(View view, Point eye, double yaw) {
    double east = Math.cos(yaw);
    double north = Math.sin(yaw);
    double edge = Math.cos(view.fov() / 2);
    Predicate<Coordinate> inWedge =
        at -> {
          double x = at.x - eye.x();
          double y = at.y - eye.y();
          return x * east + y * north >= edge * Math.sqrt(x * x + y * y) - 1e-9;
        };
    int[] seen = spotsInSight(eye, view.range(), view.isLimited() ? inWedge : at -> true);
    return tally(seen, eye, view.range(), view.miss());
  }

  Point spot(int index) {
    return Points.of(spots.get(index));
  }

  /** The spots in range that pass a test and that nothing hides, ascending. */
  int[] spotsInSight(Point eye, double range, Predicate<Coordinate> inView) {
    Coordinate from = Points.coordinate(eye);
    int[] near = grid.within(eye.x(), eye.y(), range);
    int count = 0;
    for (int index : near) {
      Coordinate spot = spots.get(index);
      if (from.distance3D(spot) <= range && inView.test(spot) && lines.isClear(from, spot)) {
        near[count++] = index;
      }
    }
    Arrays.sort(near, 0, count);
    return Arrays.copyOf(near, count);
  }

  /** Ascending spots as sightings. One look at an intrusion is as good as at its nearest spot. */
  Sightings tally(int[] seen, Point eye, double range, Miss miss) {
    Coordinate from = Points.coordinate(eye);
    int[] targets = new int[seen.length];
    double[] misses = new double[seen.length];
    int count = 0;
    for (int spot : seen) {
      double chance =
          miss.isConstant()
              ? miss.near()
              : roundedUp(miss.at(from.distance3D(spots.get(spot)) / range), miss);
      if (count > 0 && targets[count - 1] == targetOfSpot[spot]) {
        misses[count - 1] = Math.min(misses[count - 1], chance);
      } else {
        targets[count] = targetOfSpot[spot];
        misses[count++] = chance;
      }
    }
    return new Sightings(Arrays.copyOf(targets, count), Arrays.copyOf(misses, count));
  }

  /** Three decimals keep plan files short, and rounding up keeps the promise on the safe side. */
  private static double roundedUp(double chance, Miss miss) {
    return Math.min(miss.far(), Math.ceil(chance * 1000 - 1e-9) / 1000);
  }

  private List<Coordinate> along(Site site, Target target, double step) {
    LineString path = ((Detect) site.goal()).intrusions().get(target.intrusion()).path();
    double longest = Math.max(step, path.getLength() / MOST_SAMPLES_PER_PATH);
    return Arrays.stream(Densifier.densify(path, longest).getCoordinates())
        .filter(lines.ground()::isOpen)
        .map(at -> Points.coordinate(Targets.above(site.world(), at)))
        .toList();
  }

  private static double range(Device sensor) {
    if (sensor instanceof Ptz ptz) {
      return ptz.camera().range();
    }
    return (sensor instanceof Robot robot ? robot.view() : ((Placed) sensor).view())
        .map(View::range)
        .orElse(1.0);
  }
}

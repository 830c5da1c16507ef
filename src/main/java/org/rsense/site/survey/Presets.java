package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Point;
import org.rsense.site.Camera;
import org.rsense.site.Interval;
import org.rsense.site.Points;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.survey.Sight.Sightings;

/**
 * Chooses a camera's candidate presets: at each of a few zooms, pictures that overlap by half; then
 * one aimed at each target that those miss. None is kept that another does all the work of.
 */
final class Presets {
  private static final double ZOOM_STEP = 1.5;
  private static final int MOST_ON_THE_GRID = 2000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Picture(Preset preset, int[] spots, Sightings sightings) {}

  private final Ptz ptz;
  private final Camera camera;
  private final Sight sight;
  private final int[] visible;
  private final List<Point> points;

  private Presets(Ptz ptz, Sight sight) {
    this.ptz = ptz;
    this.camera = ptz.camera();
    this.sight = sight;
    visible = sight.spotsInSight(camera.position(), camera.reach(ptz.zoom().most()), at -> true);
    points = Arrays.stream(visible).mapToObj(sight::spot).toList();
  }

  /** The presets; none if the camera can see no target. */
  static List<Preset> of(Ptz ptz, Sight sight) {
    Presets presets = new Presets(ptz, sight);
    List<Picture> pictures =
        new ArrayList<>(presets.grid().parallelStream().map(presets::take).toList());
    presets.addForTheRest(pictures);
    pictures.sort(Comparator.comparingInt(picture -> -picture.sightings().count()));
    List<Picture> kept = new ArrayList<>();
    for (Picture picture : pictures) {
      if (picture.spots().length > 0
          && kept.stream().noneMatch(other -> isAsGood(other.sightings(), picture.sightings()))) {
        kept.add(picture);
      }
    }
    return kept.stream().map(Picture::preset).toList();
  }

  private List<Double> zooms() {
    Interval limits = ptz.zoom();
    double ratio = limits.most() / limits.least();
    int steps = (int) Math.ceil(Math.log(ratio) / Math.log(ZOOM_STEP));
    List<Double> zooms = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      double zoom = limits.least() * Math.pow(ratio, (double) step / steps);
      zooms.add(limits.clamp(Math.round(zoom * 100) / 100.0));
    }
    zooms.add(limits.most());
    return zooms;
  }

  private List<Preset> grid() {
    List<Preset> grid = new ArrayList<>();
    double reachBefore = 0;
    for (double zoom : zooms()) {
      Set<Preset> level = new LinkedHashSet<>();
      for (Point point : points) {
        double meters = Points.distance(camera.position(), point);
        // Zooming in on what a wider picture reaches only helps if it lowers the miss chance.
        if (meters <= camera.reach(zoom) && (meters > reachBefore || !ptz.miss().isConstant())) {
          level.add(toward(point, zoom, 0.5));
        }
      }
      if (grid.size() + level.size() <= MOST_ON_THE_GRID) {
        grid.addAll(level);
      }
      reachBefore = camera.reach(zoom);
    }
    return grid;
  }

  private void addForTheRest(List<Picture> pictures) {
    BitSet covered = new BitSet();
    pictures.forEach(picture -> Arrays.stream(picture.spots()).forEach(covered::set));
    List<Double> zooms = zooms();
    for (int k = 0; k < visible.length; k++) {
      Point point = points.get(k);
      double meters = Points.distance(camera.position(), point);
      double zoom =
          zooms.stream()
              .filter(z -> camera.reach(z) >= meters)
              .findFirst()
              .orElse(ptz.zoom().most());
      Preset preset = toward(point, zoom, 0.1);
      if (!covered.get(visible[k]) && camera.frame(preset).test(point)) {
        Picture picture = take(preset);
        pictures.add(picture);
        Arrays.stream(picture.spots()).forEach(covered::set);
      }
    }
  }

  private Picture take(Preset preset) {
    Predicate<Point> frame = camera.frame(preset);
    double reach = camera.reach(preset.zoom());
    int[] spots =
        IntStream.range(0, visible.length)
            .filter(k -> frame.test(points.get(k)))
            .filter(k -> Points.distance(camera.position(), points.get(k)) <= reach)
            .map(k -> visible[k])
            .toArray();
    return new Picture(preset, spots, sight.tally(spots, camera.position(), reach, ptz.miss()));
  }

  /** The preset nearest to a point, of those a share of a picture apart and within the limits. */
  private Preset toward(Point point, double zoom, double share) {
    Point lens = camera.position();
    double level = Math.hypot(point.x() - lens.x(), point.y() - lens.y());
    double pan = Angle.normalize(Points.bearing(lens, point) - camera.mountYaw());
    double middle = (ptz.pan().least() + ptz.pan().most()) / 2;
    pan += 2 * Math.PI * Math.rint((middle - pan) / (2 * Math.PI));
    return new Preset(
        ptz.pan().clamp(snapped(pan, share * camera.width(zoom))),
        ptz.tilt()
            .clamp(snapped(Math.atan2(point.z() - lens.z(), level), share * camera.height(zoom))),
        zoom);
  }

  /** Steps are whole degrees where they can be, since some drivers round to those. */
  private static double snapped(double angle, double step) {
    double degrees = Math.toDegrees(step) + 1e-9;
    double grain = degrees >= 1 ? Math.floor(degrees) : degrees;
    return Math.toRadians((double) Math.round(Math.toDegrees(angle) / grain) * grain);
  }

  /** Whether one look sees all that another does, and misses none of it more often. */
  private static boolean isAsGood(Sightings one, Sightings other) {
    for (int k = 0; k < other.count(); k++) {
      int at = Arrays.binarySearch(one.targets, other.target(k));
      if (at < 0 || one.miss(at) > other.miss(k)) {
        return false;
      }
    }
    return true;
  }
}

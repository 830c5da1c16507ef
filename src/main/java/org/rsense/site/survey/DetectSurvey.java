package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rsense.game.Corner;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.input.InputException;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.Miss;
import org.rsense.site.Placed;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Target;
import org.rsense.site.View;
import org.rsense.site.survey.Sight.Sightings;
import org.rsense.world.SightLines;

/** Turns a site that detects intruders into a game. Each sensor has locations of its own. */
final class DetectSurvey {
  /** About 1 GB in the game and the planner together. */
  private static final long MOST_SIGHTINGS = 60_000_000;

  private static final int LOOKS_TO_ESTIMATE_FROM = 32;
  private static final Sightings NOTHING = new Sightings(new int[0], new double[0]);

  private final Site site;
  private final Detect detect;
  private final SightLines lines;
  private final List<Target> targets;
  private final Sight sight;
  private final List<String> warnings = new ArrayList<>();
  private final LocationGraph locations = new LocationGraph();
  private final List<Corner> corners = new ArrayList<>();
  private final List<Sensor> sensors = new ArrayList<>();
  private final List<int[]> sees = new ArrayList<>();

  /** Beside {@link #sees}; empty if all looks have the same miss chance. */
  private final List<double[]> misses = new ArrayList<>();

  private final List<Miss> missKinds;

  private DetectSurvey(Site site, Detect detect) {
    this.site = site;
    this.detect = detect;
    lines = new SightLines(site.world());
    targets = Targets.of(site.world(), detect, lines.ground(), warnings::add);
    if (targets.isEmpty()) {
      throw new InputException(
          site.file(),
          "detect",
          "no target with a value falls on open ground inside the fence; check world.area, or"
              + " lower the spacing");
    }
    sight = new Sight(site, targets, lines);
    missKinds = site.sensors().stream().map(DetectSurvey::missOf).distinct().toList();
  }

  static Survey of(Site site, Detect detect, Consumer<String> progress) {
    DetectSurvey survey = new DetectSurvey(site, detect);
    progress.accept("Surveying " + survey.targets.size() + " targets");
    for (Device device : site.sensors()) {
      int before = survey.locations.size();
      survey.add(device);
      int count = survey.locations.size() - before;
      progress.accept(
          device.name() + ": " + count + (device instanceof Ptz ? " presets" : " locations"));
    }
    return survey.finish();
  }

  private void add(Device device) {
    int first = locations.size();
    String name = device.name();
    if (device instanceof Robot robot) {
      LocationGraph own = RobotSurvey.of(site, robot, lines, warnings::add);
      View view = robot.view().orElseThrow();
      // With a dwell the looks themselves are the way, so even those that see nothing stay.
      boolean hasHubs = own.looks.get(0) instanceof Look.Passing;
      keep(own, k -> look(view, own.eyes.get(k), own.looks.get(k)), hasHubs);
      Charges charges = new Charges(robot);
      for (int location = first; location < locations.size(); location++) {
        charges.corner(location, locations.looks.get(location)).ifPresent(corners::add);
      }
      sensors.add(Sensor.tour(name, robot.motion().budgetMeters(), first));
      return;
    }
    int count;
    if (device instanceof Ptz ptz) {
      List<Preset> presets = Presets.of(ptz, sight);
      LocationGraph own = new LocationGraph();
      presets.forEach(preset -> own.add(ptz.camera().position(), new Look.Aimed(preset)));
      keep(own, k -> sight.from(ptz, presets.get(k)), true);
      count = ptz.presets();
    } else {
      Placed placed = (Placed) device;
      LocationGraph own = Placements.of(site.world(), placed, lines.ground(), warnings::add);
      keep(own, k -> sight.from(placed, own.eyes.get(k)), true);
      count = placed.count();
    }
    if (locations.size() == first) {
      throw new InputException(
          site.file(),
          "sensor '" + name + "'",
          "it can see no target; check its range, its limits, and that it is not inside a wall");
    }
    sensors.add(
        Sensor.pick(name, count, IntStream.range(first, locations.size()).boxed().toList()));
  }

  private Sightings look(View view, Point eye, Look look) {
    return look instanceof Look.Passing
        ? NOTHING
        : sight.from(view, eye, look instanceof Look.Facing facing ? facing.yaw() : 0);
  }

  /** Takes a sensor's locations into the game, with what each of them sees. */
  private void keep(LocationGraph own, IntFunction<Sightings> look, boolean dropBlindLooks) {
    checkSize(own, look);
    boolean common = hasCommonMiss();
    Sightings[] seen =
        IntStream.range(0, own.size())
            .parallel()
            .mapToObj(look)
            .map(all -> common ? new Sightings(all.targets, NOTHING.misses) : all)
            .toArray(Sightings[]::new);
    BitSet kept = new BitSet();
    for (int k = 0; k < seen.length; k++) {
      if (seen[k].count() > 0 || !dropBlindLooks || own.looks.get(k) instanceof Look.Passing) {
        kept.set(k);
        sees.add(seen[k].targets);
        misses.add(seen[k].misses);
      }
    }
    locations.addAll(own, kept::get);
  }

  private void checkSize(LocationGraph own, IntFunction<Sightings> look) {
    // A stride that is prime to the number of headings samples hubs and looks alike.
    double mean =
        IntStream.range(0, Math.min(own.size(), LOOKS_TO_ESTIMATE_FROM))
            .map(k -> look.apply(k * 7919 % own.size()).count())
            .average()
            .orElse(0);
    long estimate = sees.stream().mapToLong(seen -> seen.length).sum() + (long) (mean * own.size());
    if (estimate > MOST_SIGHTINGS) {
      throw new InputException(
          site.file(),
          "detect.spacing",
          "the sensors' looks would see targets more than "
              + estimate / 1_000_000
              + " million times in all, above the limit of 60 million; raise the spacing, or give"
              + " a smaller world.area");
    }
  }

  /** Leaves out the targets that nobody sees, and numbers the rest anew. */
  private Survey finish() {
    boolean[] isSeen = new boolean[targets.size()];
    sees.forEach(seen -> Arrays.stream(seen).forEach(target -> isSeen[target] = true));
    List<Target> watched = new ArrayList<>();
    List<Target> unseen = new ArrayList<>();
    int[] ids = new int[targets.size()];
    for (int target = 0; target < ids.length; target++) {
      ids[target] = watched.size();
      (isSeen[target] ? watched : unseen).add(targets.get(target));
    }
    if (watched.isEmpty()) {
      throw new InputException(
          site.file(),
          "sensors",
          "no sensor can see any of the " + ids.length + " targets; check ranges and budgets");
    }
    warnings.addAll(Unwatched.warnings(site, unseen, ids.length));
    sees.forEach(seen -> Arrays.setAll(seen, k -> ids[seen[k]]));
    return new Survey(
        site, game(watched), watched, unseen, locations.looks, locations.bends, warnings);
  }

  private Game game(List<Target> watched) {
    int[][] seen = sees.toArray(int[][]::new);
    Detection objective =
        hasCommonMiss()
            ? Detection.of(watched.size(), seen, missKinds.get(0).near())
            : Detection.of(watched.size(), seen, misses.toArray(double[][]::new));
    Game.Builder game = Game.builder(objective).locations(locations.eyes);
    locations.edges.forEach(edge -> game.edge(edge.a(), edge.b(), edge.meters()));
    corners.forEach(game::corner);
    sensors.forEach(game::sensor);
    weigh(watched, Detect.Weights::value, game::values);
    weigh(watched, Detect.Weights::prior, game::prior);
    return game.build();
  }

  /** Passes on a weight of each target, unless all are alike. */
  private void weigh(
      List<Target> watched, ToDoubleFunction<Detect.Weights> weight, Consumer<double[]> use) {
    double[] weights = watched.stream().map(detect::weightsOf).mapToDouble(weight).toArray();
    if (Arrays.stream(weights).anyMatch(other -> other != weights[0])) {
      use.accept(weights);
    }
  }

  private boolean hasCommonMiss() {
    return missKinds.size() == 1 && missKinds.get(0).isConstant();
  }

  private static Miss missOf(Device sensor) {
    if (sensor instanceof Ptz ptz) {
      return ptz.miss();
    }
    return (sensor instanceof Robot robot ? robot.view() : ((Placed) sensor).view())
        .orElseThrow()
        .miss();
  }
}

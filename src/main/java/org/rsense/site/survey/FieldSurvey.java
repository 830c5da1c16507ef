package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rsense.field.CovarianceFile;
import org.rsense.field.FieldLearner;
import org.rsense.field.Locations;
import org.rsense.field.ReadingsFile;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.game.VarianceReduction;
import org.rsense.input.InputException;
import org.rsense.site.Device;
import org.rsense.site.FieldGoal;
import org.rsense.site.Gantry;
import org.rsense.site.Placed;
import org.rsense.site.Site;
import org.rsense.site.Target;

/** Turns a site that measures a field into a game. Each location is also the target of its id. */
final class FieldSurvey {
  private FieldSurvey() {}

  static Survey of(Site site, FieldGoal field, Consumer<String> progress) {
    requireSensorsThatSample(site);
    List<String> warnings = new ArrayList<>();
    Locations locations =
        Locations.read(field.locations(), new FieldFrame(site.world().frame(), warnings::add));
    warnings.addAll(locations.warnings());
    List<Point> points =
        Arrays.stream(locations.points()).map(p -> new Point(p[0], p[1], p[2])).toList();
    VarianceReduction objective = objective(field, locations, progress, warnings::add);
    Game.Builder game = Game.builder(objective).locations(points);
    if (field.absolute()) {
      game.values(
          IntStream.range(0, points.size()).mapToDouble(i -> objective.covariance(i, i)).toArray());
    }
    Map<Survey.Link, List<Point>> bends = Map.of();
    for (Device sensor : site.sensors()) {
      if (sensor instanceof Gantry gantry) {
        FieldTransect transect = new FieldTransect(site, gantry, points);
        bends = transect.addTo(game);
        warnings.addAll(transect.warnings());
      } else if (sensor instanceof Placed placed) {
        game.sensor(Sensor.pick(placed.name(), placed.count()));
      }
    }
    return new Survey(
        site,
        game.build(),
        points.stream().map(Target::at).toList(),
        List.of(),
        Collections.nCopies(points.size(), Look.ALL_ROUND),
        bends,
        warnings);
  }

  private static VarianceReduction objective(
      FieldGoal field, Locations locations, Consumer<String> progress, Consumer<String> warn) {
    try {
      double[][] covariance =
          field.learned()
              ? learn(field, locations, progress, warn)
              : CovarianceFile.read(field.model(), locations);
      return VarianceReduction.of(covariance, field.noise());
    } catch (IllegalArgumentException e) {
      throw new InputException(field.model(), String.valueOf(e.getMessage()));
    }
  }

  private static double[][] learn(
      FieldGoal field, Locations locations, Consumer<String> progress, Consumer<String> warn) {
    double[][] samples = ReadingsFile.read(field.model(), locations, warn);
    progress.accept("Learning the field from " + samples.length + " samples ...");
    FieldLearner.Result learned = FieldLearner.learn(locations.points(), samples);
    progress.accept(
        "%d of %d locations have readings; a stationary kernel supplies %d%% of the correlations."
            .formatted(
                learned.measuredCount(),
                locations.size(),
                Math.round(100 * learned.kernelWeight())));
    return learned.field().covarianceRows();
  }

  private static void requireSensorsThatSample(Site site) {
    for (Device sensor : site.sensors()) {
      if (!(sensor instanceof Gantry || sensor instanceof Placed)) {
        throw new InputException(
            site.file(),
            "sensor '" + sensor.name() + "'",
            "it cannot sample a field; use the type gantry or placed");
      }
    }
    List<Gantry> gantries = site.sensors(Gantry.class);
    if (gantries.size() > 1) {
      throw new InputException(
          site.file(),
          "sensor '" + gantries.get(1).name() + "'",
          "it would share the cable of '"
              + gantries.get(0).name()
              + "' and could run into it; give each gantry a site of its own");
    }
  }
}

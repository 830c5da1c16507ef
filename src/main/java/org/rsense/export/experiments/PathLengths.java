package org.rsense.export.experiments;

import java.util.ArrayList;
import java.util.List;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;
import org.rsense.export.report.Figures;
import org.rsense.export.report.Measure;
import org.rsense.export.report.PathFigure;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.input.Words;
import org.rsense.solve.Planner;

/** Paths drawn from a plan, and the worst case as the robots' budgets grow. */
final class PathLengths {
  private static final double[] FACTORS = {0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3};

  private PathLengths() {}

  static Result run(Setup setup) {
    Measure measure = setup.measure();
    Game game = setup.game();
    String length = "Path length, all robots (m)";
    Table table = new Table(length, measure.label(), "Targets out of reach");
    Chart chart = new Chart(length, Chart.Scale.FROM_ZERO, measure.label(), Chart.Scale.FROM_ZERO);
    Chart.Line line = chart.line("Randomized");
    Html paths = Html.NONE;
    List<String> findings = new ArrayList<>();
    for (double factor : FACTORS) {
      List<Sensor> sensors = game.sensors().stream().map(s -> scaled(s, factor)).toList();
      if (sensors.stream().allMatch(sensor -> reachesItsEnd(game, sensor))) {
        double meters = sensors.stream().mapToDouble(PathLengths::budget).sum();
        setup.progress().accept("Planning paths of " + Words.number(meters, 0) + " m ...");
        Plan plan = Planner.plan(game.withSensors(sensors), setup.options());
        double worst = measure.worst(plan);
        table.add(
            Words.number(meters, 1),
            Setup.cell(measure, worst),
            String.valueOf(plan.quality().unwatched().size()));
        line.add(meters, measure.figure(worst));
        if (factor == 1) {
          paths = PathFigure.html(game, setup.survey(), plan.mixture());
        }
        if (factor == 1 || factor == 2) {
          findings.add(
              Figures.format(
                  "With %s m of path the worst case is %s.",
                  Words.number(meters, 0), measure.text(worst)));
        }
      }
    }
    return new Result(
        Experiment.PATHS,
        "The game's own sensors, with every robot's budget scaled alike. The map shows the routes"
            + " of up to three patrols, drawn from the plan for the game's own budgets.",
        findings,
        Html.join(paths, chart.html()),
        table);
  }

  private static Sensor scaled(Sensor sensor, double factor) {
    return sensor instanceof Sensor.Route route
        ? new Sensor.Route(route.name(), factor * route.budgetMeters(), route.start(), route.end())
        : sensor;
  }

  private static boolean reachesItsEnd(Game game, Sensor sensor) {
    return !(sensor instanceof Sensor.Route route
            && route.start().isPresent()
            && route.end().isPresent())
        || game.roadmap().from(route.start().getAsInt()).metersTo(route.end().getAsInt())
            <= route.budgetMeters();
  }

  private static double budget(Sensor sensor) {
    return sensor instanceof Sensor.Route route ? route.budgetMeters() : 0;
  }
}

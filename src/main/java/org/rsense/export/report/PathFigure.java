package org.rsense.export.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.game.VarianceReduction;
import org.rsense.site.Waypoint;
import org.rsense.site.survey.Survey;

/** The paper's figure 3(b): the routes of three patrols drawn from a plan, on one map. */
public final class PathFigure {
  /** One for each patrol. Routes overlap, so these are the three that differ most. */
  private static final int[] COLOURS = {0, 1, 4};

  private PathFigure() {}

  /** Draws on the site's map if there is a survey, and else among the game's locations. */
  public static Html html(Game game, Optional<Survey> survey, Mixture mixture) {
    Projection projection = Projection.FROM_ABOVE;
    Drawing drawing;
    boolean isField = game.objective() instanceof VarianceReduction;
    if (isField) {
      FieldCanvas canvas = new FieldCanvas(game.locations(), List.of());
      projection = canvas.projection();
      drawing = canvas.newDrawing();
    } else {
      drawing = survey.map(Backdrop::canvas).orElseGet(() -> canvasOf(game));
    }
    if (survey.isPresent() && !isField) {
      Backdrop.drawWorld(drawing, survey.get());
    } else {
      for (Point location : game.locations()) {
        drawing.dot("place", "Candidate location", projection.of(location), 20);
      }
    }
    int[] samples = SamplePatrols.drawSome(mixture, COLOURS.length);
    for (int k = 0; k < samples.length; k++) {
      List<Html> lines = new ArrayList<>();
      String colour = SamplePatrols.colour(COLOURS[k]);
      for (int sensor = 0; sensor < game.sensors().size(); sensor++) {
        if (game.sensors().get(sensor) instanceof Sensor.Route route) {
          int[] choice = mixture.patrols().get(samples[k]).choice(sensor);
          List<Point> points = pointsOf(game, survey, route, choice);
          lines.add(
              SamplePatrols.line(
                  drawing,
                  points.stream().map(projection::of).toList(),
                  colour,
                  "Patrol " + (k + 1)));
        }
      }
      drawing.add(Html.of("<g class=\"%s\">%s</g>", colour, Html.join(lines)));
    }
    return drawing.html("Routes drawn from the plan", Html.NONE);
  }

  private static Drawing canvasOf(Game game) {
    Envelope bounds = new Envelope();
    game.locations().forEach(point -> bounds.expandToInclude(point.x(), point.y()));
    return Drawing.map(Backdrop.padded(bounds));
  }

  private static List<Point> pointsOf(
      Game game, Optional<Survey> survey, Sensor.Route sensor, int[] choice) {
    if (survey.isPresent()) {
      return survey.get().route(sensor, choice).waypoints().stream().map(Waypoint::point).toList();
    }
    return Arrays.stream(choice).mapToObj(game.locations()::get).toList();
  }
}

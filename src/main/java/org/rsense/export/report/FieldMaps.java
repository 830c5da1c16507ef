package org.rsense.export.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.page.ColourScale;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.game.VarianceReduction;
import org.rsense.site.Robot;
import org.rsense.site.survey.Survey;

/** The cross-sections or plans of a site that measures a field. */
final class FieldMaps {
  private static final double SAMPLE_RADIUS = 190;

  private final Findings findings;
  private final Survey survey;
  private final FieldCanvas canvas;
  private final Map<Coordinate, Double> sampling = new LinkedHashMap<>();

  FieldMaps(Findings findings) {
    this.findings = findings;
    this.survey = findings.sitePlan().survey();
    this.canvas =
        new FieldCanvas(
            survey.game().locations(),
            survey.site().sensors(Robot.class).stream().map(Robot::base).toList());
    double[] chances = findings.lookChances();
    for (int location = 0; location < chances.length; location++) {
      sampling.merge(canvas.place(location), chances[location], Double::sum);
    }
  }

  /** The variance that is left and how often each location is sampled, with sample patrols. */
  Html coverage() {
    Map<Coordinate, Double> left = new LinkedHashMap<>();
    for (int location = 0; location < survey.targets().size(); location++) {
      left.merge(canvas.place(location), varianceLeft(location), Math::max);
    }
    ColourScale colours =
        new ColourScale(left.values().stream().mapToDouble(Double::doubleValue), false);
    Drawing drawing = canvas.newDrawing();
    canvas
        .cells()
        .forEach(
            (place, cell) ->
                drawing.add(
                    Html.of(
                        "<path class=\"cell\" fill=\"#%06x\" d=\"%sz\"/>",
                        colours.rgb(left.getOrDefault(place, 0.0)), drawing.through(cell))));
    drawPlaces(drawing);
    Discs.draw(drawing, "sampled", "Sampled; the larger, the more often", sampling, SAMPLE_RADIUS);
    Html player = SamplePatrols.draw(drawing, canvas.projection(), findings.sitePlan());
    Backdrop.drawBases(drawing, survey, canvas.projection());
    Html spots = WeakestSpots.draw(drawing, canvas.projection(), findings);
    String scale =
        findings.measure().isLoss()
            ? "Variance left after one cycle" + findings.measure().inVarianceUnit()
            : "Variance left after one cycle (% of its own prior)";
    boolean stacked = left.size() < survey.targets().size();
    return Html.section(
        "map",
        "What stays unknown, and where samples are taken",
        drawing.html("The variance that is left", Html.join(player, colours.html(scale))),
        Html.note(
            "The patrol shown is an illustration from the plan, never the live draw. Each cell has"
                + (stacked
                    ? " the colour of its worst location."
                    : " the colour of its location.")),
        spots);
  }

  /** The paper's figure 2: both players' distributions. */
  Html strategies() {
    Drawing sensors = outlined();
    Discs.draw(sensors, "look", "Sensors sample here", sampling, SAMPLE_RADIUS);
    Drawing opponent = outlined();
    Discs.drawIntruder(opponent, canvas.projection(), findings, "Hardest to predict");
    return Html.section(
        "strategies",
        "Where the sensors sample, and where prediction is hardest",
        Html.paragraph(
            "An opponent who knows the plan, and wants a large error, asks about the orange"
                + " locations. A permanent sensor helps most there. The area of a disc shows how"
                + " often it is chosen."),
        sensors.html("The sensors' choices", Html.NONE),
        opponent.html("The opponent's choices", Html.NONE));
  }

  private Drawing outlined() {
    Drawing drawing = canvas.newDrawing();
    drawing.add(
        Html.of("<path class=\"water\" d=\"%s\"/>", drawing.outline(List.of(canvas.outline()))));
    drawPlaces(drawing);
    return drawing;
  }

  private void drawPlaces(Drawing drawing) {
    sampling.keySet().forEach(place -> drawing.dot("place", "Location", place, 18));
  }

  private double varianceLeft(int location) {
    VarianceReduction field = (VarianceReduction) survey.game().objective();
    double prior = findings.measure().isLoss() ? field.covariance(location, location) : 100;
    return prior * Math.max(0, 1 - findings.payoff(location));
  }
}

package org.rsense.export.report;

import static org.rsense.export.report.Backdrop.fromAbove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.page.ColourScale;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.game.Sensor;
import org.rsense.site.Detect;
import org.rsense.site.Ptz;
import org.rsense.site.Target;
import org.rsense.site.survey.Look;
import org.rsense.site.survey.Survey;

/** The maps of a site that detects intruders. */
final class DetectionMaps {
  /** The colour of the style "unseen". */
  private static final int UNSEEN = 0xc2185b;

  private final Findings findings;
  private final Survey survey;
  private final Detect detect;

  DetectionMaps(Findings findings) {
    this.findings = findings;
    this.survey = findings.sitePlan().survey();
    this.detect = Backdrop.detect(survey);
  }

  /** The chance of detection everywhere, with sample patrols and the weakest spots. */
  Html coverage() {
    Drawing map = Backdrop.canvas(survey);
    ColourScale colours =
        new ColourScale(findings.watched().mapToDouble(id -> 100 * findings.payoff(id)), true);
    detect.spacing().ifPresent(spacing -> drawGround(map, colours, spacing));
    Backdrop.drawWorld(map, survey);
    findings
        .watched()
        .forEach(
            id -> drawIfPath(map, findings.target(id), colours.rgb(100 * findings.payoff(id))));
    findings.unseen().forEach(target -> drawIfPath(map, target, UNSEEN));
    detect.spacing().ifPresent(spacing -> drawUnseenGround(map, spacing));
    if (!findings.unseen().isEmpty()) {
      map.explain("unseen", "No sensor can see it", Html.of("<path d=\"M5 1h12v12h-12z\"/>"));
    }
    Html player = SamplePatrols.draw(map, Projection.FROM_ABOVE, findings.sitePlan());
    Backdrop.drawBases(map, survey, Projection.FROM_ABOVE);
    Html spots = WeakestSpots.draw(map, Projection.FROM_ABOVE, findings);
    return Html.section(
        "map",
        "How well each spot is watched",
        map.html(
            "Map of the chance of detection",
            Html.join(
                player, colours.html("Chance of detection in one " + findings.period() + " (%)"))),
        Html.note(
            "The patrol shown is an illustration from the plan, never the live draw. Views are"
                + " drawn without the walls that block them; the colours take walls into account."),
        spots);
  }

  /** The paper's figure 2: both players' distributions. */
  Html strategies() {
    Drawing map = Backdrop.canvas(survey);
    Backdrop.drawWorld(map, survey);
    double[] chances = findings.lookChances();
    drawAims(map, chances);
    Map<Coordinate, Double> looks = new LinkedHashMap<>();
    for (int location = 0; location < chances.length; location++) {
      Look look = survey.looks().get(location);
      if (look instanceof Look.AllRound || look instanceof Look.Facing) {
        looks.merge(
            fromAbove(survey.game().locations().get(location)), chances[location], Double::sum);
      }
    }
    Discs.draw(map, "look", "Sensors look from here", looks, 140);
    Discs.drawIntruder(map, Projection.FROM_ABOVE, findings, "The best intruder goes here");
    Backdrop.drawBases(map, survey, Projection.FROM_ABOVE);
    return Html.section(
        "strategies",
        "Where the sensors look, and where the best intruder goes",
        Html.paragraph(
            "An intruder who knows the plan does best at the orange spots. They are the hardest to"
                + " watch, so a fence, a light or a fixed camera helps most there. The area of a"
                + " disc shows how often it is chosen."),
        map.html("Map of the sensors' and the intruder's choices", Html.NONE));
  }

  private void drawGround(Drawing map, ColourScale colours, double spacing) {
    List<Integer> ground =
        findings.watched().filter(id -> !findings.target(id).isIntrusion()).boxed().toList();
    Target anchor = findings.target(ground.isEmpty() ? 0 : ground.get(ground.size() / 2));
    HeatImage heat = new HeatImage(map.bounds(), spacing, anchor.point());
    // Where squares overlap, the weaker one must show.
    List<Integer> strongestFirst = new ArrayList<>(ground);
    strongestFirst.sort(Comparator.comparingDouble(id -> -findings.payoff(id)));
    for (int id : strongestFirst) {
      heat.paint(findings.target(id).point(), colours.rgb(100 * findings.payoff(id)));
    }
    heat.drawOn(map);
  }

  /** It goes over the buildings, since much of it lies in gaps too narrow to show. */
  private void drawUnseenGround(Drawing map, double spacing) {
    List<Target> unseen = findings.unseen().stream().filter(t -> !t.isIntrusion()).toList();
    if (!unseen.isEmpty()) {
      HeatImage image = new HeatImage(map.bounds(), spacing, unseen.get(0).point());
      unseen.forEach(target -> image.paint(target.point(), UNSEEN));
      image.drawOn(map);
    }
  }

  private void drawIfPath(Drawing map, Target target, int rgb) {
    if (target.isIntrusion()) {
      Detect.Intrusion intrusion = detect.intrusions().get(target.intrusion());
      map.add(
          Html.of(
              """
              <path class="casing" d="%1$s" style="stroke-width:10"/><path class="intrusion" d="%1$s"/>\
              <path class="intrusion" d="%1$s" style="stroke:#%2$06x;stroke-width:4"/>
              """,
              map.outline(List.of(intrusion.path())), rgb));
      map.explain("intrusion", "Intrusion path", Html.of("<path d=\"M4 7H18\"/>"));
      map.label("name", intrusion.path().getCoordinateN(0), intrusion.name());
    }
  }

  private void drawAims(Drawing map, double[] chances) {
    for (Sensor sensor : findings.sitePlan().game().sensors()) {
      if (sensor instanceof Sensor.Pick pick
          && survey.site().sensor(pick.name()) instanceof Ptz ptz) {
        for (int location : pick.among().orElseThrow()) {
          if (chances[location] > 0.005
              && survey.looks().get(location) instanceof Look.Aimed aimed) {
            map.add(
                Html.of(
                    "<path class=\"aim\" fill-opacity=\"%.3f\" d=\"%s\"/>",
                    0.6 * Math.sqrt(chances[location] / 2),
                    map.outline(
                        List.of(
                            SamplePatrols.cone(
                                ptz.camera(), aimed.preset(), survey.site().world())))));
            map.explain("aim", "Cameras point here", Html.of("<path d=\"M1 7L21 1V13z\"/>"));
          }
        }
      }
    }
  }
}

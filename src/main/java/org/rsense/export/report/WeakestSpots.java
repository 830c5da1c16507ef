package org.rsense.export.report;

import static org.rsense.input.Words.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;
import org.rsense.game.Point;
import org.rsense.game.VarianceReduction;
import org.rsense.site.Detect;
import org.rsense.site.Points;
import org.rsense.site.Target;
import org.rsense.store.SitePlan;

/** Numbers the weakest spots on a drawing, and lists them. */
public final class WeakestSpots {
  /** Spots nearer than this share of the site's length are taken for one. */
  private static final double APART = 0.08;

  private static final int MOST = 5;

  /** A good plan levels hundreds of targets; those this close to the worst count as tied. */
  private static final double TIE = 0.002;

  private WeakestSpots() {}

  /** The ids of a few of the least protected targets, no two near each other. */
  public static List<Integer> find(SitePlan plan) {
    return find(new Findings(plan));
  }

  private static List<Integer> find(Findings findings) {
    Envelope extent = new Envelope();
    findings
        .watched()
        .forEach(id -> extent.expandToInclude(Backdrop.fromAbove(findings.target(id).point())));
    double apartMeters = APART * extent.maxExtent();
    List<Integer> spots = new ArrayList<>();
    for (int id : weakestFirst(findings)) {
      Point at = findings.target(id).point();
      if (spots.size() < MOST
          && spots.stream()
              .allMatch(
                  other -> Points.distance(at, findings.target(other).point()) >= apartMeters)) {
        spots.add(id);
      }
    }
    spots.sort(Comparator.comparingDouble(findings::protection));
    return spots;
  }

  /** Of ties, the intruder's favourites come first. */
  private static List<Integer> weakestFirst(Findings findings) {
    double worst = findings.worst();
    List<Double> adversary = findings.plan().evidence().adversary();
    return findings
        .watched()
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(
                    id -> (long) ((findings.protection(id) - worst) / TIE))
                .thenComparingDouble(id -> -adversary.get(id)))
        .toList();
  }

  /** Pins the spots, and returns their table. */
  static Html draw(Drawing drawing, Projection projection, Findings findings) {
    Measure measure = findings.measure();
    Table table =
        measure.isField()
            ? new Table(
                "Spot", "x, y, z (m)", "Share removed", "Variance left" + measure.inVarianceUnit())
            : new Table("Spot", "x, y (m)", "Chance of detection");
    int rank = 0;
    for (int id : find(findings)) {
      Target target = findings.target(id);
      Point point = target.point();
      Coordinate at = projection.of(point);
      drawing.label("pin", at, String.valueOf(++rank));
      List<String> cells = new ArrayList<>();
      cells.add(rank + placeName(findings, target).map(name -> ": " + name).orElse(""));
      String position = number(point.x(), 1) + ", " + number(point.y(), 1);
      cells.add(measure.isField() ? position + ", " + number(point.z(), 2) : position);
      cells.add(Figures.percent(findings.payoff(id)));
      if (findings.sitePlan().game().objective() instanceof VarianceReduction field) {
        cells.add(Figures.significant(field.covariance(id, id) * (1 - findings.payoff(id)), 3));
      }
      table.add(cells.toArray(String[]::new));
    }
    drawing.explain("", "Weakest spots, numbered", Html.of("<circle cx=\"11\" cy=\"7\" r=\"7\"/>"));
    return Html.of(
        "<div id=\"weakest\"><h3>The weakest spots</h3>%s%s</div>",
        Html.note("A good plan levels its weak spots, so others may be just as weak as these."),
        table.html());
  }

  private static Optional<String> placeName(Findings findings, Target target) {
    if (!(findings.site().goal() instanceof Detect detect)) {
      return Optional.empty();
    }
    if (target.isIntrusion()) {
      return Optional.of(detect.intrusions().get(target.intrusion()).name());
    }
    return target.zone() == Target.NONE
        ? Optional.empty()
        : Optional.of(detect.zones().get(target.zone()).name());
  }
}

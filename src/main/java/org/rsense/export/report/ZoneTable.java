package org.rsense.export.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;
import org.rsense.input.Words;
import org.rsense.site.Detect;
import org.rsense.site.Target;

/** Detection in each zone, on the other ground, and on each intrusion path. */
final class ZoneTable {
  private final Findings findings;
  private final List<Target> unseen;
  private final Table table =
      new Table("Place", "Value", "Spots", "Out of sight", "Weakest spot", "Average");

  private ZoneTable(Findings findings) {
    this.findings = findings;
    this.unseen = findings.unseen();
  }

  static Html html(Findings findings, Detect detect) {
    ZoneTable rows = new ZoneTable(findings);
    for (int index = 0; index < detect.zones().size(); index++) {
      int id = index;
      Detect.Zone zone = detect.zones().get(id);
      rows.add(zone.name(), zone.weights(), target -> !target.isIntrusion() && target.zone() == id);
    }
    if (detect.spacing().isPresent()) {
      rows.add(
          detect.zones().isEmpty() ? "All open ground" : "Other open ground",
          detect.ground(),
          target -> !target.isIntrusion() && target.zone() == Target.NONE);
    }
    for (int index = 0; index < detect.intrusions().size(); index++) {
      int id = index;
      Detect.Intrusion path = detect.intrusions().get(id);
      rows.add(path.name() + " (path)", path.weights(), target -> target.intrusion() == id);
    }
    return Html.section(
        "zones",
        "Detection by zone",
        rows.table.html(),
        Html.note(
            "The chances are for one "
                + findings.period()
                + ", over the spots that a sensor can see."));
  }

  private void add(String name, Detect.Weights weights, Predicate<Target> belongs) {
    DoubleSummaryStatistics chances =
        findings
            .watched()
            .filter(id -> belongs.test(findings.target(id)))
            .mapToDouble(findings::payoff)
            .summaryStatistics();
    long hidden = unseen.stream().filter(belongs).count();
    boolean watched = chances.getCount() > 0;
    table.add(
        name,
        Words.number(weights.value()),
        Figures.format("%,d", chances.getCount() + hidden),
        Figures.format("%,d", hidden),
        watched ? Figures.percent(chances.getMin()) : "–",
        watched ? Figures.percent(chances.getAverage()) : "–");
  }
}

package org.rsense.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import org.rsense.export.page.Table;
import org.rsense.export.report.Figures;
import org.rsense.input.Words;
import org.rsense.sim.Estimate;
import org.rsense.sim.Outcome;
import org.rsense.sim.Simulation;
import org.rsense.site.FieldGoal;
import org.rsense.store.SitePlan;

/** Prints how the strategies of a simulation fared, for people or for programs. */
final class SimulationSummary {
  private record Row(String key, String label, Outcome outcome) {}

  private final SitePlan plan;
  private final int cycles;
  private final List<Row> rows;
  private final boolean field;

  /** Whether a field's variance is in its own unit, and not a share. */
  private final boolean absolute;

  SimulationSummary(SitePlan plan, Simulation.Result result) {
    this.plan = plan;
    this.cycles = result.cycles();
    this.rows =
        List.of(
            new Row("rsense", "RSENSE", result.rsense()),
            new Row("fixed_loop", "Best fixed patrol", result.fixedLoop()),
            new Row("random_walk", "Random walk", result.randomWalk()));
    this.field = plan.site().goal() instanceof FieldGoal;
    this.absolute = field && plan.game().values().isPresent();
  }

  void printTable(PrintWriter out) {
    out.println(
        field
            ? "Variance left where it had been worst so far, over " + cycles + " cycles:"
            : "An intruder who strikes where detection has been lowest, over "
                + cycles
                + " cycles:");
    Table table =
        new Table(
            "",
            field ? "Left" : "Detected",
            "95% interval",
            "Mean gap",
            "Longest gap",
            "Never seen");
    rows.forEach(row -> table.add(cells(row)));
    out.print(table.text());
    out.println(
        (field ? "The plan promises at most " : "The plan promises at least ")
            + figure(promised())
            + (rows.get(0).outcome().shortHandedCycles() > 0 ? " with every sensor" : "")
            + ". A gap is the time between "
            + (field ? "samples of a location." : "looks at a target."));
    int shortHanded = rows.get(0).outcome().shortHandedCycles();
    if (shortHanded > 0) {
      out.println("RSENSE started " + shortHanded + " of the cycles without some sensor.");
    }
  }

  void printJson(PrintWriter out) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    String measure = field ? "variance_left" : "detected";
    for (Row row : rows) {
      Estimate score = row.outcome().score();
      Outcome.Gaps gaps = row.outcome().gaps();
      json.withObjectProperty(measure).put(row.key(), score.value());
      json.withObjectProperty("interval").putArray(row.key()).add(score.low()).add(score.high());
      json.withObjectProperty("mean_gap_seconds").put(row.key(), gaps.meanSeconds());
      json.withObjectProperty("longest_gap_seconds").put(row.key(), gaps.longestSeconds());
      json.withObjectProperty("never_seen").put(row.key(), gaps.neverSeen());
      json.withObjectProperty("short_handed_cycles")
          .put(row.key(), row.outcome().shortHandedCycles());
    }
    json.put("measure", field ? (absolute ? "variance" : "share_of_variance") : "detection");
    json.put("promised", promised());
    json.put("worst_case", plan.plan().quality().worstCase());
    json.put("cycles", cycles);
    json.put("targets", plan.survey().targets().size());
    json.put("format", "rsense-simulation/1");
    out.println(json.toPrettyString());
  }

  /** The plan's worst case, in the measure of the scores. */
  private double promised() {
    if (!field) {
      return plan.plan().quality().worstCase();
    }
    double[] removed = plan.plan().mixture().expectedPayoffs(plan.game().objective());
    double[] priors = plan.game().values().orElse(null);
    double worst = 0;
    for (int location = 0; location < removed.length; location++) {
      worst = Math.max(worst, (priors == null ? 1 : priors[location]) * (1 - removed[location]));
    }
    return worst;
  }

  private String[] cells(Row row) {
    Estimate score = row.outcome().score();
    Outcome.Gaps gaps = row.outcome().gaps();
    return new String[] {
      row.label(),
      figure(score.value()),
      figure(score.low()) + " to " + figure(score.high()),
      duration(gaps.meanSeconds()),
      gaps.neverSeen() > 0 ? "whole run" : duration(gaps.longestSeconds()),
      gaps.neverSeen() + " of " + plan.survey().targets().size()
    };
  }

  private String figure(double value) {
    return absolute ? Figures.significant(value, 4) : Figures.percent(value);
  }

  private static String duration(double seconds) {
    if (seconds < 100) {
      return Words.number(seconds, 0) + " s";
    } else if (seconds < 100 * 60) {
      return Words.number(seconds / 60, 1) + " min";
    }
    return seconds < 48 * 3600
        ? Words.number(seconds / 3600, 1) + " h"
        : Words.number(seconds / 86400, 1) + " days";
  }
}

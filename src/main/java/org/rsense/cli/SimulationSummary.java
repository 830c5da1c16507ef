package org.rsense.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import org.rsense.export.page.Table;
import org.rsense.export.report.Figures;
import org.rsense.export.report.Measure;
import org.rsense.sim.Estimate;
import org.rsense.sim.Outcome;
import org.rsense.sim.Simulation;
import org.rsense.store.SitePlan;

/** Prints how the strategies of a simulation fared, for people or for programs. */
final class SimulationSummary {
  private record Row(String key, String label, Outcome outcome) {}

  private final SitePlan plan;
  private final int cycles;
  private final List<Row> rows;
  private final Measure measure;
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
    this.measure = Measure.of(plan.game(), plan.site());
    this.field = measure.isField();
    this.absolute = field && measure.isLoss();
  }

  void printTable(PrintWriter out) {
    out.println(heading() + ", over " + Figures.count(cycles, "cycle") + ":");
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
    int shortHanded = rows.get(0).outcome().shortHandedCycles();
    out.println(
        "The plan's worst case is "
            + figure(promised())
            + (shortHanded > 0 ? " with every sensor" : "")
            + ". A gap is the time between "
            + (field ? "samples of a location." : "looks at a target."));

    if (shortHanded > 0) {
      out.println("RSENSE started " + shortHanded + " of the cycles without some sensor.");
    }
  }

  void printJson(PrintWriter out) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    String key = field ? "variance_left" : "detected";
    for (Row row : rows) {
      put(json, key, row.key(), row.outcome().score(), row.outcome().gaps());
      json.withObjectProperty("short_handed_cycles")
          .put(row.key(), row.outcome().shortHandedCycles());
    }
    json.put("measure", field ? (absolute ? "variance" : "share_of_variance") : "detection");
    json.put("promised", promised());
    json.put("cycles", cycles);
    finish(json, plan, out);
  }

  /** Adds one strategy's figures, with its score under {@code key}. */
  static void put(ObjectNode json, String key, String strategy, Estimate score, Outcome.Gaps gaps) {
    json.withObjectProperty(key).put(strategy, score.value());
    json.withObjectProperty("interval").putArray(strategy).add(score.low()).add(score.high());
    json.withObjectProperty("mean_gap_seconds").put(strategy, gaps.meanSeconds());
    json.withObjectProperty("longest_gap_seconds").put(strategy, gaps.longestSeconds());
    json.withObjectProperty("never_seen").put(strategy, gaps.neverSeen());
  }

  /** Adds what every simulation's result ends with, and prints it. */
  static void finish(ObjectNode json, SitePlan plan, PrintWriter out) {
    json.put("worst_case", plan.quality().worstCase());
    json.put("targets", plan.survey().targets().size());
    json.put("format", "rsense-simulation/1");
    out.println(json.toPrettyString());
  }

  /** The plan's worst case, in the measure of the scores. */
  private double promised() {
    if (!field) {
      return plan.quality().worstCase();
    }
    double worst = measure.worst(plan.plan());
    return absolute ? measure.figure(worst) : 1 - worst;
  }

  private String heading() {
    if (field) {
      return "Variance left where it had been worst so far";
    }
    return measure.isLoss()
        ? "An intruder who strikes where value x misses has been greatest"
        : "An intruder who strikes where detection has been lowest";
  }

  private String[] cells(Row row) {
    Estimate score = row.outcome().score();
    Outcome.Gaps gaps = row.outcome().gaps();
    int targets = plan.survey().targets().size();
    return new String[] {
      row.label(),
      figure(score.value()),
      figure(score.low()) + " to " + figure(score.high()),
      gaps.neverSeen() == targets ? "whole run" : Figures.duration(gaps.meanSeconds()),
      gaps.neverSeen() > 0 ? "whole run" : Figures.duration(gaps.longestSeconds()),
      gaps.neverSeen() + " of " + targets
    };
  }

  private String figure(double value) {
    return absolute ? Figures.significant(value, 4) : Figures.percent(value);
  }
}

package org.rsense.cli;

import static org.rsense.export.report.Figures.percent;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rsense.export.page.Table;
import org.rsense.export.report.Figures;
import org.rsense.input.Words;
import org.rsense.sim.Estimate;
import org.rsense.sim.NightSimulation;
import org.rsense.store.SitePlan;

/** Prints how the strategies fared round the clock, for people or for programs. */
final class NightSummary {
  /** A rival that is seen this often, as a share of how often we are, comes close. */
  private static final double CLOSE = 0.9;

  private record Row(String key, String label, NightSimulation.Fate fate) {}

  private final SitePlan plan;
  private final double hours;
  private final double stay;
  private final List<Row> rows;

  NightSummary(SitePlan plan, NightSimulation.Result result) {
    this.plan = plan;
    hours = result.hours();
    stay = plan.site().night().orElseThrow().staySeconds();
    rows =
        List.of(
            new Row("rsense", "RSENSE", result.rsense()),
            new Row("fixed_loop", "Fixed loop on a timetable", result.timetable()),
            new Row("secret_loop", "Fixed loop at secret times", result.secretLoop()),
            new Row("random_walk", "Random walk at secret times", result.randomWalk()));
  }

  void printTable(PrintWriter out) {
    out.println(
        "An intruder who stays for "
            + Figures.duration(stay)
            + " and learns places and times, over "
            + Words.number(hours, 1)
            + " hours:");
    Table table = new Table("", "Detected", "95% interval", "He learned", "Average spot");
    for (Row row : rows) {
      Estimate detected = row.fate.detected();
      table.add(
          row.label,
          percent(detected.value()),
          percent(detected.low()) + " to " + percent(detected.high()),
          row.fate.keepsTime() ? "where and when" : "where",
          percent(row.fate.average()));
    }
    out.print(table.text());
    NightSimulation.Fate own = rows.get(0).fate;
    boolean hasBatteries = own.lowestCharge() < 1;
    out.println(
        "The plan promises "
            + percent(plan.quality().worstCase())
            + " with every sensor."
            + (hasBatteries
                ? " No robot came back below " + percent(own.lowestCharge()) + " charge."
                : ""));
    for (Row rival : closeRivals()) {
      boolean ahead = rival.fate.detected().low() > own.detected().high();
      out.println(
          "On this site, a "
              + rival.label.toLowerCase(Locale.ROOT)
              + (ahead ? " does better than this plan." : " comes close to this plan."));
    }
  }

  void printJson(PrintWriter out) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    for (Row row : rows) {
      SimulationSummary.put(json, "detected", row.key, row.fate.detected(), row.fate.gaps());
      json.withObjectProperty("average_detected").put(row.key, row.fate.average());
      json.withObjectProperty("times_learned").put(row.key, row.fate.keepsTime());
      json.withObjectProperty("lowest_charge").put(row.key, row.fate.lowestCharge());
    }
    ArrayNode close = json.putArray("close_rivals");
    closeRivals().forEach(rival -> close.add(rival.key));
    json.put("measure", "detection");
    json.put("promised", plan.quality().worstCase());
    json.put("promised_average", Arrays.stream(plan.payoffs()).average().orElse(0));
    json.put("stay_seconds", stay).put("hours", hours);
    SimulationSummary.finish(json, plan, out);
  }

  private List<Row> closeRivals() {
    double own = rows.get(0).fate.detected().value();
    return rows.stream().skip(1).filter(it -> it.fate.detected().value() >= CLOSE * own).toList();
  }
}

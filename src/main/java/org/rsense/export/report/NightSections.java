package org.rsense.export.report;

import static org.rsense.export.report.Figures.duration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.export.page.Chart;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;
import org.rsense.game.Sensor;
import org.rsense.night.Promise;
import org.rsense.night.Sorties;
import org.rsense.patrol.plans.Draws;
import org.rsense.site.Device;
import org.rsense.site.Night;
import org.rsense.site.Robot;
import org.rsense.store.SitePlan;

/** The sections of a site that is patrolled round the clock. */
final class NightSections {
  private static final int HOURS = 8;

  /** The stays on the chart, as multiples of the site's. */
  private static final double[] STAYS = {0.25, 0.5, 1, 1.5, 2, 3, 5};

  private final Findings findings;
  private final SitePlan plan;
  private final Promise promise;
  private final Night night;

  NightSections(Findings findings) {
    this.findings = findings;
    plan = findings.sitePlan();
    promise = plan.promise().orElseThrow();
    night = plan.site().night().orElseThrow();
  }

  /** Who is out when, in a night that no live draw has to do with. */
  Html timeline() {
    Draws draws = Draws.seeded(2011);
    List<Html> rows = new ArrayList<>();
    Table table = new Table("Robot", "Laps in a sortie", "A lap takes", "Secret wait", "On laps");
    for (Sensor sensor : plan.game().sensors()) {
      Device device = plan.site().sensor(sensor.name());
      List<Html> bars = new ArrayList<>();
      if (!(device instanceof Robot robot)) {
        bars.add(bar("out", 0, 3600 * HOURS));
      } else if (promise.sortiesOf(robot.name()).isPresent()) {
        Sorties rule = promise.sortiesOf(robot.name()).get();
        addSorties(bars, robot, rule, draws);
        table.add(
            robot.name(),
            range("" + rule.leastLaps(), "" + rule.mostLaps()),
            range(duration(rule.pace().shortestLap()), duration(rule.pace().longestLap())),
            "up to " + duration(rule.longestWait()),
            Figures.percent(rule.shareOnLaps()) + " of the time");
      }
      rows.add(
          Html.of(
              "<b>%s</b><div class=\"%s\">%s</div>",
              sensor.name(), SamplePatrols.colour(rows.size()), Html.join(bars)));
    }
    List<Html> hours =
        IntStream.rangeClosed(0, HOURS)
            .mapToObj(hour -> Html.of("<span>%d h</span>", hour))
            .toList();
    return Html.section(
        "night",
        "A sample night",
        Html.of(
            "<div class=\"timeline\" role=\"img\" aria-label=\"When each sensor watches\">%s<b></b><p>%s</p></div>\n",
            Html.join(rows), Html.join(hours)),
        Html.note(
            "A solid bar is a sortie, or a camera at work. A pale one is charging, and a gap is a"
                + " secret wait. This is an illustration, never the live draw."),
        plan.site().sensors(Robot.class).isEmpty() ? Html.NONE : table.html());
  }

  /** Detection against the length of the stay, and against an intruder who sees the robots. */
  Html stays() {
    Chart chart =
        new Chart(
            "Length of the stay (minutes)",
            Chart.Scale.FROM_ZERO,
            "Chance of detection (%)",
            Chart.Scale.FROM_ZERO);
    Chart.Line weakest = chart.line("Weakest spot");
    Chart.Line average = chart.line("Average spot");
    List<double[]> chances =
        Arrays.stream(STAYS)
            .parallel()
            .mapToObj(times -> promise.forStay(times * night.staySeconds()).chances())
            .toList();
    for (int k = 0; k < STAYS.length; k++) {
      DoubleSummaryStatistics all = watched(chances.get(k));
      weakest.add(STAYS[k] * night.staySeconds() / 60, 100 * all.getMin());
      average.add(STAYS[k] * night.staySeconds() / 60, 100 * all.getAverage());
    }
    chart.mark(night.staySeconds() / 60, 100 * plan.quality().worstWatched(), "Planned for");
    return Html.section(
        "stay",
        "If the intruder stays longer, or sees the robots",
        Html.paragraph(againstAWatcher()),
        chart.html(),
        Html.note(
            "These are lower bounds for this plan. One made for another stay would do better there."));
  }

  private String againstAWatcher() {
    double[] chances = promise.chancesWithoutRobots();
    long seen = findings.watched().filter(target -> chances[target] > 0).count();
    String opening = "An intruder who can see where the robots are waits until they are far away. ";
    if (seen == 0) {
      return opening + "Nothing is promised against him, since only robots watch this site.";
    }
    DoubleSummaryStatistics all = watched(chances);
    return opening
        + Figures.format(
            "Only the other sensors count against him: they give at least %s at the weakest spot"
                + " and %s on average, and reach %s of the spots. He must not see where cameras point.",
            findings.measure().promise(all.getMin()),
            findings.measure().promise(all.getAverage()),
            Figures.atLeast((double) seen / all.getCount()));
  }

  private void addSorties(List<Html> bars, Robot robot, Sorties rule, Draws draws) {
    for (double time = draws.waitOf(rule); time < 3600 * HOURS; time += draws.waitOf(rule)) {
      double out = robot.timetable(draws.sortie(plan, robot, bars.isEmpty(), 1)).seconds();
      double charging = out * rule.pace().restPerSecond();
      bars.add(bar("out", time, out));
      bars.add(bar("charging", time + out, charging));
      time += out + charging + rule.pace().leastRest();
    }
  }

  private DoubleSummaryStatistics watched(double[] chances) {
    return findings.watched().mapToDouble(target -> chances[target]).summaryStatistics();
  }

  private static Html bar(String style, double from, double seconds) {
    return Html.of(
        "<i class=\"%s\" style=\"left:%.2f%%;width:%.2f%%\"></i>",
        style, from / 36 / HOURS, seconds / 36 / HOURS);
  }

  private static String range(String least, String most) {
    return least.equals(most) ? least : least + " to " + most;
  }
}

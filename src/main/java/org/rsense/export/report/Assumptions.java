package org.rsense.export.report;

import static org.rsense.export.report.Figures.count;
import static org.rsense.input.Words.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.export.page.Html;
import org.rsense.export.page.Table;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.FieldGoal;
import org.rsense.site.Miss;
import org.rsense.site.Placed;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.VehicleModel;
import org.rsense.site.View;
import org.rsense.store.RouteTimes;
import org.rsense.store.SitePlan;

/** What must be true of the site and the sensors for the result to hold. */
final class Assumptions {
  private Assumptions() {}

  static Html html(Findings findings) {
    List<String> items = new ArrayList<>();
    if (findings.site().goal() instanceof FieldGoal field) {
      items.addAll(ofField(field));
    } else {
      items.addAll(ofDetection(findings, (Detect) findings.site().goal()));
    }
    items.add(
        findings.site().night().isPresent()
            ? "Every sensor works, and every robot charges as soon as it is back, at its stated rate."
            : "Every sensor works, and does its whole part in every cycle, with no time out to charge.");
    // A warning starts with a path, whose folders are no business of the page's readers.
    findings.site().warnings().forEach(warning -> items.add(warning.replaceFirst("^[^:]*/", "")));
    items.addAll(findings.sitePlan().survey().warnings());
    return Html.of(
        "<section id=\"assumptions\"><h3>Assumptions</h3>%s%s</section>\n",
        Html.list(items), sensors(findings).html());
  }

  private static List<String> ofDetection(Findings findings, Detect detect) {
    List<String> items = new ArrayList<>();
    items.add(
        findings.site().night().isPresent()
            ? "The intruder may know the plan and the clock, but sees neither the robots nor where the cameras point. The patrol has been running for some hours. A location counts once in a stay."
            : "The intruder may know the plan, but not this cycle's draw. One who watches a patrol start can guess its rest. A look counts anew in each cycle.");
    items.add(
        "Looks miss independently, at the chances below. Looks closer together than their stated"
            + " spacing would not, and would inflate the result.");
    int unseen = findings.unseen().size();
    detect
        .spacing()
        .ifPresent(
            spacing ->
                items.add(
                    Figures.format(
                        "The map is right. Sight is tested at spots %s m apart and %s m above the"
                            + " ground: %s, of which %s out of sight.",
                        number(spacing),
                        number(Detect.TARGET_HEIGHT),
                        count(findings.watched().count() + unseen, "spot"),
                        unseen == 0
                            ? "none is"
                            : Figures.format(unseen == 1 ? "%d is" : "%,d are", unseen))));
    return items;
  }

  private static List<String> ofField(FieldGoal field) {
    return List.of(
        field.learned()
            ? "The field goes on varying as it did in the past readings. In conditions that they"
                + " did not cover, errors will be larger than stated."
            : "The field is a Gaussian process with the given covariance.",
        "The field stands still during a cycle, and each cycle starts afresh.",
        field.noise() > 0
            ? "Each sample has an error of variance " + Figures.significant(field.noise(), 3) + "."
            : "Samples have no error beyond what the covariance includes.",
        "The figure is an average over the draws; a single cycle may do worse at some location.");
  }

  private static Table sensors(Findings findings) {
    boolean sees = !findings.measure().isField();
    Table table =
        sees
            ? new Table(
                "Sensor",
                findings.site().night().isPresent() ? "In each lap" : "In each cycle",
                "Range",
                "A look misses",
                "Looks apart")
            : new Table("Sensor", "In each cycle");
    for (var sensor : findings.sitePlan().game().sensors()) {
      Device device = findings.site().sensor(sensor.name());
      List<String> cells =
          new ArrayList<>(List.of(device.name(), work(findings.sitePlan(), device)));
      if (device instanceof Ptz ptz) {
        String range = number(ptz.camera().reach(ptz.zoom().most()), 1) + " m";
        cells.addAll(List.of(range, miss(ptz.miss()), "–"));
      } else if (sees) {
        View view = view(device).orElseThrow();
        cells.add(number(view.range(), 1) + " m");
        cells.addAll(List.of(miss(view.miss()), number(view.lookSpacing(), 2) + " m"));
      }
      table.add(cells.toArray(String[]::new));
    }
    return table;
  }

  private static String work(SitePlan plan, Device device) {
    if (device instanceof Robot robot) {
      String verb = robot instanceof Uav ? "flies" : robot instanceof Rover ? "drives" : "travels";
      double dwell = robot.motion().dwellSeconds();
      double seconds =
          plan.promise()
              .flatMap(promise -> promise.sortiesOf(robot.name()))
              .map(rule -> rule.pace().longestLap())
              .orElseGet(() -> RouteTimes.longest(plan, robot));
      String upTo = verb + " for up to " + number(seconds, 0) + " s";
      Optional<VehicleModel> vehicle = robot.motion().vehicle();
      if (vehicle.isPresent()) {
        return upTo
            + " on "
            + vehicle.get().type().key()
            + ", with a margin of "
            + number(100 * vehicle.get().margin(), 0)
            + "%";
      }
      return upTo
          + ", and up to "
          + number(robot.motion().budgetMeters(), 0)
          + " m"
          + (dwell > 0
              ? ", less "
                  + number(robot.motion().dwellMeters(), 1)
                  + " m for each "
                  + number(dwell)
                  + " s stop"
              : "");
    }
    return device instanceof Ptz ptz
        ? "takes " + count(ptz.presets(), "preset")
        : "put in " + count(((Placed) device).count(), "place");
  }

  private static Optional<View> view(Device device) {
    return device instanceof Robot robot ? robot.view() : ((Placed) device).view();
  }

  private static String miss(Miss miss) {
    String far = number(100 * miss.far(), 1) + "%";
    return miss.isConstant() ? far : number(100 * miss.near(), 1) + " to " + far;
  }
}

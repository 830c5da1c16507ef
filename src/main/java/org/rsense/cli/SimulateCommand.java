package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.sim.Conditions;
import org.rsense.sim.NightSimulation;
import org.rsense.sim.Simulation;
import org.rsense.site.Device;
import org.rsense.site.Site;
import org.rsense.solve.PlanOptions;
import org.rsense.store.AtomicFile;
import org.rsense.store.SitePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rsense simulate}: a learning intruder against the plan and its rivals. */
@Command(
    name = "simulate",
    description =
        "Runs the coordinator with simulated robots against an intruder who learns, and compares it"
            + " with the best fixed patrol and a random walk.",
    footer = {
      "",
      "With no --plan and no --time-limit, it plans for 3 s. --seed also seeds the simulation.",
      "",
      "Examples:",
      "  rsense simulate site.yaml --cycles 5000 --fail uav1:100-200",
      "  rsense simulate night.yaml --hours 1000 --trace night.csv"
    })
final class SimulateCommand implements Callable<Integer> {
  private static final Duration PLANNING_TIME = Duration.ofSeconds(3);
  private static final int USUAL_CYCLES = 1000;
  private static final int MOST_CYCLES = 100_000_000;
  private static final double USUAL_HOURS = 300;

  /** Round the clock, every look is kept. */
  private static final int MOST_HOURS = 10_000;

  private static final Pattern OUTAGE = Pattern.compile("(\\w+)(?::(\\d{1,9})(-(\\d{1,9})?)?)?");

  private static final List<String> NOT_ON_ROS =
      List.of(
          "--trace",
          "--json",
          "--fail",
          "--failure-rate",
          "--repair-cycles",
          "--endurance",
          "--recharge");

  @Spec private CommandSpec spec;
  @Mixin private SiteOrPlan input;

  @Option(names = "--cycles", paramLabel = "N", description = "How many to run (default: 1000).")
  private @Nullable Integer cyclesAsked;

  @Option(
      names = "--hours",
      paramLabel = "H",
      description = "How long to run, instead of --cycles (default round the clock: 300).")
  private @Nullable Double hoursAsked;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Round the clock, save every sortie and look as CSV.")
  private @Nullable Path trace;

  @Option(
      names = "--ros",
      description =
          "Patrol through the real node and its topics instead, on loopback only, with no intruder (default: 3 cycles, or 1 hour). With no ROS sourced, it sets one up from wheels.")
  private boolean ros;

  @Option(names = "--json", description = "Print JSON instead of a table.")
  private boolean json;

  @Option(
      names = "--fail",
      paramLabel = "NAME[:CYCLES]",
      description =
          "A sensor breaks down: uav1:5 in cycle 5, uav1:5-9 until cycle 9 ends, uav1:5- for good,"
              + " uav1 for good in cycle 1. May be repeated.")
  private List<String> outages = new ArrayList<>();

  @Option(
      names = "--failure-rate",
      paramLabel = "CHANCE",
      description = "Each sensor's chance of breaking down in a cycle (default: 0).")
  private double failureRate;

  @Option(
      names = "--repair-cycles",
      paramLabel = "N",
      description = "Whole cycles lost to a random breakdown or a flat battery (default: 3).")
  private int repairCycles = 3;

  @Option(
      names = "--endurance",
      paramLabel = "SECONDS",
      description = "How long a robot can be out on a full battery (default: for ever).")
  private double endurance = Double.POSITIVE_INFINITY;

  @Option(
      names = "--recharge",
      paramLabel = "SECONDS",
      description = "How long a flat battery takes to fill at the base (default: the endurance).")
  private @Nullable Double recharge;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    checkOptions();
    RosSimulation nodes = ros ? RosSimulation.find() : null;
    SitePlan plan =
        input.load(
            PlanOptions.defaults().withTimeLimit(PLANNING_TIME),
            Outputs.of(Stream.ofNullable(trace).toList()),
            err);
    if (nodes != null) {
      return nodes.run(plan, cyclesOnRos(plan.site()), out, err) ? 0 : 1;
    } else if (plan.site().night().isPresent()) {
      runRoundTheClock(plan, out, err);
    } else {
      runInCycles(plan, out, err);
    }
    if (json && out.checkError()) {
      err.println("rsense: the result could not be written to standard output; check the disk");
      return 1;
    }
    return 0;
  }

  private void runInCycles(SitePlan plan, PrintWriter out, PrintWriter err) {
    if (trace != null) {
      throw new InputException(
          input.file(),
          "--trace is for a site that is patrolled round the clock; give it detect.stay_seconds, or leave --trace out");
    }
    int cycles = cyclesAsked(plan.site(), USUAL_CYCLES);
    Simulation simulation = new Simulation(plan, conditions(plan.site(), cycles), input.seed());
    err.println("Looking for the best fixed patrol ...");
    Plan fixed = simulation.bestFixedPatrol();
    err.println("Simulating " + cycles + " cycles of each strategy ...");
    SimulationSummary summary = new SimulationSummary(plan, simulation.compare(fixed, cycles));
    if (json) {
      summary.printJson(out);
    } else {
      summary.printTable(out);
    }
  }

  private void runRoundTheClock(SitePlan plan, PrintWriter out, PrintWriter err) {
    Site site = plan.site();
    if (Double.isFinite(endurance) || recharge != null) {
      throw new InputException(
          input.file(),
          "round the clock, batteries are the site's; set a robot's endurance_seconds and recharge_seconds there, and leave --endurance and --recharge out");
    }
    double hours = hoursAsked(site, USUAL_HOURS);
    double least = NightSimulation.leastHours(site);
    if (hours < least || hours > MOST_HOURS) {
      throw new InputException(
          input.file(),
          "a run of "
              + Words.number(hours, 3)
              + " hours is of no use here; give --hours from "
              + Words.number(least)
              + " to "
              + MOST_HOURS);
    }
    NightSimulation simulation =
        new NightSimulation(plan, conditions(site, cyclesIn(hours, site)), input.seed());
    err.println("Looking for the best fixed loop ...");
    SitePlan loop = simulation.bestFixedLoop();
    err.println("Simulating " + Words.number(hours, 1) + " hours of each strategy ...");
    NightSimulation.Result result = simulation.compare(loop, hours);
    if (trace != null) {
      AtomicFile.write(trace, result.trace()::write);
    }
    NightSummary summary = new NightSummary(plan, result);
    if (json) {
      summary.printJson(out);
    } else {
      summary.printTable(out);
    }
  }

  /** Round the clock, the node counts hours as its cycles. */
  private int cyclesOnRos(Site site) {
    return site.night().isPresent()
        ? (int) Math.ceil(hoursAsked(site, 1))
        : cyclesAsked(site, RosSimulation.USUAL_CYCLES);
  }

  private int cyclesAsked(Site site, int usual) {
    return hoursAsked != null
        ? cyclesIn(hoursAsked, site)
        : Objects.requireNonNullElse(cyclesAsked, usual);
  }

  private double hoursAsked(Site site, double usual) {
    return cyclesAsked != null
        ? cyclesAsked * site.cycleSeconds() / 3600
        : Objects.requireNonNullElse(hoursAsked, usual);
  }

  private static int cyclesIn(double hours, Site site) {
    return (int) Math.min(MOST_CYCLES, Math.ceil(3600 * hours / site.cycleSeconds()));
  }

  /** All that can be refused before the planning. */
  private void checkOptions() {
    for (String option : ros ? NOT_ON_ROS : List.<String>of()) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " does not go with --ros; leave one of them out");
      }
    }
    if (ros && input.isPlan()) {
      throw new InputException(
          input.file(), "the node needs the site file; give that, and this one with --plan");
    }
    if (cyclesAsked != null && hoursAsked != null) {
      throw new InputException("give --cycles or --hours, not both");
    } else if (cyclesAsked != null) {
      require(
          cyclesAsked >= 1 && cyclesAsked <= MOST_CYCLES,
          "--cycles",
          cyclesAsked,
          "1 to " + MOST_CYCLES);
    } else if (hoursAsked != null) {
      require(
          hoursAsked > 0 && hoursAsked <= MOST_HOURS,
          "--hours",
          hoursAsked,
          "a positive number up to " + MOST_HOURS);
    }
    require(failureRate >= 0 && failureRate <= 1, "--failure-rate", failureRate, "0 to 1");
    require(repairCycles >= 0, "--repair-cycles", repairCycles, "0 or more");
    require(endurance > 0, "--endurance", endurance, "a positive number of seconds");
    require(rechargeSeconds() > 0, "--recharge", rechargeSeconds(), "a positive number of seconds");
    outages.forEach(text -> outage(text, Objects.requireNonNullElse(cyclesAsked, MOST_CYCLES)));
  }

  private double rechargeSeconds() {
    return recharge != null ? recharge : endurance;
  }

  private Conditions conditions(Site site, int cycles) {
    List<Conditions.Outage> planned = outages.stream().map(text -> outage(text, cycles)).toList();
    planned.forEach(outage -> requireSensor(site, outage.sensor()));
    return new Conditions(endurance, rechargeSeconds(), failureRate, repairCycles, planned);
  }

  private static Conditions.Outage outage(String text, int cycles) {
    Matcher parts = OUTAGE.matcher(text);
    if (parts.matches()) {
      long first = parts.group(2) == null ? 1 : Long.parseLong(parts.group(2));
      boolean oneCycle = parts.group(2) != null && parts.group(3) == null;
      long last =
          oneCycle ? first : parts.group(4) == null ? cycles : Long.parseLong(parts.group(4));
      if (first >= 1 && first <= last && first <= cycles) {
        return new Conditions.Outage(parts.group(1), first, last);
      }
    }
    throw new InputException(
        "--fail is '"
            + Words.cut(text)
            + "'; give a sensor and its cycles, from 1 to "
            + cycles
            + ", such as uav1:5-9");
  }

  private void requireSensor(Site site, String name) {
    List<String> names = site.sensors().stream().map(Device::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          input.file(),
          "--fail names '" + name + "', but the sensors are " + String.join(", ", names));
    }
  }

  private static void require(boolean holds, String option, Number value, String wanted) {
    if (!holds) {
      throw new InputException(option + " is " + value + "; give " + wanted);
    }
  }
}

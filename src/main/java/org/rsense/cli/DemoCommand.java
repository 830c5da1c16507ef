package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rsense.export.report.Report;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.sim.Conditions;
import org.rsense.sim.NightSimulation;
import org.rsense.sim.Simulation;
import org.rsense.site.Site;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.store.AtomicFile;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rsense demo}: the whole product on the bundled site. */
@Command(
    name = "demo",
    description =
        "Plans a bundled town, patrols it with simulated robots through the real coordinator, and"
            + " writes the report. Then it does the same round the clock.",
    footer = {
      "",
      "With no --time-limit, each plan takes 5 s.",
      "",
      "Example:",
      "  rsense demo --ros"
    })
final class DemoCommand implements Callable<Integer> {
  private static final Duration PLANNING_TIME = Duration.ofSeconds(5);
  private static final int INTRUDER_CYCLES = 2000;
  private static final double INTRUDER_HOURS = 200;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Where to put the site, the plan and the report (default: rsense-demo).")
  private Path folder = Path.of("rsense-demo");

  @Option(
      names = "--ros",
      description =
          "Patrol through the real node and its topics, on loopback only. With no ROS sourced, it"
              + " sets one up from wheels.")
  private boolean ros;

  @Mixin private Planning planning;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    RosSimulation nodes = ros ? RosSimulation.find() : null;
    Path planFile = folder.resolve("plan.json");
    Path report = folder.resolve("report.html");
    Path nightPlan = folder.resolve("night-plan.json");
    Path nightReport = folder.resolve("night-report.html");
    Outputs outputs = Outputs.of(List.of(planFile, report, nightPlan, nightReport));
    Path siteFile = DemoSite.copyTo(folder, err);

    SitePlan plan = plan(Inputs.site(siteFile, outputs, err), err);
    SitePlanFile.write(planFile, plan);
    out.println("== The plan");
    PlanSummary.print(out, plan);

    out.println();
    if (nodes != null) {
      out.println("== On ROS, with simulated robots");
      if (!nodes.run(plan, plan.promise().isPresent() ? 1 : RosSimulation.USUAL_CYCLES, out, err)) {
        return 1;
      }
      out.println();
    }
    if (plan.promise().isPresent()) {
      showNight(plan, report, out);
    } else {
      showCycles(plan, report, out);
    }
    // Whoever has edited the site is trying out one of their own.
    boolean showsBoth = DemoSite.isAsBundled(siteFile);
    if (showsBoth) {
      out.println();
      SitePlan night = plan(Inputs.site(folder.resolve(DemoSite.NIGHT), outputs, err), err);
      SitePlanFile.write(nightPlan, night);
      if (night.promise().isEmpty()) {
        throw new InputException(
            folder.resolve(DemoSite.NIGHT),
            "it has no detect.stay_seconds; remove the file to get the bundled one back");
      }
      showNight(night, nightReport, out);
    }
    out.println();
    out.println("Open the report: " + report.toAbsolutePath());
    if (showsBoth) {
      out.println("And the night's: " + nightReport.toAbsolutePath());
    }
    out.println("The site file to start your own from: " + siteFile);
    return 0;
  }

  private void showCycles(SitePlan plan, Path report, PrintWriter out) {
    if (!ros) {
      out.println("== Some cycles, with simulated robots");
      DemoCycles.print(out, plan, planning.seed());
      out.println();
    }
    out.println("== What it buys");
    Simulation simulation = new Simulation(plan, Conditions.IDEAL, planning.seed());
    Plan fixed = simulation.bestFixedPatrol();
    new SimulationSummary(plan, simulation.compare(fixed, INTRUDER_CYCLES)).printTable(out);
    AtomicFile.write(report, new Report(plan, fixed).html("The demo town"));
  }

  private void showNight(SitePlan plan, Path report, PrintWriter out) {
    out.println("== Round the clock, with batteries, against an intruder who owns a watch");
    NightSimulation simulation = new NightSimulation(plan, Conditions.IDEAL, planning.seed());
    SitePlan loop = simulation.bestFixedLoop();
    new NightSummary(plan, simulation.compare(loop, INTRUDER_HOURS)).printTable(out);
    AtomicFile.write(report, new Report(plan, loop.plan()).html("The demo town at night"));
  }

  private SitePlan plan(Site site, PrintWriter err) {
    Survey survey = Inputs.survey(site, err);
    PlanOptions options = PlanOptions.defaults().withTimeLimit(PLANNING_TIME);
    return planning.solve(survey, Optional.empty(), options, err);
  }
}

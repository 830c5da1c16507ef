package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rsense.export.report.Report;
import org.rsense.game.Plan;
import org.rsense.sim.Conditions;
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
            + " writes the report.",
    footer = {"", "With no --time-limit, it plans for 5 s.", "", "Example:", "  rsense demo --ros"})
final class DemoCommand implements Callable<Integer> {
  private static final Duration PLANNING_TIME = Duration.ofSeconds(5);
  private static final int INTRUDER_CYCLES = 2000;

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
    RosDemo nodes = ros ? RosDemo.find() : null;
    Path planFile = folder.resolve("plan.json");
    Path report = folder.resolve("report.html");
    Outputs outputs = Outputs.of(List.of(planFile, report));
    Path siteFile = DemoSite.copyTo(folder, err);

    SitePlan plan = plan(Inputs.site(siteFile, outputs, err), err);
    SitePlanFile.write(planFile, plan);
    out.println("== The plan");
    PlanSummary.print(out, plan);

    out.println();
    if (nodes == null) {
      out.println("== Some cycles, with simulated robots");
      DemoCycles.print(out, plan, planning.seed());
    } else {
      out.println("== Some cycles on ROS, with simulated robots");
      if (!nodes.run(siteFile, planFile, out, err)) {
        return 1;
      }
    }

    out.println();
    out.println("== What it buys");
    Simulation simulation = new Simulation(plan, Conditions.IDEAL, planning.seed());
    Plan fixed = simulation.bestFixedPatrol();
    new SimulationSummary(plan, simulation.compare(fixed, INTRUDER_CYCLES)).printTable(out);

    AtomicFile.write(report, new Report(plan, fixed).html("The demo town"));
    out.println();
    out.println("Open the report: " + report.toAbsolutePath());
    out.println("The site file to start your own from: " + siteFile);
    return 0;
  }

  private SitePlan plan(Site site, PrintWriter err) {
    Survey survey = Inputs.survey(site, err);
    PlanOptions options = PlanOptions.defaults().withTimeLimit(PLANNING_TIME);
    return planning.solve(survey, Optional.empty(), options, err);
  }
}

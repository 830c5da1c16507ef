package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.rsense.export.report.Report;
import org.rsense.solve.PlanOptions;
import org.rsense.store.AtomicFile;
import org.rsense.store.SitePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rsense report}: a plan as one page for whoever runs the site. */
@Command(
    name = "report",
    description = "Explains a site's plan on one HTML page that works offline and in print.",
    footer = {
      "",
      "With no --plan and no --time-limit, it solves for up to 30 s.",
      "",
      "Example:",
      "  rsense report site.yaml --plan plan.json -o report.html --what-if"
    })
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE",
      description = "Where to save the page (default: ${DEFAULT-VALUE}).")
  private Path output = Path.of("report.html");

  @Mixin private SiteOrPlan source;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The page's heading (default: the name of the site's file).")
  private String title = "";

  @Option(
      names = "--what-if",
      description =
          "Also plan with more sensors, fewer, longer budgets, the hardest spots given up, and for"
              + " the average case.")
  private boolean whatIf;

  @Option(
      names = "--what-if-time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      defaultValue = "5",
      description = "Time for each of those plans (default: ${DEFAULT-VALUE}).")
  private Duration whatIfTimeLimit;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    SitePlan plan = source.load(PlanOptions.defaults(), Outputs.of(List.of(output)), err);
    Report report = Report.of(plan, err::println);
    String heading = title.isBlank() ? Inputs.titleOf(source.file()) : title;
    if (whatIf) {
      report.addWhatIf(
          PlanOptions.defaults().withSeed(source.seed()).withTimeLimit(whatIfTimeLimit),
          err::println);
    }
    AtomicFile.write(output, report.html(heading));
    spec.commandLine().getOut().println("Saved the report in " + output + ".");
  }
}

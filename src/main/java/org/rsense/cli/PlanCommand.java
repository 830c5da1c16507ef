package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Point;
import org.rsense.site.Target;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.store.GameFile;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rsense plan}: from a site or a game to a checked plan. */
@Command(
    name = "plan",
    description = "Computes the distribution over patrols that protects the weakest spot best.",
    footer = {
      "",
      "Ctrl-C saves the best plan so far.",
      "",
      "Example:",
      "  rsense plan site.yaml -o plan.json --time-limit 10"
    })
final class PlanCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SITE|GAME",
      description = "A site file (YAML) or a game file (JSON, or gzipped).")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PLAN",
      description = "Where to save the plan.")
  private Path output;

  @Option(names = "--game", paramLabel = "FILE", description = "Also write the game.")
  private @Nullable Path gameOutput;

  @Mixin private Planning planning;
  @Mixin private SolverFlags flags;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PlanOptions options = flags.options();
    planning.check();
    Outputs.check(output, input, gameOutput);
    if (gameOutput != null) {
      Outputs.check(gameOutput, input);
    }
    if (GameFile.isGameOrPlan(input)) {
      Game game = GameFile.read(input);
      solve(
          game,
          List.of(),
          options,
          plan -> {
            GameFile.writePlan(output, game, plan);
            PlanSummary.print(out, game, plan);
          });
    } else {
      Survey survey = Planning.survey(Planning.readSite(input, err), err);
      solve(
          survey.game(),
          survey.targets().stream().map(Target::point).toList(),
          options,
          plan -> {
            SitePlan checked = SitePlan.of(survey, plan);
            SitePlanFile.write(output, checked);
            PlanSummary.print(out, checked);
          });
    }
  }

  private void solve(
      Game game, List<Point> targetPoints, PlanOptions options, Consumer<Plan> save) {
    if (gameOutput != null) {
      GameFile.write(gameOutput, game, targetPoints);
    }
    try (Interrupt interrupt = new Interrupt()) {
      PrintWriter err = spec.commandLine().getErr();
      save.accept(
          planning.solve(
              input,
              game,
              flags.withOracle(options, game).withStopSignal(interrupt::requested),
              err));
      spec.commandLine().getOut().println("Saved the plan in " + output + ".");
      interrupt.succeeded();
    }
  }
}

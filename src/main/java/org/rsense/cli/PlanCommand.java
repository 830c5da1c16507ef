package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Plan;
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
import picocli.CommandLine.Spec;

/** {@code rsense plan}: from a site or a game to a checked plan. */
@Command(
    name = "plan",
    description = "Computes the distribution over patrols that protects the weakest spot best.",
    footer = {
      "",
      "With no --time-limit, it solves for up to 30 s, unless --rounds or --algorithm paper fixes the rounds.",
      "Ctrl-C saves the best plan so far.",
      "",
      "Example:",
      "  rsense plan site.yaml -o plan.json --time-limit 10"
    })
final class PlanCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private SiteOrGame input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PLAN",
      description = "Where to save the plan.")
  private Path output;

  @Option(names = "--game", paramLabel = "FILE", description = "Also write the game.")
  private @Nullable Path gameOutput;

  @Option(
      names = "--from",
      paramLabel = "PLAN",
      description = "Go on from this plan, also after an edit of the site. It may be the output.")
  private @Nullable Path earlierFile;

  @Mixin private Planning planning;
  @Mixin private SolverFlags flags;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PlanOptions options = flags.options(earlierFile != null);
    Outputs outputs =
        Outputs.of(gameOutput == null ? List.of(output) : List.of(output, gameOutput));
    if (gameOutput != null && earlierFile != null) {
      Outputs.of(List.of(gameOutput)).spare(earlierFile);
    }
    SiteOrGame.Loaded loaded = input.load(outputs, err);
    Game game = loaded.game();
    if (gameOutput != null) {
      List<Target> targets = loaded.survey().map(Survey::targets).orElse(List.of());
      GameFile.write(gameOutput, game, targets.stream().map(Target::point).toList());
    }
    try (Interrupt interrupt = new Interrupt()) {
      options = flags.withOracle(options, game).withStopSignal(interrupt::requested);
      if (loaded.survey().isPresent()) {
        planSite(loaded.survey().get(), options, out, err);
      } else {
        planGame(game, options, out, err);
      }
      out.println("Saved the plan in " + output + ".");
      interrupt.succeeded();
    }
  }

  private void planSite(Survey survey, PlanOptions options, PrintWriter out, PrintWriter err) {
    Optional<SitePlan> earlier = Optional.ofNullable(earlierFile).map(SitePlanFile::read);
    PlanOptions alike =
        earlier.map(old -> flags.withLambdaOr(old.quality().lambda(), options)).orElse(options);
    SitePlan plan = planning.solve(survey, earlier, alike, err);
    SitePlanFile.write(output, plan);
    PlanSummary.print(out, plan);
  }

  private void planGame(Game game, PlanOptions options, PrintWriter out, PrintWriter err) {
    PlanOptions goingOn =
        Optional.ofNullable(earlierFile)
            .map(file -> GameFile.readEarlierPlan(file, game))
            .map(old -> flags.withLambdaOr(old.lambda(), options).withStart(old.patrols()))
            .orElse(options);
    Plan plan = planning.solve(input.file(), game, goingOn, err);
    GameFile.writePlan(output, game, plan);
    PlanSummary.print(out, game, plan);
  }
}

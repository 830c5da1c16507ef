package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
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

  @Mixin private Planning planning;
  @Mixin private SolverFlags flags;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PlanOptions options = flags.options();
    Outputs outputs =
        Outputs.of(gameOutput == null ? List.of(output) : List.of(output, gameOutput));
    SiteOrGame.Loaded loaded = input.load(outputs, err);
    Game game = loaded.game();
    if (gameOutput != null) {
      List<Target> targets = loaded.survey().map(Survey::targets).orElse(List.of());
      GameFile.write(gameOutput, game, targets.stream().map(Target::point).toList());
    }
    try (Interrupt interrupt = new Interrupt()) {
      options = flags.withOracle(options, game).withStopSignal(interrupt::requested);
      save(loaded, planning.solve(input.file(), game, options, err), out);
      interrupt.succeeded();
    }
  }

  private void save(SiteOrGame.Loaded loaded, Plan plan, PrintWriter out) {
    if (loaded.survey().isPresent()) {
      SitePlan checked = SitePlan.of(loaded.survey().get(), plan);
      SitePlanFile.write(output, checked);
      PlanSummary.print(out, checked);
    } else {
      GameFile.writePlan(output, loaded.game(), plan);
      PlanSummary.print(out, loaded.game(), plan);
    }
    out.println("Saved the plan in " + output + ".");
  }
}

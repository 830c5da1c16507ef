package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rsense.export.experiments.Experiment;
import org.rsense.export.experiments.Result;
import org.rsense.export.experiments.ResultFolder;
import org.rsense.export.experiments.Setup;
import org.rsense.game.Game;
import org.rsense.input.InputException;
import org.rsense.solve.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code rsense experiments}: the paper's evaluation, on any game or site. */
@Command(
    name = "experiments",
    description = "Reruns the paper's experiments on a site or a game, with tables and charts.",
    footer = {"", "Example:", "  rsense experiments site.yaml -o results --only sensors,tradeoff"})
final class ExperimentsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Mixin private SiteOrGame input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where to save index.html, and a CSV file for each experiment.")
  private Path output;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Some of ${COMPLETION-CANDIDATES} (default: all that apply).")
  private List<Experiment> only = new ArrayList<>();

  @Option(
      names = "--sensors",
      split = ",",
      paramLabel = "N",
      description = "The numbers of sensors that 'sensors' and 'time' try.")
  private List<Integer> counts = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      defaultValue = "3",
      description = "Time for each plan (default: ${DEFAULT-VALUE}).")
  private Duration timeLimit;

  @Option(
      names = "--cap",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      defaultValue = "30",
      description = "Give up a run of 'gap' or 'time' after this long (default: ${DEFAULT-VALUE}).")
  private Duration cap;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the searches (default: 0).")
  private long seed;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    ResultFolder folder = new ResultFolder(output, Inputs.titleOf(input.file()));
    Setup setup = setUp(outputsIn(folder), spec.commandLine().getErr());
    for (Experiment experiment : chosen(setup.game())) {
      Result result = run(experiment, setup);
      folder.add(result);
      out.println(result.text());
    }
    out.println("Saved the charts in " + folder.page() + ", and the tables beside it.");
  }

  private Outputs outputsIn(ResultFolder folder) {
    List<Path> files = new ArrayList<>(List.of(folder.page()));
    wanted().map(folder::table).forEach(files::add);
    return Outputs.of(files);
  }

  /** In the paper's order. */
  private Stream<Experiment> wanted() {
    return Arrays.stream(Experiment.values()).filter(each -> only.isEmpty() || only.contains(each));
  }

  private Setup setUp(Outputs outputs, PrintWriter err) {
    SiteOrGame.Loaded loaded = input.load(outputs, err);
    if (loaded.survey().flatMap(survey -> survey.site().night()).isPresent()) {
      throw new InputException(
          input.file(),
          "the paper's experiments are for common cycles; remove detect.stay_seconds to run them");
    }
    Game game = loaded.game();
    for (int count : counts) {
      if (count < 1 || count > game.locations().size()) {
        throw new InputException(
            "--sensors has %d; give numbers from 1 to %d, the number of locations"
                .formatted(count, game.locations().size()));
      }
    }
    PlanOptions options = PlanOptions.defaults().withSeed(seed).withTimeLimit(timeLimit);
    return new Setup(game, loaded.survey(), options, cap, counts, err::println);
  }

  private List<Experiment> chosen(Game game) {
    for (Experiment experiment : only) {
      if (!experiment.appliesTo(game)) {
        throw new InputException(
            input.file(),
            "it has no robot, which '" + experiment + "' needs; leave that out of --only");
      }
    }
    return wanted().filter(each -> each.appliesTo(game)).toList();
  }

  private Result run(Experiment experiment, Setup setup) {
    try {
      return experiment.run(setup);
    } catch (IllegalArgumentException e) {
      throw new InputException(input.file(), String.valueOf(e.getMessage()));
    }
  }
}

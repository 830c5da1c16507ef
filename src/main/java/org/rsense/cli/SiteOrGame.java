package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.rsense.game.Game;
import org.rsense.site.survey.Survey;
import org.rsense.store.GameFile;
import picocli.CommandLine.Parameters;

/** The argument of a command that works on a game, stored or surveyed from a site. */
final class SiteOrGame {
  /** A game, and the survey that made it if it is a site's. */
  record Loaded(Game game, Optional<Survey> survey) {}

  @Parameters(
      paramLabel = "SITE|GAME",
      description = "A site file (YAML) or a game file (JSON, or gzipped).")
  private Path file = Path.of("");

  Path file() {
    return file;
  }

  Loaded load(Outputs outputs, PrintWriter err) {
    outputs.spare(file);
    if (GameFile.isGameOrPlan(file)) {
      return new Loaded(GameFile.read(file), Optional.empty());
    }
    Survey survey = Inputs.survey(Inputs.site(file, outputs, err), err);
    return new Loaded(survey.game(), Optional.of(survey));
  }
}

package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.site.Site;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.store.GameFile;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that works on a site's plan, stored or made on the spot. */
final class SiteOrPlan {
  @Parameters(
      index = "0",
      paramLabel = "SITE",
      description = "A site file, or a plan made from one.")
  private Path file = Path.of("");

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description = "Use this plan of the site instead of planning.")
  private @Nullable Path planFile;

  @Mixin private Planning planning = new Planning();

  Path file() {
    return file;
  }

  boolean isPlan() {
    return GameFile.isGameOrPlan(file);
  }

  long seed() {
    return planning.seed();
  }

  /**
   * The plan, with warnings and progress on {@code err}. If it has to plan, a time limit in the
   * options holds unless the user gave one.
   */
  SitePlan load(PlanOptions options, Outputs outputs, PrintWriter err) {
    outputs.spare(file);
    if (planFile != null) {
      outputs.spare(planFile);
    }
    if (isPlan()) {
      if (planFile != null) {
        throw new InputException(
            file, "this is no site file; give a site with --plan, or a plan alone");
      }
      return SitePlanFile.read(file);
    }
    Site site = Inputs.site(file, outputs, err);
    if (planFile == null) {
      Survey survey = Inputs.survey(site, err);
      return planning.solve(survey, Optional.empty(), options, err);
    }
    SitePlan stored = SitePlanFile.read(planFile);
    if (!stored.fits(site)) {
      throw new InputException(
          planFile,
          stored
                  .hazardMissedIn(site)
                  .map(
                      fault ->
                          "it is of a release that missed a hazard in the maps (" + fault + ")")
                  .orElse("it is not a plan of " + file + " as that is now")
              + "; run 'rsense plan' again, or leave out --plan");
    }
    SitePlan fitted = stored.withSite(site);
    fitted.survey().warnings().forEach(warning -> err.println("Warning: " + warning));
    return fitted;
  }
}

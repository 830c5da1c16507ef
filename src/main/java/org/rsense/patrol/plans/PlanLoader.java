package org.rsense.patrol.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rsense.game.StopReason;
import org.rsense.input.InputException;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;
import org.rsense.store.SitePlanFile;

/** Finds the plan for a site file as it is now: a saved one if it fits, or else a new one. */
record PlanLoader(Path siteFile, Optional<Path> planFile, Consumer<String> progress)
    implements PlanSource {
  @Override
  public Loaded load(PlanOptions options, Optional<SitePlan> running) {
    Site site = SiteFile.read(siteFile);
    site.warnings().forEach(progress);
    List<String> problems = new ArrayList<>();
    Optional<SitePlan> saved = planFile.filter(Files::exists).flatMap(file -> read(file, problems));
    if (saved.isPresent() && saved.get().fits(site)) {
      progress.accept("Loaded the plan " + planFile.orElseThrow());
      return new Loaded(saved.get().withSite(site), problems);
    }
    // Whoever made the last plan chose its lambda, and an edit of the site should not undo that.
    PlanOptions alike =
        saved
            .or(() -> running)
            .map(old -> options.withLambda(old.quality().lambda()))
            .orElse(options);
    SitePlan plan =
        running
            .filter(old -> old.fits(site))
            .map(old -> old.withSite(site))
            .orElseGet(() -> plan(site, alike));
    if (plan.evidence().stopReason() != StopReason.INTERRUPTED) {
      planFile.ifPresent(file -> save(file, plan, problems));
    }
    return new Loaded(plan, problems);
  }

  private SitePlan plan(Site site, PlanOptions options) {
    progress.accept("Planning " + siteFile);
    Survey survey = Survey.of(site, progress);
    survey.warnings().forEach(progress);
    try {
      return SitePlan.of(survey, Planner.plan(survey.game(), options));
    } catch (IllegalArgumentException e) {
      throw new InputException(siteFile, String.valueOf(e.getMessage()));
    }
  }

  private Optional<SitePlan> read(Path file, List<String> problems) {
    try {
      return Optional.of(SitePlanFile.read(file));
    } catch (InputException damage) {
      problems.add("the plan file was replaced (" + damage.getMessage() + "); " + keepCopy(file));
      return Optional.empty();
    }
  }

  /** The file may be something else that was named by mistake, so it is never just overwritten. */
  private String keepCopy(Path file) {
    Path copy = file.resolveSibling(file.getFileName() + ".damaged");
    try {
      if (!Files.isRegularFile(file) || Files.isSameFile(file, siteFile)) {
        throw new InputException(file, "this cannot be the plan's file; name another");
      }
      Files.move(file, copy, StandardCopyOption.ATOMIC_MOVE);
      return "the old one is now " + copy;
    } catch (IOException e) {
      return "no copy could be kept";
    }
  }

  private void save(Path file, SitePlan plan, List<String> problems) {
    try {
      SitePlanFile.write(file, plan);
      progress.accept("Saved the plan as " + file);
    } catch (InputException e) {
      problems.add("the plan runs, but is not saved: " + e.getMessage());
    }
  }
}

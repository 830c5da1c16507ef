package org.rsense.patrol.plans;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rsense.game.StopReason;
import org.rsense.input.Words;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.store.RouteTimes;
import org.rsense.store.SitePlan;

/** Finds the plan for a site file as it is now: a saved one if it fits, or else a new one. */
final class PlanLoader implements PlanSource {
  private final Path siteFile;
  private final Optional<PlanFile> planFile;
  private final Consumer<String> progress;

  PlanLoader(Path siteFile, Optional<Path> planFile, Consumer<String> progress) {
    this.siteFile = siteFile;
    this.planFile = planFile.map(file -> new PlanFile(file, siteFile, progress));
    this.progress = progress;
  }

  @Override
  public synchronized Loaded load(PlanOptions options, Optional<SitePlan> running) {
    Site site = SiteFile.read(siteFile);
    site.warnings().forEach(progress);
    List<String> problems = new ArrayList<>();
    Optional<SitePlan> saved = planFile.flatMap(file -> file.read(problems));
    if (saved.isPresent() && saved.get().fits(site)) {
      progress.accept("Loaded the plan " + planFile.orElseThrow().path());
      return new Loaded(fitted(saved.get(), site), problems);
    }
    saved
        .flatMap(old -> old.hazardMissedIn(site))
        .map(fault -> "The saved plan is of a release that missed a hazard in the maps: " + fault)
        .ifPresent(progress);
    SitePlan plan =
        running
            .filter(old -> old.fits(site))
            .map(old -> fitted(old, site))
            .orElseGet(() -> plan(site, saved.or(() -> running), options));
    if (plan.evidence().stopReason() != StopReason.INTERRUPTED) {
      planFile.ifPresent(file -> file.save(plan, problems));
    }
    return new Loaded(plan, problems);
  }

  @Override
  public synchronized Optional<Loaded> keep(SitePlan better, BooleanSupplier givenUp) {
    if (givenUp.getAsBoolean()) {
      return Optional.empty();
    }
    if (planFile.filter(PlanFile::isSomebodyElses).isPresent()) {
      progress.accept("Somebody else has written the plan file; call ~/replan to run their plan");
      return Optional.empty();
    }
    progress.accept(
        "The plan's worst case is now "
            + Words.promise(better.quality().worstWatched())
            + (Improvement.isDue(better) ? "; the search goes on" : "; the search has converged"));
    List<String> problems = new ArrayList<>();
    planFile.ifPresent(file -> file.save(better, problems));
    return Optional.of(new Loaded(better, problems));
  }

  private SitePlan fitted(SitePlan plan, Site site) {
    SitePlan fitted = plan.withSite(site);
    fitted.survey().warnings().forEach(progress);
    RouteTimes.warnings(fitted).forEach(progress);
    return fitted;
  }

  private SitePlan plan(Site site, Optional<SitePlan> earlier, PlanOptions options) {
    progress.accept("Planning " + siteFile + (earlier.isPresent() ? " from its last plan" : ""));
    Survey survey = Survey.of(site, progress);
    survey.warnings().forEach(progress);
    // Whoever made the last plan chose its lambda, and an edit of the site should not undo that.
    PlanOptions alike =
        earlier.map(old -> options.withLambda(old.quality().lambda())).orElse(options);
    SitePlan plan = SitePlanner.plan(survey, earlier, alike).asNodesOwn();
    RouteTimes.warnings(plan).forEach(progress);
    return plan;
  }
}

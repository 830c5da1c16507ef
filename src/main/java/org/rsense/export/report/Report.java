package org.rsense.export.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rsense.export.page.Html;
import org.rsense.export.page.Page;
import org.rsense.game.Plan;
import org.rsense.patrol.plans.FixedLoop;
import org.rsense.site.Detect;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

/** One self-contained page about a plan. */
public final class Report {
  private static final Duration FIXED_PATROL_TIME = Duration.ofSeconds(3);

  private final Findings findings;
  private final List<Html> sections = new ArrayList<>();

  /** Reports a plan beside {@code fixed}, the best fixed patrol of the same game. */
  public Report(SitePlan plan, Plan fixed) {
    findings = new Findings(plan);
    sections.add(new Headline(findings, fixed).html());
    sections.add(Assumptions.html(findings));
    if (plan.site().goal() instanceof Detect detect) {
      DetectionMaps maps = new DetectionMaps(findings);
      sections.addAll(List.of(maps.coverage(), maps.strategies()));
      if (plan.promise().isPresent()) {
        NightSections night = new NightSections(findings);
        sections.addAll(List.of(night.timeline(), night.stays()));
      }
      sections.add(ZoneTable.html(findings, detect));
    } else {
      FieldMaps maps = new FieldMaps(findings);
      sections.addAll(List.of(maps.coverage(), maps.strategies()));
    }
    sections.add(Convergence.html(findings));
  }

  /** Reports a plan, after a few seconds' search for the best fixed patrol. */
  public static Report of(SitePlan plan, Consumer<String> progress) {
    progress.accept("Looking for the best fixed patrol ...");
    PlanOptions options =
        PlanOptions.defaults()
            .withAlgorithm(Algorithm.SATURATE)
            .withTimeLimit(FIXED_PATROL_TIME)
            .withSeed(1);
    return new Report(
        plan,
        plan.promise().isPresent()
            ? FixedLoop.beside(plan, options).plan()
            : Planner.plan(plan.game(), options));
  }

  /** Adds the what-if section, which plans about ten times, and three more for each sensor. */
  public void addWhatIf(PlanOptions options, Consumer<String> progress) {
    sections.add(new WhatIf(findings, options, progress).html());
  }

  /** The page. */
  public String html(String title) {
    return Page.of("Patrol report", title, sections);
  }
}

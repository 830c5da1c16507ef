package org.rsense.export.report;

import static org.rsense.export.report.Figures.atLeast;
import static org.rsense.export.report.Figures.atMost;
import static org.rsense.export.report.Figures.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rsense.export.page.Html;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.input.Words;
import org.rsense.night.Promise;
import org.rsense.site.Detect;
import org.rsense.site.Target;
import org.rsense.store.SitePlan;

/** The result with its conditions, beside the best fixed patrol's and the bound. */
final class Headline {
  /** A bound above this is too near to perfection to earn a tile. */
  private static final double TELLING_BOUND = 0.95;

  /** A fixed patrol that protects better by less than this is as good as the plan. */
  private static final double CLEARLY_BETTER = 0.005;

  private static final String TILE = "<div><b>%s</b>%s</div>";

  private final Findings findings;
  private final Measure measure;
  private final Quality quality;
  private final Outlook outlook;
  private final double[] fixedPayoffs;
  private final String cycle;

  Headline(Findings findings, Plan fixed) {
    this.findings = findings;
    this.measure = findings.measure();
    this.quality = findings.plan().quality();
    this.outlook = new Outlook(findings.plan(), measure);
    this.fixedPayoffs = payoffsOfBestFixed(findings, fixed);
    this.cycle = Figures.lasting(findings.site().cycleSeconds()) + " cycle";
  }

  Html html() {
    return Html.of(
        "<p id=\"headline\">%s</p>\n<div class=\"tiles\">%s</div>\n%s",
        measure.isField() ? field() : detection(), tiles(), Html.paragraph(explanation()));
  }

  /** A search that was short of time may lose to one of the plan's own patrols, kept fixed. */
  private static double[] payoffsOfBestFixed(Findings findings, Plan fixed) {
    SitePlan own = findings.sitePlan();
    if (own.promise().isPresent()) {
      return new Promise(own.survey(), own.game(), fixed.mixture()).chances();
    }
    Comparator<double[]> byWorstCase = Comparator.comparingDouble(findings::worst);
    return Stream.of(fixed, findings.plan())
        .flatMap(plan -> plan.mixture().patrols().stream())
        .map(patrol -> own.game().objective().payoffs(patrol.locations()))
        .max(byWorstCase.thenComparingLong(p -> Arrays.stream(p).filter(x -> x > 0).count()))
        .orElseThrow();
  }

  private Html detection() {
    return Html.of(
        "%s, %s is seen with a chance of <strong>at least %s</strong>. The best fixed %s that we found gives %s.",
        where(),
        Claims.intruder(findings.site()),
        measure.promise(quality.worstWatched()),
        isRoundTheClock() ? "loop at secret times" : "patrol",
        measure.promise(fixedLeastPayoff()));
  }

  private boolean isRoundTheClock() {
    return findings.site().night().isPresent();
  }

  private Html field() {
    String where = "At each of the " + count(findings.watched().count(), "location");
    if (measure.isLoss()) {
      return Html.of(
          "%s, the samples of one %s leave, on average, a variance of <strong>at most %s</strong>."
              + " The best fixed choice of samples that we found leaves %s.",
          where, cycle, measure.guarantee(findings.worst()), measure.guarantee(fixedWorst()));
    }
    return Html.of(
        "%s, the samples of one %s remove, on average, <strong>at least %s</strong> of the"
            + " variance. The best fixed choice of samples that we found removes %s.",
        where, cycle, measure.guarantee(findings.worst()), measure.guarantee(fixedWorst()));
  }

  private String where() {
    List<Target> watched = findings.watched().mapToObj(findings::target).toList();
    long paths = watched.stream().filter(Target::isIntrusion).count();
    long unseenPaths = findings.unseen().stream().filter(Target::isIntrusion).count();
    long ground = watched.size() - paths;
    long unseenGround = findings.unseen().size() - unseenPaths;
    List<String> places = new ArrayList<>();
    if (ground > 0) {
      places.add(whereOnTheGround(ground, unseenGround));
    }
    if (paths > 0) {
      places.add(
          unseenPaths == 0
              ? paths == 1 ? "on the intrusion path" : "on any of the " + paths + " intrusion paths"
              : "on the "
                  + paths
                  + " of "
                  + count(paths + unseenPaths, "intrusion path")
                  + " that the sensors can see");
    }
    String text = String.join(", or ", places);
    return text.isEmpty() ? "Nowhere" : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Ground with a value of 0 has no targets, so nothing may be promised for it. */
  private String whereOnTheGround(long seen, long unseen) {
    Detect detect = (Detect) findings.site().goal();
    String ground;
    if (detect.ground().value() == 0) {
      ground = "watched zones";
    } else if (detect.zones().stream().anyMatch(zone -> zone.weights().value() == 0)) {
      ground = "ground outside the zones of no value";
    } else {
      ground = unseen == 0 ? "open ground" : "ground";
    }
    String anywhere = detect.ground().value() == 0 ? "anywhere in the " : "anywhere on the ";
    return unseen == 0
        ? anywhere + ground
        : anywhere
            + atLeast((double) seen / (seen + unseen))
            + " of the "
            + ground
            + " that the sensors can see";
  }

  private Html tiles() {
    String what =
        measure.isLoss()
            ? measure.isField() ? "worst variance left" : "worst value × miss; less is better"
            : measure.isField() ? "at the hardest location" : "at the weakest spot";
    return Html.join(
        Html.of(TILE, measure.guarantee(findings.worst()), "this plan, " + what),
        Html.of(
            TILE,
            measure.guarantee(fixedWorst()),
            isRoundTheClock() ? "the same loop, at secret times" : "the same patrol every cycle"),
        thirdTile());
  }

  private Html thirdTile() {
    if (quality.lambda() == 1
        && measure.hasTellingBound(quality)
        && quality.scoreBound() < TELLING_BOUND) {
      return outlook.isLooselyBounded()
          ? Html.of(TILE, outlook.estimateText(), "the best plan (an estimate)")
          : Html.of(TILE, measure.bound(quality.scoreBound()), "no plan can do better (proven)");
    }
    return Html.of(
        TILE,
        measure.promise(quality.averageCase()),
        measure.isField()
            ? "of the variance removed, on average"
            : "chance of detection, on average");
  }

  private String explanation() {
    List<String> sentences = new ArrayList<>();
    outlook.ifUnfinished().ifPresent(sentences::add);
    if (!measure.isField()) {
      sentences.addAll(Claims.limits(findings.sitePlan()));
    }
    sentences.add(Claims.draws(findings.sitePlan()));
    if (quality.lambda() == 1 && fixedWorst() > findings.worst() + CLEARLY_BETTER) {
      sentences.add(
          "The fixed patrol does better than this plan, so plan again with a longer --time-limit.");
    }
    long blind = findings.watched().filter(target -> fixedPayoffs[target] == 0).count();
    if (blind > 0 && !measure.isField()) {
      sentences.add(
          "The fixed patrol never sees "
              + atLeast((double) blind / findings.watched().count())
              + " of the spots, and an intruder can learn which.");
    }
    if (measure.isLoss() && !measure.isField()) {
      sentences.add(
          "Places differ in value, so the plan minimizes the worst value × chance of a miss.");
    }
    outlook.ifLooselyBounded().ifPresent(sentences::add);
    if (quality.lambda() < 1) {
      sentences.add(
          Figures.format(
              "The plan weighs the worst case by %s and the average by %s. It scores %s, and no"
                  + " plan with these sensors and candidate locations can score more than %s.",
              Words.number(quality.lambda()),
              Words.number(1 - quality.lambda()),
              atLeast(quality.score()),
              atMost(quality.scoreBound())));
    } else if (measure.hasTellingBound(quality)) {
      sentences.add(proof());
    }
    return String.join(" ", sentences);
  }

  private String proof() {
    double best = measure.figure(quality.scoreBound());
    boolean near = Math.abs(measure.figure(quality.score()) - best) <= 0.01 * best;
    return "It is proven that no plan with these sensors and candidate locations can do better than "
        + measure.bound(quality.scoreBound())
        + (near
            ? ", so this plan is within 1% of the best."
            : ", though the best plan may be well short of that.");
  }

  private double fixedLeastPayoff() {
    return findings.watched().mapToDouble(target -> fixedPayoffs[target]).min().orElse(0);
  }

  private double fixedWorst() {
    return findings.worst(fixedPayoffs);
  }
}

package org.rsense.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.game.Evidence;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.StopReason;
import org.rsense.night.Promise;
import org.rsense.site.Detect;
import org.rsense.site.FieldGoal;
import org.rsense.site.Order;
import org.rsense.site.Site;
import org.rsense.site.check.LegChecker;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;

/**
 * A plan for a site, with all that is needed to run, re-weight and report it. Holding one means
 * that the leg checker has passed every order of every patrol.
 */
public final class SitePlan {
  private static final String READ_ANEW =
      "the plan is of a release that missed some heights, obstacles or zones in these maps; its routes keep clear of them, but its figures do not allow for what they hide, so plan again";

  /** What follows from the plan and its site, worked out once. */
  private record Checked(List<List<Order>> orders, LegChecker checker, Optional<Promise> promise) {}

  private final Survey survey;
  private final Game game;
  private final Plan plan;
  private final Checked checked;

  /** Whether its maps were read by the first release, which missed some hazards. */
  private final boolean ofFirstRelease;

  private final boolean nodesOwn;

  private SitePlan(
      Survey survey,
      Game game,
      Plan plan,
      Checked checked,
      boolean ofFirstRelease,
      boolean nodesOwn) {
    this.nodesOwn = nodesOwn;
    this.ofFirstRelease = ofFirstRelease;
    this.survey = survey;
    this.game = game;
    this.plan = plan;
    this.checked = checked;
  }

  /** Checks a plan of the survey's game. */
  public static SitePlan of(Survey survey, Plan plan) {
    return of(survey, survey.game(), plan);
  }

  /**
   * Checks a plan of {@code game}, which is the survey's game with all or some of its sensors.
   *
   * @throws IllegalArgumentException if a patrol is infeasible or the leg checker refuses an order
   */
  public static SitePlan of(Survey survey, Game game, Plan plan) {
    LegChecker checker = checkerFor(survey);
    List<List<Order>> orders = new ArrayList<>();
    for (Patrol patrol : plan.mixture().patrols()) {
      game.check(patrol);
      List<Order> patrolOrders = survey.orders(game.sensors(), patrol);
      for (Order order : patrolOrders) {
        Optional<String> fault = checker.fault(order);
        if (fault.isPresent()) {
          throw new IllegalArgumentException(
              "patrol " + orders.size() + " is unsafe: " + order.sensor() + ": " + fault.get());
        }
      }
      orders.add(patrolOrders);
    }
    Optional<Promise> promise =
        survey.site().night().map(night -> new Promise(survey, game, plan.mixture()));
    Quality quality = promise.map(it -> it.restate(plan.quality())).orElse(plan.quality());
    return new SitePlan(
        survey,
        game,
        new Plan(plan.mixture(), quality, plan.evidence()),
        new Checked(List.copyOf(orders), checker, promise),
        false,
        false);
  }

  SitePlan asOfFirstRelease() {
    return new SitePlan(survey, game, plan, checked, true, nodesOwn);
  }

  /** Marks it as made by the node, which may therefore replace it with a better one. */
  public SitePlan asNodesOwn() {
    return new SitePlan(survey, game, plan, checked, ofFirstRelease, true);
  }

  public boolean isNodesOwn() {
    return nodesOwn;
  }

  /** Records that more search has stopped finding better patrols. */
  public SitePlan asConverged() {
    Evidence was = evidence();
    Evidence now =
        new Evidence(
            was.algorithm(),
            StopReason.CONVERGED,
            was.history(),
            was.adversary(),
            was.gapEstimate(),
            was.oracleCalls());
    Plan settled = new Plan(mixture(), quality(), now);
    return new SitePlan(survey, game, settled, checked, ofFirstRelease, nodesOwn);
  }

  boolean isOfFirstRelease() {
    return ofFirstRelease;
  }

  private static LegChecker checkerFor(Survey survey) {
    Site site = survey.site();
    return new LegChecker(
        site, site.goal() instanceof FieldGoal ? survey.game().locations() : List.of());
  }

  /** The leg checker that passed this plan: for a field, it knows the bed. */
  public LegChecker checker() {
    return checked.checker;
  }

  /** What it promises round the clock; empty for a site that runs in common cycles. */
  public Optional<Promise> promise() {
    return checked.promise;
  }

  /** Each target's expected payoff: in a cycle, or round the clock, in a stay. */
  public double[] payoffs() {
    return promise()
        .map(Promise::chances)
        .orElseGet(() -> mixture().expectedPayoffs(game.objective()));
  }

  public Site site() {
    return survey.site();
  }

  /** The survey of the whole site, with every sensor. */
  public Survey survey() {
    return survey;
  }

  /** The game that was solved; it may have fewer sensors than the survey's. */
  public Game game() {
    return game;
  }

  public Plan plan() {
    return plan;
  }

  public Mixture mixture() {
    return plan.mixture();
  }

  public Quality quality() {
    return plan.quality();
  }

  public Evidence evidence() {
    return plan.evidence();
  }

  /** The orders of the mixture's patrol at an index, one for each sensor of {@link #game}. */
  public List<Order> orders(int patrol) {
    return checked.orders.get(patrol);
  }

  /** A digest of the inputs that shaped the plan. */
  public String fingerprint() {
    return site().fingerprint();
  }

  /**
   * Whether the plan was made from the same inputs as this site has now. One of the first release
   * must also keep clear of the hazards that it missed in them.
   */
  public boolean fits(Site site) {
    return fingerprint().equals(site.fingerprint())
        || (hasTheInputsOf(site) && firstFault(site).isEmpty());
  }

  /** Why the plan does not fit, if the site is unchanged and only better understood. */
  public Optional<String> hazardMissedIn(Site site) {
    return hasTheInputsOf(site) ? firstFault(site) : Optional.empty();
  }

  private Optional<String> firstFault(Site site) {
    LegChecker checker = new LegChecker(site);
    return checked.orders.stream()
        .filter(patrol -> site.goal() instanceof Detect)
        .flatMap(List::stream)
        .flatMap(order -> checker.fault(order).map(fault -> order.sensor() + ": " + fault).stream())
        .findFirst();
  }

  /** The same plan with the drivers and topics of a site that it {@link #fits}. */
  public SitePlan withSite(Site site) {
    if (fingerprint().equals(site.fingerprint())) {
      SitePlan same = of(survey.withSite(site, List.of()), game, plan);
      return nodesOwn ? same.asNodesOwn() : same;
    }
    if (!hasTheInputsOf(site)) {
      throw new IllegalArgumentException("the plan is of another site than " + site.file());
    }
    return of(survey.withSite(site, List.of(READ_ANEW)), game, plan);
  }

  private boolean hasTheInputsOf(Site site) {
    return ofFirstRelease
        && SiteFile.firstReleaseFingerprint(site).equals(Optional.of(fingerprint()));
  }
}

package org.rsense.patrol.storm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status;
import org.rsense.patrol.status.Status.SensorStatus;

/** Holds one process's status against books of its own. */
final class Auditor {
  private static final double ROUNDING = 1e-9;

  /** A first retry is due after 5 s, and comes with the tick after that. */
  private static final double RETRY_SECONDS = 5 + 1;

  /** After the process was held up, poses that queued up get this many ticks to be read. */
  private static final int GRACE_TICKS = 4;

  Scene.Edition edition;

  private final Referee referee;
  private final List<Actor> actors;
  private final double[] observedTotals;
  private final Set<String> fit = new HashSet<>();
  private final Set<String> serving = new HashSet<>();
  private final double[] waitedSeconds;
  private int graceTicks;
  private Status before;
  private double leastObserved;
  private double idleSeconds;
  private double boundForTheFit;

  Auditor(Referee referee, List<Actor> actors, Scene.Edition edition) {
    this.edition = edition;
    this.referee = referee;
    this.actors = actors;
    waitedSeconds = new double[actors.size()];
    observedTotals = new double[edition.plan.game().objective().targetCount()];
  }

  static boolean runsACycle(Status status) {
    return status.state() == Status.State.PATROLLING || status.state() == Status.State.DEGRADED;
  }

  /**
   * Checks the status after a tick or a request.
   *
   * @param seconds how far the coordinator's clock has run forward since the last
   * @param observed the locations that may have been observed in the cycle that ended last
   */
  void audit(Coordinator coordinator, double seconds, BitSet observed) {
    Status status = coordinator.status();
    if (before != null && !runsACycle(before) && !runsACycle(status)) {
      idleSeconds += seconds;
    }
    if (!status.equals(before)) {
      noteChanges(status, observed);
    }
    before = status;
    graceTicks = seconds > 1 + ROUNDING ? GRACE_TICKS : graceTicks - 1;
    for (int index = 0; index < actors.size(); index++) {
      auditFitness(actors.get(index), status.sensors().get(index).state());
      auditRetry(index, seconds);
    }
    atMost(Rule.TRUE_GUARANTEE, "worst_case", status.guarantee().worstCase(), boundForTheFit);
    double thisCycle = coordinator.worstCaseThisCycle().orElse(0);
    atMost(Rule.TRUE_GUARANTEE, "worst_case_this_cycle", thisCycle, edition.bound(serving));
    // The status may book the time in which no cycle runs a whole cycle at a time.
    double cycles =
        status.coverage().cycles() + Math.max(0, idleSeconds / status.cycleSeconds() - 1);
    double worst = leastObserved / Math.max(1, cycles);
    atMost(Rule.TRUE_CREDIT, "credited_worst", status.coverage().creditedWorst(), worst);
  }

  private void noteChanges(Status status, BitSet observed) {
    // The coordinator survives an exception in a driver or in planning, and only reports it.
    Stream.concat(status.problems().stream(), status.sensors().stream().map(SensorStatus::reason))
        .filter(text -> text.contains("its driver failed") || text.contains("Exception"))
        .forEach(text -> referee.report(Rule.NO_EXCEPTION, text));
    fit.clear();
    status.sensors().stream().filter(s -> s.state().isFit()).forEach(s -> fit.add(s.name()));
    boundForTheFit = edition.bound(fit);
    if (before == null || status.cycle() != before.cycle()) {
      serving.addAll(fit);
    }
    serving.retainAll(fit);
    Coverage coverage = status.coverage();
    if (before != null && coverage.cycles() > before.coverage().cycles()) {
      double[] payoffs = edition.plan.game().objective().payoffs(observed.stream().toArray());
      Arrays.setAll(observedTotals, target -> observedTotals[target] + payoffs[target]);
      leastObserved = Arrays.stream(observedTotals).min().orElseThrow();
      double mean = Arrays.stream(payoffs).average().orElseThrow();
      atMost(Rule.TRUE_CREDIT, "credited_last", coverage.creditedLast(), mean);
    }
  }

  private void auditFitness(Actor actor, SensorState shown) {
    boolean silent =
        actor instanceof Body body
            && body.reportsPoses()
            && body.unheardSeconds > body.device.connection().timeoutSeconds() + ROUNDING
            && graceTicks <= 0;
    if (shown.isFit() && (silent || actor.unavailable)) {
      String truth = silent ? "silent" : "unavailable";
      referee.report(Rule.TRULY_FIT, actor.device.name() + " is " + shown + ", but " + truth);
    }
  }

  /** Only a navigator away from its base is sure to be tried again, wherever it stands. */
  private void auditRetry(int index, double seconds) {
    boolean due =
        actors.get(index) instanceof Body body
            && body.awaitsItsFirstRetry
            && body.kind == Body.Kind.NAVIGATOR
            && !referee.paused
            && body.unheardSeconds <= 1
            && !body.isSilent()
            && body.metersFromBase(body.position) > body.device.connection().tolerance();
    waitedSeconds[index] = due ? waitedSeconds[index] + Math.min(1, seconds) : 0;
    if (waitedSeconds[index] > RETRY_SECONDS) {
      referee.report(Rule.PROMPT_RETRY, actors.get(index).device.name() + " is still waiting");
    }
  }

  private void atMost(Rule rule, String figure, double shown, double most) {
    if (shown > most + ROUNDING) {
      referee.report(rule, figure + " is " + shown + ", but at most " + most + " holds");
    }
  }
}

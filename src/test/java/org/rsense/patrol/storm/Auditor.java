package org.rsense.patrol.storm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rsense.patrol.Coordinator;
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
  private final Books books;
  private final Set<String> fit = new HashSet<>();
  private final Set<String> serving = new HashSet<>();
  private final double[] waitedSeconds;
  private int graceTicks;
  private Status before;

  private double boundForTheFit;

  Auditor(Referee referee, List<Actor> actors, Scene.Edition edition, Books books) {
    this.edition = edition;
    this.referee = referee;
    this.actors = actors;
    waitedSeconds = new double[actors.size()];
    this.books = books;
  }

  static boolean runsACycle(Status status) {
    return status.state() == Status.State.PATROLLING || status.state() == Status.State.DEGRADED;
  }

  /**
   * Checks the status after a tick or a request.
   *
   * @param seconds how far the coordinator's clock has run forward since the last
   * @param hurried whether the request was for the next cycle
   */
  void audit(Coordinator coordinator, double seconds, boolean hurried) {
    Status status = coordinator.status();
    books.audit(before, status, seconds);
    if (!hurried && edition.plan.site().night().isPresent()) {
      referee.sentOut.forEach(this::auditDeparture);
    }
    referee.sentOut.clear();
    if (!status.equals(before)) {
      noteChanges(status);
    }
    before = status;
    graceTicks = seconds > 1 + ROUNDING ? GRACE_TICKS : graceTicks - 1;
    for (int index = 0; index < actors.size(); index++) {
      auditFitness(actors.get(index), status.sensors().get(index).state());
      auditRetry(index, seconds);
    }
    referee.atMost(
        Rule.TRUE_GUARANTEE, "worst_case", status.guarantee().worstCase(), boundForTheFit);
    double thisCycle = coordinator.worstCaseThisCycle().orElse(0);
    referee.atMost(Rule.TRUE_GUARANTEE, "worst_case_this_cycle", thisCycle, edition.bound(serving));
  }

  /** Whoever reads the status knows the moment of a start, a resume or a robot's recovery. */
  private void auditDeparture(Body body) {
    if (before == null || !runsACycle(before) || !fit.contains(body.device.name())) {
      referee.report(
          Rule.SECRET_TIMES,
          body.device.name() + " left as soon as the status showed that it could");
    }
  }

  private void noteChanges(Status status) {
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
}

package org.rsense.node.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Requests to a vehicle, each sent once the one before it has been accepted and has taken. */
final class Procedure {
  private static final double RETRY_SECONDS = 1;

  /** A vehicle's state comes once a second, and a radio link loses some. */
  private static final double EFFECT_SECONDS = 5;

  /**
   * One request.
   *
   * @param failure what to report if it is refused or has no effect
   * @param request sends it, and later answers whether it was accepted
   * @param retrySeconds for how long it is sent again when it is refused or has no effect
   */
  record Step(
      String failure,
      Consumer<Consumer<Boolean>> request,
      double retrySeconds,
      BooleanSupplier hasTaken) {
    /** A wait, with no request, that ends in any case after so many seconds. */
    static Step waitFor(BooleanSupplier condition, double seconds, TickClock clock) {
      double end = clock.seconds() + seconds;
      return new Step(
          "",
          answer -> answer.accept(true),
          seconds,
          () -> condition.getAsBoolean() || clock.seconds() >= end);
    }

    /** A condition without which the procedure fails. */
    static Step check(String failure, BooleanSupplier condition) {
      return new Step(failure, answer -> answer.accept(condition.getAsBoolean()), 0, () -> true);
    }

    /** Something to do at this point, with no request. */
    static Step local(Runnable action) {
      Consumer<Consumer<Boolean>> request =
          answer -> {
            action.run();
            answer.accept(true);
          };
      return new Step("", request, 0, () -> true);
    }
  }

  private enum Phase {
    UNSENT,
    SENT,
    REFUSED,
    ACCEPTED
  }

  private final List<Step> steps;
  private final TickClock clock;
  private int current;
  private Phase phase = Phase.UNSENT;
  private double firstSent;
  private double answered;
  private Optional<String> failure = Optional.empty();

  Procedure(List<Step> steps, TickClock clock) {
    this.steps = steps;
    this.clock = clock;
  }

  /** Goes on as far as it can. Only this sends, so a procedure that is dropped sends no more. */
  void advance() {
    while (!isDone() && failure.isEmpty()) {
      Step step = steps.get(current);
      double waited = clock.seconds() - answered;
      if (phase == Phase.UNSENT) {
        firstSent = clock.seconds();
        send(step);
      } else if (phase == Phase.ACCEPTED && step.hasTaken().getAsBoolean()) {
        current++;
        phase = Phase.UNSENT;
      } else if (phase == Phase.SENT) {
        return;
      } else if (answered - firstSent < step.retrySeconds()) {
        if (waited < RETRY_SECONDS) {
          return;
        }
        send(step);
      } else if (phase == Phase.REFUSED || waited > EFFECT_SECONDS) {
        failure = Optional.of(step.failure());
      } else {
        return;
      }
    }
  }

  boolean isDone() {
    return current == steps.size();
  }

  Optional<String> failure() {
    return failure;
  }

  private void send(Step step) {
    phase = Phase.SENT;
    step.request()
        .accept(
            accepted -> {
              phase = accepted ? Phase.ACCEPTED : Phase.REFUSED;
              answered = clock.seconds();
            });
  }
}

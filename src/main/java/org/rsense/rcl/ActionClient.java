package org.rsense.rcl;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Sends goals to one action server, through the services and the topic that make up an action.
 *
 * <p>A goal ends even if its server dies: when the server leaves the graph, or when one that was
 * restarted does not know the goal. The server may only have been cut off, so such a goal is
 * cancelled as soon as there is a server to tell.
 */
public final class ActionClient {
  /** How a goal ended. */
  public enum Outcome {
    SUCCEEDED,
    CANCELED,
    ABORTED,
    REJECTED,
    LOST
  }

  /** Hears of a goal's end, once. A rejected or lost goal has a result without fields. */
  public interface EndListener {
    void ended(Outcome outcome, Message result);
  }

  private static final Duration RESPONSE_LIMIT = Duration.ofSeconds(3);
  private static final Duration WATCH_PERIOD = Duration.ofMillis(500);

  /**
   * After this long without feedback, we ask for the result again. A server that has the goal
   * answers at its end, and one that was restarted says at once that it does not.
   */
  private static final Duration SILENCE_LIMIT = Duration.ofSeconds(4);

  private static final int ID_BYTES = 16;
  private static final SecureRandom IDS = new SecureRandom();

  private final Endpoints ros;
  private final Client sendGoal;
  private final Client cancelGoal;
  private final Endpoint getResult;
  private final Consumer<Boolean> onServer;
  private final Map<List<Long>, Goal> goals = new HashMap<>();
  private final Map<Long, Goal> resultRequests = new HashMap<>();
  private final Set<List<Long>> cancelsToRepeat = new HashSet<>();
  private boolean hasServer;

  ActionClient(Endpoints ros, String action, String type, Consumer<Boolean> onServer) {
    this.ros = ros;
    this.onServer = onServer;
    String prefix = action + "/_action/";
    sendGoal = ros.client(prefix + "send_goal", type + "_SendGoal");
    cancelGoal = ros.client(prefix + "cancel_goal", "action_msgs/srv/CancelGoal");
    getResult =
        ros.open(Endpoint.Kind.CLIENT, prefix + "get_result", type + "_GetResult", Qos.DEFAULT);
    getResult.onReceive(this::hearResult);
    ros.subscribe(prefix + "feedback", type + "_FeedbackMessage", Qos.DEFAULT, this::hearFeedback);
    ros.every(WATCH_PERIOD, this::watch);
  }

  /** Whether a server is known. A goal that is sent without one ends as lost. */
  public boolean hasServer() {
    return hasServer;
  }

  public Goal send(Message goal, Consumer<Message> onFeedback, EndListener onEnd) {
    Goal sent = new Goal(IDS.longs(ID_BYTES, 0, 256).boxed().toList(), onFeedback, onEnd);
    sendGoal.call(
        new Message().set("goal_id.uuid", sent.id).set("goal", goal),
        RESPONSE_LIMIT,
        sent::hearDecision,
        // The response alone may have gone astray; asking for the result tells.
        sent::follow);
    goals.put(sent.id, sent);
    return sent;
  }

  /**
   * Cancels every goal of the server, whoever sent it. Calls back once: with true when they have
   * all ended, or with false if that is not confirmed within a few seconds.
   */
  public void cancelAll(Consumer<Boolean> then) {
    List.copyOf(goals.values()).forEach(Goal::cancel);
    Sweep sweep = new Sweep(then);
    // A request without an id or a time means all.
    cancelGoal.call(new Message(), RESPONSE_LIMIT, sweep::await, () -> sweep.finish(false));
  }

  private void cancel(List<Long> id) {
    cancelGoal.call(
        new Message().set("goal_info.goal_id.uuid", id),
        RESPONSE_LIMIT,
        response -> {},
        () -> cancelsToRepeat.add(id));
  }

  /** All clients of a server share its feedback topic. */
  private void hearFeedback(Message message) {
    Goal goal = goals.get(idOf(message));
    if (goal != null) {
      goal.heardNanos = System.nanoTime();
      goal.onFeedback.accept(message.getMessage("feedback"));
    }
  }

  private static List<Long> idOf(Message message) {
    return message.getList("goal_id.uuid", Long.class);
  }

  private void hearResult(Message response) {
    Goal goal = resultRequests.get(getResult.sequenceNumber());
    if (goal != null) {
      // The numbers are those of action_msgs/GoalStatus.
      switch (response.getInt("status")) {
        case 4 -> goal.end(Outcome.SUCCEEDED, response.getMessage("result"));
        case 5 -> goal.end(Outcome.CANCELED, response.getMessage("result"));
        case 6 -> goal.end(Outcome.ABORTED, response.getMessage("result"));
        default -> goal.lose();
      }
    }
  }

  private void watch() {
    // A server's services come one by one but go together, and each look searches the graph.
    boolean found =
        sendGoal.isReady() && (hasServer || (cancelGoal.isReady() && getResult.hasPeers()));
    if (found) {
      cancelsToRepeat.forEach(this::cancel);
      cancelsToRepeat.clear();
      goals.values().forEach(Goal::inquireIfSilent);
    }
    if (found != hasServer) {
      hasServer = found;
      onServer.accept(found);
    }
    if (!found) {
      List.copyOf(goals.values()).forEach(Goal::lose);
    }
  }

  /** One call of {@link #cancelAll}. */
  private final class Sweep {
    private final Consumer<Boolean> then;
    private final Set<Goal> running = new HashSet<>();
    private boolean finished;

    Sweep(Consumer<Boolean> then) {
      this.then = then;
    }

    void await(Message response) {
      for (Message canceling : response.getList("goals_canceling", Message.class)) {
        List<Long> id = idOf(canceling);
        if (!goals.containsKey(id)) {
          Goal foreign = new Goal(id, feedback -> {}, (outcome, result) -> {});
          goals.put(id, foreign);
          foreign.follow();
        }
      }
      running.addAll(goals.values());
      running.forEach(goal -> goal.sweeps.add(this));
      if (running.isEmpty()) {
        finish(true);
      } else {
        ros.after(RESPONSE_LIMIT, () -> finish(false));
      }
    }

    void ended(Goal goal) {
      running.remove(goal);
      if (running.isEmpty()) {
        finish(true);
      }
    }

    void finish(boolean confirmed) {
      if (!finished) {
        finished = true;
        running.forEach(goal -> goal.sweeps.remove(this));
        then.accept(confirmed);
      }
    }
  }

  /** A goal that the server has, or is about to have. */
  public final class Goal {
    private final List<Long> id;
    private final Consumer<Message> onFeedback;
    private final EndListener onEnd;
    private final Set<Sweep> sweeps = new HashSet<>();
    private boolean followed;
    private boolean cancelWanted;
    private long heardNanos;

    private Goal(List<Long> id, Consumer<Message> onFeedback, EndListener onEnd) {
      this.id = id;
      this.onFeedback = onFeedback;
      this.onEnd = onEnd;
    }

    /** Asks the server to stop. The goal's end is still reported. */
    public void cancel() {
      if (isOpen() && !cancelWanted) {
        cancelWanted = true;
        ActionClient.this.cancel(id);
      }
    }

    private boolean isOpen() {
      return goals.containsKey(id);
    }

    private void hearDecision(Message response) {
      if (response.getBoolean("accepted")) {
        follow();
      } else {
        end(Outcome.REJECTED, new Message());
      }
    }

    /** Some servers keep a result for seconds only, so it is asked for at once. */
    private void follow() {
      if (isOpen()) {
        followed = true;
        askForResult();
        if (cancelWanted) {
          // The first cancel may have overtaken its goal.
          ActionClient.this.cancel(id);
        }
      }
    }

    private void inquireIfSilent() {
      if (followed && System.nanoTime() - heardNanos > SILENCE_LIMIT.toNanos()) {
        askForResult();
      }
    }

    private void askForResult() {
      heardNanos = System.nanoTime();
      getResult.send(new Message().set("goal_id.uuid", id));
      resultRequests.put(getResult.sequenceNumber(), this);
    }

    private void lose() {
      if (isOpen()) {
        cancelsToRepeat.add(id);
        end(Outcome.LOST, new Message());
      }
    }

    private void end(Outcome outcome, Message result) {
      if (goals.remove(id) != null) {
        resultRequests.values().removeIf(this::equals);
        onEnd.ended(outcome, result);
        List.copyOf(sweeps).forEach(sweep -> sweep.ended(this));
      }
    }
  }
}

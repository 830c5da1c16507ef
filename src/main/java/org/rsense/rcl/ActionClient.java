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
 * <p>Every goal ends, even if its server dies: when the server leaves the graph, when it never
 * answers, or when a server that was restarted does not know the goal. The server may only have
 * been cut off, so such a goal is cancelled as soon as there is a server to tell.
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

  private static final Duration RESPONSE_LIMIT = Duration.ofSeconds(5);
  private static final Duration WATCH_PERIOD = Duration.ofMillis(500);

  /** After this long without feedback, we ask whether the server still knows the goal. */
  private static final Duration SILENCE_LIMIT = Duration.ofSeconds(3);

  private static final int ID_BYTES = 16;
  private static final SecureRandom IDS = new SecureRandom();

  private final Client sendGoal;
  private final Client cancelGoal;
  private final Endpoint getResult;
  private final Map<List<Long>, Goal> goals = new HashMap<>();
  private final Map<Long, Goal> resultRequests = new HashMap<>();
  private final Set<List<Long>> cancelsToRepeat = new HashSet<>();

  ActionClient(Endpoints ros, String action, String type) {
    String prefix = action + "/_action/";
    sendGoal = ros.client(prefix + "send_goal", type + "_SendGoal");
    cancelGoal = ros.client(prefix + "cancel_goal", "action_msgs/srv/CancelGoal");
    getResult =
        ros.open(Endpoint.Kind.CLIENT, prefix + "get_result", type + "_GetResult", Qos.DEFAULT);
    getResult.onReceive(this::hearResult);
    ros.subscribe(prefix + "feedback", type + "_FeedbackMessage", Qos.DEFAULT, this::hearFeedback);
    ros.every(WATCH_PERIOD, this::watch);
  }

  /** Whether a server is known. A goal that is sent before then ends as lost. */
  public boolean isReady() {
    return sendGoal.isReady() && cancelGoal.isReady() && getResult.hasPeers();
  }

  public Goal send(Message goal, Consumer<Message> onFeedback, EndListener onEnd) {
    Goal sent = new Goal(onFeedback, onEnd);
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
   * Cancels all of the server's goals, those of an earlier run of this process among them, and
   * calls back when the server has answered or the time for that is up.
   */
  public void cancelAll(Runnable then) {
    cancelGoal.call(new Message(), RESPONSE_LIMIT, response -> then.run(), then);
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
    Goal goal = goals.get(message.getList("goal_id.uuid", Long.class));
    if (goal != null) {
      goal.heardNanos = System.nanoTime();
      goal.onFeedback.accept(message.getMessage("feedback"));
    }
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
    if (goals.isEmpty() && cancelsToRepeat.isEmpty()) {
      return;
    }
    if (!isReady()) {
      List.copyOf(goals.values()).forEach(Goal::lose);
      return;
    }
    cancelsToRepeat.forEach(this::cancel);
    cancelsToRepeat.clear();
    for (Goal goal : goals.values()) {
      if (goal.followed && System.nanoTime() - goal.heardNanos > goal.patienceNanos) {
        // A live server holds each such request until the goal ends, so ask ever more rarely.
        goal.patienceNanos *= 2;
        goal.askForResult();
      }
    }
  }

  /** A goal that was sent. */
  public final class Goal {
    private final List<Long> id = IDS.longs(ID_BYTES, 0, 256).boxed().toList();
    private final Consumer<Message> onFeedback;
    private final EndListener onEnd;
    private boolean followed;
    private boolean cancelWanted;
    private long heardNanos;
    private long patienceNanos = SILENCE_LIMIT.toNanos();

    private Goal(Consumer<Message> onFeedback, EndListener onEnd) {
      this.onFeedback = onFeedback;
      this.onEnd = onEnd;
    }

    /** Asks the server to stop. The goal's end is still reported. */
    public void cancel() {
      if (isOpen() && !cancelWanted) {
        cancelWanted = true;
        // A cancel could overtake its goal, so it waits until the server has that.
        if (followed) {
          ActionClient.this.cancel(id);
        }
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
          ActionClient.this.cancel(id);
        }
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
      }
    }
  }
}

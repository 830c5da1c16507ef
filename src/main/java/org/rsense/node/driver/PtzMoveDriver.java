package org.rsense.node.driver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.ActionClient;
import org.rsense.rcl.ActionClient.Outcome;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.MessageType;
import org.rsense.rcl.Qos;
import org.rsense.site.Device;
import org.rsense.site.Preset;
import org.rsense.site.driver.PtzMoveSettings;

/**
 * Turns a camera through the PtzMove action of axis_camera and its kin, whose pan is clockwise.
 *
 * <p>That server clamps a goal to its limits and still succeeds, so a preset counts as reached only
 * if the camera's own report agrees, where it makes one.
 */
final class PtzMoveDriver implements Driver {
  private static final String ACTION = "ptz_action_server_msgs/action/PtzMove";

  /** The server rounds to whole degrees. */
  private static final double ANGLE_TOLERANCE = Math.toRadians(2);

  private static final double ZOOM_TOLERANCE_SHARE = 0.1;

  /** The camera reports once a second, so its report may lag behind the result. */
  private static final Duration REPORT_LAG = Duration.ofMillis(2500);

  private final Endpoints ros;
  private final Reports reports;
  private final ActionClient mover;

  /** Until release 2.0.2, the goal held pan, tilt and zoom itself. */
  private final boolean flatGoal = !MessageType.named(ACTION + "_Goal").has("ptz");

  private @Nullable Move move;
  private @Nullable Preset reported;

  PtzMoveDriver(Endpoints ros, Device camera, PtzMoveSettings settings, Reports reports) {
    this.ros = ros;
    this.reports = reports;
    mover = new ActionServers(ros, reports).watch(settings.action(camera.name()), ACTION);
    String stateTopic = settings.stateTopic(camera.name());
    ros.subscribe(stateTopic, "ptz_action_server_msgs/msg/PtzState", Qos.SENSOR, this::hearState);
  }

  /** A new goal does not end the old one on this server, so that is cancelled. */
  @Override
  public void start(IssuedOrder issued) {
    leave();
    move = new Move(issued.preset(), issued.from());
  }

  @Override
  public void stop() {
    move = null;
    if (mover.hasServer()) {
      mover.cancelAll(confirmed -> {});
    }
  }

  @Override
  public void leave() {
    if (move != null) {
      move.goal.cancel();
      move = null;
    }
  }

  private void hearState(Message state) {
    Preset at =
        new Preset(-state.getDouble("pan"), state.getDouble("tilt"), state.getDouble("zoom"));
    // The server sends NaN for what it could not read.
    reported = Double.isFinite(at.pan() + at.tilt() + at.zoom()) ? at : null;
    if (move != null) {
      move.verify();
    }
  }

  private static double wrap(double radians) {
    return Math.IEEEremainder(radians, 2 * Math.PI);
  }

  /** One preset on its way. It falls silent once it is not the driver's {@link #move}. */
  private final class Move {
    private final Preset preset;
    private final int step;
    private final ActionClient.Goal goal;
    private boolean stopped;

    Move(Preset preset, int step) {
      this.preset = preset;
      this.step = step;
      Message ptz =
          new Message()
              .set("pan", wrap(-preset.pan()))
              .set("tilt", preset.tilt())
              .set("zoom", preset.zoom());
      Message request = flatGoal ? ptz : new Message().set("ptz", ptz);
      goal = mover.send(request, feedback -> {}, this::hearEnd);
    }

    private void hearEnd(Outcome outcome, Message result) {
      if (outcome == Outcome.SUCCEEDED && result.getBoolean("success")) {
        stopped = true;
        verify();
        ros.after(
            REPORT_LAG,
            () -> fail("it stopped short of its preset; give the site file the camera's limits"));
      } else {
        fail(
            switch (outcome) {
              case SUCCEEDED, ABORTED -> "the camera could not make its move";
              case CANCELED -> "someone else cancelled its move";
              case REJECTED -> "the camera rejected its move";
              case LOST -> "the camera's driver lost the move, as after a restart";
            });
      }
    }

    void verify() {
      if (equals(move) && stopped && (reported == null || isReached(reported))) {
        move = null;
        reports.passed(step);
      }
    }

    private boolean isReached(Preset at) {
      return Math.abs(wrap(at.pan() - preset.pan())) <= ANGLE_TOLERANCE
          && Math.abs(at.tilt() - preset.tilt()) <= ANGLE_TOLERANCE
          && Math.abs(at.zoom() / preset.zoom() - 1) <= ZOOM_TOLERANCE_SHARE;
    }

    private void fail(String reason) {
      if (equals(move)) {
        move = null;
        reports.failed(reason);
      }
    }
  }
}

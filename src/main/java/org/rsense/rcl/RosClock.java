package org.rsense.rcl;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * ROS time: the system's, or with the parameter {@code use_sim_time} the last message on {@code
 * /clock}. Simulated time may stand still, leap, or run backwards.
 */
public final class RosClock {
  private static final Qos NEWEST = new Qos(false, false, 1);

  private final boolean simulated;
  private final List<Runnable> listeners = new ArrayList<>();
  private boolean heard;
  private long simulatedNanos;

  RosClock(Supplier<Endpoints> endpoints, Parameters parameters) {
    simulated =
        parameters.declare("use_sim_time", false, "Follow /clock instead of the system's time");
    if (simulated) {
      endpoints.get().subscribe("/clock", "rosgraph_msgs/msg/Clock", NEWEST, this::hear);
    }
  }

  public boolean isSimulated() {
    return simulated;
  }

  /** Nanoseconds since the epoch; 0 while the time is not known. */
  public long nanos() {
    return simulated ? simulatedNanos : ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now());
  }

  /** Seconds since the epoch; NaN until a simulator has said what time it is. */
  public double seconds() {
    return simulated && !heard ? Double.NaN : nanos() / 1e9;
  }

  /** A std_msgs/Header for this moment. */
  public Message header(String frame) {
    return new Message().set("stamp", Message.time(nanos())).set("frame_id", frame);
  }

  /** Calls the listener after each message on /clock, for the rest of the node's life. */
  public void onSimulatedTime(Runnable listener) {
    listeners.add(listener);
  }

  private void hear(Message message) {
    simulatedNanos = message.getNanos("clock");
    heard = true;
    listeners.forEach(Runnable::run);
  }
}

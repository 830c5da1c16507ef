package org.rsense.node.doctor;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rsense.game.Point;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.RosClock;

/** What one sensor's driver and topics have said during the check-up. */
final class Heard implements Reports, Endpoints.Tap {
  /**
   * A latched message may be old, but not this old: then it is stamped by another kind of clock.
   */
  private static final double YEAR_SECONDS = 3.2e7;

  private final RosClock clock;
  private final Map<String, String> frames = new TreeMap<>();
  private final Map<String, Double> aheadSeconds = new TreeMap<>();
  private Optional<String> objection = Optional.empty();
  private Optional<Point> position = Optional.empty();
  private long heardNanos;
  private boolean alive;
  private double charge = Double.NaN;

  Heard(RosClock clock) {
    this.clock = clock;
  }

  @Override
  public void received(String topic, boolean latched, Message message) {
    if (!message.has("header.frame_id")) {
      return;
    }
    frames.put(topic, message.getString("header.frame_id"));
    long stamp = message.getNanos("header.stamp");
    double ahead = stamp / 1e9 - clock.seconds();
    boolean mayJustBeOld = latched && ahead < 0 && ahead > -YEAR_SECONDS;
    if (stamp != 0 && !Double.isNaN(ahead) && !mayJustBeOld) {
      // The message that was least delayed tells most about the clocks.
      aheadSeconds.merge(topic, ahead, Math::max);
    }
  }

  @Override
  public void pose(double x, double y, double z, double yaw) {
    if (Double.isFinite(x + y + z)) {
      position = Optional.of(new Point(x, y, z));
      heard();
    }
  }

  @Override
  public void heard() {
    alive = true;
    heardNanos = System.nanoTime();
  }

  @Override
  public void charge(double share) {
    charge = share;
  }

  @Override
  public void unavailable(String reason) {
    objection = Optional.of(reason);
  }

  @Override
  public void available() {
    objection = Optional.empty();
  }

  @Override
  public void passed(int step) {}

  @Override
  public void missed(int step) {}

  @Override
  public void failed(String reason) {}

  Optional<String> objection() {
    return objection;
  }

  Optional<Point> position() {
    return position;
  }

  /** Since its last pose or sign of life; infinite if there was none. */
  double silentSeconds() {
    return alive ? (System.nanoTime() - heardNanos) / 1e9 : Double.POSITIVE_INFINITY;
  }

  double charge() {
    return charge;
  }

  /** The frame of a topic's last message, if there was one. */
  Optional<String> frameOf(String topic) {
    return Optional.ofNullable(frames.get(topic));
  }

  /** By how much each topic's stamps are ahead of our clock. */
  Map<String, Double> aheadSeconds() {
    return aheadSeconds;
  }
}

package org.rsense.node;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rsense.node.driver.Poses;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Node.Offer;
import org.rsense.rcl.Qos;
import org.rsense.rcl.Subscription;
import org.rsense.site.Device;
import org.rsense.site.Ptz;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Follows a sensor's {@code pose_topic}, taking its type and QoS from whoever publishes it.
 *
 * <p>A latched topic, such as AMCL's, is silent while the robot stands still. There the publisher's
 * presence is the sign of life; on any other topic only poses are.
 */
public final class PoseTopic {
  private static final Logger LOG = LoggerFactory.getLogger(PoseTopic.class);
  private static final Duration WATCH_PERIOD = Duration.ofMillis(250);

  /** Where each type holds its Pose. */
  private static final Map<String, String> POSE_FIELDS =
      Map.of(
          "geometry_msgs/msg/PoseStamped", "pose",
          "geometry_msgs/msg/PoseWithCovarianceStamped", "pose.pose",
          "nav_msgs/msg/Odometry", "pose.pose");

  private final Endpoints ros;
  private final String topic;
  private final String frame;
  private final Reports reports;
  private final boolean isCamera;
  private @Nullable Offer offer;
  private @Nullable Subscription subscription;
  private boolean matched;
  private boolean standingPose;
  private boolean warnedOfFrame;

  private PoseTopic(Endpoints ros, Device sensor, String topic, String frame, Reports reports) {
    this.ros = ros;
    this.topic = topic;
    this.frame = frame;
    this.reports = reports;
    isCamera = sensor instanceof Ptz;
  }

  /** Reports poses until {@code ros} is closed. */
  public static void follow(
      Endpoints ros, Device sensor, String topic, String frame, Reports reports) {
    ros.every(WATCH_PERIOD, new PoseTopic(ros, sensor, topic, frame, reports)::watch);
  }

  /** The types of message that it can follow. */
  public static Set<String> types() {
    return new TreeSet<>(POSE_FIELDS.keySet());
  }

  private void watch() {
    if (subscription != null && subscription.hasPublishers()) {
      matched = true;
      if (standingPose) {
        reports.heard();
      }
      return;
    }
    if (matched) {
      // Only a new subscription gets the latched pose again when a cut network heals.
      unsubscribe();
    }
    ros.node().offerOn(topic).filter(found -> !found.equals(offer)).ifPresent(this::subscribe);
  }

  private void unsubscribe() {
    if (subscription != null) {
      subscription.close();
    }
    subscription = null;
    offer = null;
    matched = false;
    standingPose = false;
  }

  private void subscribe(Offer found) {
    unsubscribe();
    offer = found;
    String field = POSE_FIELDS.get(found.type());
    if (field == null) {
      LOG.error(
          "The pose topic {} is a {}; name one of the types {}", topic, found.type(), types());
      return;
    }
    Qos qos = found.latched() ? Qos.LATCHED : Qos.SENSOR;
    subscription = ros.subscribe(topic, found.type(), qos, pose -> hear(pose, field, qos));
  }

  private void hear(Message message, String field, Qos qos) {
    String theirs = message.getString("header.frame_id");
    if (!warnedOfFrame && !theirs.isEmpty() && !theirs.equals(frame)) {
      warnedOfFrame = true;
      LOG.warn(
          "The poses on {} are in the frame '{}', and are taken to be in '{}' with no transform",
          topic,
          theirs,
          frame);
    }
    Message pose = message.getMessage(field);
    // A localizer that has diverged sends NaN, and no longer vouches for its last pose.
    standingPose = qos.latched() && Double.isFinite(pose.getDouble("position.x"));
    Poses.report(pose, reports);
    if (isCamera) {
      reports.aim(Poses.yawOf(pose), Poses.tiltOf(pose));
    }
  }
}

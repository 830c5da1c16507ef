package org.rsense.node.markers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.port.Fix;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.site.Detect;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Target;
import org.rsense.store.SitePlan;

/**
 * Publishes {@code ~/markers}: one latched array with the whole picture, so that RViz may start at
 * any time. With {@code show_routes} it includes the running patrol, and {@code ~/robot_markers}
 * shows where the robots are.
 */
public final class Markers {
  private static final String TYPE = "visualization_msgs/msg/MarkerArray";
  private static final Duration PERIOD = Duration.ofMillis(100);
  private static final List<Order> NO_PATROL = List.of();

  /** A line is this share of the site's size wide, so a depot looks like a city. */
  private static final double LINE_SHARE = 1 / 400.0;

  private final Coordinator coordinator;
  private final String frame;
  private final Publisher picture;
  private final Publisher robots;
  private final BooleanSupplier showRoutes;
  private @Nullable SitePlan shownPlan;
  private List<Order> shownPatrol = NO_PATROL;
  private boolean robotsShown;
  private @Nullable Drawing drawing;
  private double size = 1;

  private Markers(
      Endpoints ros, Coordinator coordinator, String frame, BooleanSupplier showRoutes) {
    this.coordinator = coordinator;
    this.frame = frame;
    picture = ros.publisher("~/markers", TYPE, Qos.LATCHED);
    robots = ros.publisher("~/robot_markers", TYPE, Qos.DEFAULT);
    this.showRoutes = showRoutes;
  }

  /** Keeps the markers up to date for as long as {@code ros} is open. */
  public static void start(
      Endpoints ros, Coordinator coordinator, String frame, BooleanSupplier showRoutes) {
    ros.every(PERIOD, new Markers(ros, coordinator, frame, showRoutes)::update);
  }

  @SuppressWarnings("ReferenceEquality") // The coordinator keeps each object until it changes.
  private void update() {
    SitePlan plan = coordinator.plan();
    boolean live = showRoutes.getAsBoolean();
    List<Order> patrol = live ? coordinator.livePatrol() : NO_PATROL;
    if (plan != shownPlan || patrol != shownPatrol) {
      if (drawing == null || drawing.plan() != plan) {
        size = size(plan);
        drawing = new Drawing(plan, drawInBackground(plan));
      }
      if (drawing.markers().isDone()) {
        shownPlan = plan;
        shownPatrol = patrol;
        publishPicture(drawing.markers().join(), plan, patrol);
      }
    } else if (!live) {
      // It is large, and will not be needed again soon.
      drawing = null;
    }
    if ((live || robotsShown) && robots.hasSubscribers()) {
      publishRobots(plan, live ? coordinator.livePoses() : Map.of());
    }
    robotsShown = live;
  }

  /** A city takes seconds, for which the node's thread would neither steer nor stop a robot. */
  private CompletableFuture<List<Message>> drawInBackground(SitePlan plan) {
    double tile =
        plan.site().goal() instanceof Detect detect && detect.spacing().isPresent()
            ? 0.8 * detect.spacing().getAsDouble()
            : size / 100;
    MarkerList markers = newList();
    return CompletableFuture.supplyAsync(
        () -> {
          markers.clearScreen();
          PlanMarkers.draw(markers, plan, tile);
          return markers.markers();
        });
  }

  private void publishPicture(List<Message> planMarkers, SitePlan plan, List<Order> patrol) {
    MarkerList live = newList();
    patrol.forEach(order -> PatrolMarkers.drawOrder(live, plan.site(), order));
    List<Message> all = new ArrayList<>(planMarkers);
    all.addAll(live.markers());
    picture.publish(new Message().set("markers", all));
  }

  private void publishRobots(SitePlan plan, Map<String, Fix> poses) {
    MarkerList markers = newList();
    if (poses.isEmpty()) {
      markers.clearScreen();
    }
    for (Robot robot : plan.site().sensors(Robot.class)) {
      Fix fix = poses.get(robot.name());
      if (fix != null) {
        PatrolMarkers.drawRobot(markers, plan.site(), robot.name(), fix);
      }
    }
    robots.publish(new Message().set("markers", markers.markers()));
  }

  private MarkerList newList() {
    return new MarkerList(frame, LINE_SHARE * size);
  }

  /** The longer side of the ground that is watched, in metres. */
  private static double size(SitePlan plan) {
    Envelope ground = new Envelope(plan.site().world().area().getEnvelopeInternal());
    for (Target target : plan.survey().targets()) {
      ground.expandToInclude(target.point().x(), target.point().y());
    }
    return Math.max(1, ground.maxExtent());
  }

  private record Drawing(SitePlan plan, CompletableFuture<List<Message>> markers) {}
}

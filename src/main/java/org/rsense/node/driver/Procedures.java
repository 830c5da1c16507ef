package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rsense.export.mission.Mission;
import org.rsense.export.mission.MissionBuilder;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.node.driver.Procedure.Step;
import org.rsense.site.Points;
import org.rsense.site.Uav;
import org.rsense.site.driver.Autopilot;
import org.rsense.site.driver.MavrosSettings;

/**
 * The requests that load, launch, hold and divert a vehicle, in the order that its autopilot needs.
 *
 * <p>PX4 swaps missions once an upload is complete. ArduPilot overwrites its own, item by item,
 * while it flies it. If it finds no waypoint ahead meanwhile, the mission is over, and only a
 * change of mode starts it again.
 */
final class Procedures {
  /** MAVROS refuses a transfer during another, such as its own download after connecting. */
  private static final double BUSY_SECONDS = 20;

  /** How long a mission of one loiter takes to send over a slow radio. */
  private static final double HOLD_UPLOAD_SECONDS = 1.5;

  /** A vehicle that the driver has launched is held no lower over its pad than this, in metres. */
  private static final double LOWEST_HOLD = 3;

  private static final String REFUSED =
      "the autopilot did not take its mission; if it holds fewer items than max_items, or its link"
          + " cannot carry that many in 30 s, lower max_items and the budget";

  private final Mavros mavros;
  private final Uav uav;
  private final TickClock clock;
  private final boolean px4;
  private final boolean mayClimb;
  private final MissionBuilder missions;
  private final Supplier<OnBoard> onBoard;
  private final Supplier<Point> position;

  /** Where the vehicle was when it got its route, which the mission itself does not say. */
  private Point start;

  /** The item that the vehicle headed for when its last loiter was chosen. */
  private int heldBefore;

  Procedures(
      Mavros mavros,
      Uav uav,
      MissionBuilder missions,
      MavrosSettings settings,
      TickClock clock,
      Supplier<OnBoard> onBoard,
      Supplier<Point> position) {
    this.mavros = mavros;
    this.uav = uav;
    this.missions = missions;
    this.clock = clock;
    this.onBoard = onBoard;
    this.position = position;
    start = uav.base();
    px4 = settings.autopilot() == Autopilot.PX4;
    mayClimb = settings.arm();
  }

  /** Gives a vehicle on the ground its mission. */
  List<Step> load(Mission mission) {
    start = uav.base();
    return List.of(upload(() -> mission), goTo(mission.firstIndex(), () -> true));
  }

  /** ArduPilot will not arm in its mission mode, nor take off there until that is started. */
  List<Step> launch(Custody custody) {
    String mode = px4 ? custody.missionMode() : custody.standbyMode();
    Step select =
        new Step(
            "it did not go into mode " + mode,
            answer -> mavros.setMode(mode, answer),
            0,
            () -> custody.state().mode().equals(mode));
    Step arm =
        new Step(
            "it did not arm; see the autopilot's checks",
            mavros::arm,
            0,
            () -> custody.state().armed());
    Step go =
        new Step("it did not start its mission", mavros::startMission, 0, custody::isInMissionMode);
    return px4 ? List.of(select, arm) : List.of(select, arm, go);
  }

  /** Makes a vehicle in the air wait. */
  List<Step> hold() {
    Step upload =
        upload(
            () -> {
              heldBefore = onBoard.get().current();
              return loiter();
            });
    if (px4) {
      return List.of(upload, goTo(0, () -> true));
    }
    return List.of(
        Step.waitFor(() -> !isAboutToArrive(), 2 * HOLD_UPLOAD_SECONDS, clock),
        upload,
        goTo(1, this::isLoitering));
  }

  /**
   * A mission as it is sent to a vehicle in the air. ArduPilot's begins with a loiter, in which the
   * vehicle waits until the rest has arrived.
   */
  Mission forTheAir(Mission rest) {
    if (px4) {
      return rest;
    }
    List<MissionItem> items =
        Stream.concat(loiter().items().stream(), rest.items().stream()).toList();
    return new Mission(rest.autopilot(), rest.home(), items);
  }

  /**
   * Gives a vehicle in the air another mission, which it holds as {@link #forTheAir} has it. It is
   * held first, since a long upload would leave it far from where that mission begins.
   */
  List<Step> divert(Mission rest) {
    List<Step> steps = new ArrayList<>();
    if (!px4 || !isLoitering()) {
      int before = onBoard.get().current();
      steps.addAll(hold());
      steps.add(Step.check("it flew on while it was being stopped", () -> heldBefore <= before));
    }
    steps.add(Step.local(() -> start = position.get()));
    steps.add(upload(() -> forTheAir(rest)));
    steps.add(px4 ? goTo(0, () -> true) : goTo(2, () -> onBoard.get().current() >= 2));
    return steps;
  }

  /** Whether the vehicle would pass its current waypoint before a loiter could be sent. */
  boolean isAboutToArrive() {
    double reach = uav.connection().tolerance() + HOLD_UPLOAD_SECONDS * uav.motion().speed();
    return onBoard
        .get()
        .currentItem()
        .filter(MissionItem::isWaypoint)
        .filter(item -> Points.distance(missions.pointOf(item), position.get()) <= reach)
        .isPresent();
  }

  private Step upload(Supplier<Mission> mission) {
    return new Step(
        REFUSED,
        answer -> mavros.upload(mission.get(), answer),
        BUSY_SECONDS,
        () -> missions.isOurs(onBoard.get().items()));
  }

  /**
   * Neither autopilot is sure to go back to the first item of a new mission unless it is told.
   * MAVROS takes any report of the current item for a yes, even if the request was lost.
   */
  private Step goTo(int index, BooleanSupplier hasTaken) {
    return new Step(
        REFUSED, answer -> mavros.setCurrentItem(index, answer), BUSY_SECONDS, hasTaken);
  }

  private Mission loiter() {
    Point hold = HoldPoint.on(onBoard.get(), start, position.get(), uav, missions);
    if (mayClimb && Points.distance(hold, uav.pad()) <= uav.connection().tolerance()) {
      hold = new Point(hold.x(), hold.y(), Math.max(hold.z(), uav.pad().z() + LOWEST_HOLD));
    }
    return missions.hold(hold);
  }

  private boolean isLoitering() {
    return onBoard.get().isAt(MissionItem.LOITER_UNLIMITED);
  }
}

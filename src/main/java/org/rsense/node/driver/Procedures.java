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
import org.rsense.site.Uav;
import org.rsense.site.driver.Autopilot;
import org.rsense.world.earth.GeoFrame;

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

  private static final String REFUSED = "the autopilot did not take its mission";

  private final Mavros mavros;
  private final Uav uav;
  private final GeoFrame frame;
  private final TickClock clock;
  private final boolean px4;
  private final MissionBuilder missions;
  private final Supplier<OnBoard> onBoard;
  private final Supplier<Point> position;

  /** Where the vehicle was when it got its route, which the mission itself does not say. */
  private Point start;

  Procedures(
      Mavros mavros,
      Uav uav,
      GeoFrame frame,
      Autopilot autopilot,
      TickClock clock,
      Supplier<OnBoard> onBoard,
      Supplier<Point> position) {
    this.mavros = mavros;
    this.uav = uav;
    this.frame = frame;
    this.clock = clock;
    this.onBoard = onBoard;
    this.position = position;
    start = uav.base();
    px4 = autopilot == Autopilot.PX4;
    missions = new MissionBuilder(uav, frame, autopilot);
  }

  /** Gives a vehicle its mission in one go: on the ground, or if it is PX4. */
  List<Step> load(Mission mission) {
    start = position.get();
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
    Step upload = upload(this::loiter);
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

  /** Gives a vehicle in the air another mission, which it holds as {@link #forTheAir} has it. */
  List<Step> divert(Mission rest) {
    if (px4) {
      return load(rest);
    }
    List<Step> steps = new ArrayList<>(hold());
    steps.add(Step.local(() -> start = position.get()));
    steps.add(upload(() -> forTheAir(rest)));
    steps.add(goTo(2, () -> onBoard.get().current() >= 2));
    return steps;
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
    return missions.hold(HoldPoint.on(onBoard.get().items(), start, position.get(), uav, frame));
  }

  private boolean isLoitering() {
    return onBoard.get().isAt(MissionItem.LOITER_UNLIMITED);
  }

  private boolean isAboutToArrive() {
    Point here = position.get();
    return onBoard
        .get()
        .currentItem()
        .filter(OnBoard::isWaypoint)
        .map(item -> frame.toMap(item.place()))
        .filter(
            at ->
                Math.hypot(at.x - here.x(), at.y - here.y())
                    <= uav.connection().tolerance() + HOLD_UPLOAD_SECONDS * uav.motion().speed())
        .isPresent();
  }
}

package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.export.mission.Mission;
import org.rsense.export.mission.MissionBuilder;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.node.driver.Mavros.State;
import org.rsense.node.driver.Procedure.Step;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.site.Uav;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.world.earth.GeoFrame;

/**
 * Flies a PX4 or ArduPilot multicopter by uploading missions.
 *
 * <p>It never changes the mode of a vehicle in the air: even a pause is a mission, of one endless
 * loiter. The state is up to a second old, so a change of mode could override a pilot who has just
 * taken over; a mission cannot.
 */
final class MavrosDriver implements Driver {
  /** A launch that was already asked for may still happen this long after a stop. */
  private static final double LAUNCH_SECONDS = 10;

  /** How old the last state or position may be, when the link is good. */
  private static final double FRESH_SECONDS = 2;

  /** How often a vehicle that sends no position is asked for it. */
  private static final double ASK_SECONDS = 10;

  /** A vehicle that is still armed this long after its landing was due will not disarm. */
  private static final double DISARM_SECONDS = 60;

  private final Mavros mavros;
  private final Uav uav;
  private final MavrosSettings settings;
  private final Reports reports;
  private final MissionBuilder missions;
  private final Custody custody;
  private final Procedures procedures;
  private final TickClock clock = new TickClock();

  private double stateSeconds;
  private Point position;
  private double positionSeconds = Double.NEGATIVE_INFINITY;
  private OnBoard onBoard = OnBoard.NOTHING;
  private boolean missionIsOurs;
  private @Nullable Procedure procedure;
  private @Nullable Flight flight;
  private boolean launching;
  private boolean holdWanted;

  /**
   * Whether another mission may be on its way, so that what seems to be on board cannot be trusted.
   */
  private boolean boardInDoubt;

  /**
   * Whether it has left its mission in the air. That loses its speed, and its place on the route.
   */
  private boolean interrupted;

  /** An order that begins once the vehicle has landed and disarmed. */
  private @Nullable IssuedOrder next;

  private double disarmedBy;
  private double launchPossibleUntil;
  private double askAt = FRESH_SECONDS;

  MavrosDriver(
      Mavros mavros,
      Uav uav,
      GeoFrame frame,
      MavrosSettings settings,
      TakeoverFile takeover,
      Reports reports) {
    this.mavros = mavros;
    this.uav = uav;
    this.settings = settings;
    this.reports = reports;
    missions = new MissionBuilder(uav, frame, settings.autopilot());
    custody = new Custody(settings.autopilot(), settings.arm(), takeover);
    position = uav.pad();
    procedures =
        new Procedures(mavros, uav, missions, settings, clock, () -> onBoard, () -> position);
    checkCustody();
  }

  @Override
  public void start(IssuedOrder issued) {
    boolean landing = isLanding();
    flight = null;
    judge(custody.state());
    leave();
    if (!checkCustody()) {
      return;
    }
    int last = issued.steps() - 1;
    Mission whole = missions.whole(issued.waypoints());
    if (landing) {
      letLand(issued);
    } else if (isFlyingOurMission()) {
      goOnInTheAir(issued, whole);
    } else if (!isAtPad()) {
      reports.failed("it is on the ground, but not on its pad");
    } else if (issued.from() > 1 || (last == 0 && !issued.waypoints().get(0).isLook())) {
      // It has come home, or has nothing to do.
      reports.passed(last);
    } else {
      load(whole, last);
    }
  }

  @Override
  public void stop() {
    Flight underWay = flight != null && flight.isLaunched() ? flight : null;
    launchPossibleUntil = clock.seconds() + (launching ? LAUNCH_SECONDS : FRESH_SECONDS);
    leave();
    // It flies on until it is held, which takes as long as its link is down.
    flight = underWay;
    holdWanted = true;
    hold();
  }

  /** A vehicle that is left alone finishes its mission and lands; one that hovered would fall. */
  @Override
  public void leave() {
    procedure = null;
    flight = null;
    next = null;
    launching = false;
    holdWanted = false;
  }

  @Override
  public void tick(double now) {
    clock.tick(now);
    if (clock.seconds() - stateSeconds > uav.connection().timeoutSeconds()) {
      custody.update(State.NO_LINK, missionIsOurs, false);
    }
    if (!checkCustody()) {
      return;
    }
    if (procedure != null) {
      advance(procedure);
    } else if (holdWanted) {
      hold();
    } else if (next != null && !custody.state().armed()) {
      start(next);
    } else if (next != null && clock.seconds() > disarmedBy) {
      next = null;
      reports.failed("it has not disarmed after its last flight");
    }
  }

  void onState(State state) {
    stateSeconds = clock.seconds();
    if (state.connected() && !hasFreshPosition() && stateSeconds >= askAt) {
      // With its default parameters, ArduCopter sends nothing that it is not asked for.
      askAt = stateSeconds + ASK_SECONDS;
      mavros.requestReports();
    }
    judge(state);
    if (flight != null && isFlyingOurMission()) {
      flight.noteFlying();
    } else if (flight != null && state.connected() && !state.armed()) {
      flight.noteDisarmed(isAtPad());
    }
  }

  void onMission(OnBoard mission) {
    onBoard = mission;
    missionIsOurs = missions.isOurs(mission.items());
    judge(custody.state());
  }

  void onReached(int index) {
    if (flight != null) {
      flight.noteReached(index, position);
    }
  }

  void onPosition(Point point) {
    position = point;
    positionSeconds = clock.seconds();
    if (flight != null) {
      flight.noteHeadingFor(onBoard.current(), point);
      flight.notePosition(point, positionSeconds);
    }
  }

  private void judge(State state) {
    boolean standby = state.mode().equals(custody.standbyMode());
    boolean awaitsPilot = !settings.arm() && flight != null && !flight.isLaunched();
    boolean landed = isLanding() && position.z() < uav.pad().z() + 1;
    custody.update(state, missionIsOurs, awaitsPilot || (standby && (launching || landed)));
    interrupted |= state.armed() && !custody.isInMissionMode() && position.z() > uav.pad().z() + 1;
    checkCustody();
  }

  /** Sends nothing: PX4 would carry out a new mission at once, and climb away from its crew. */
  private void letLand(IssuedOrder issued) {
    if (issued.from() > 0) {
      follow(onBoard.items(), issued.steps() - 1).join(true, true);
    } else {
      next = issued;
      disarmedBy = clock.seconds() + uav.landingSeconds() + DISARM_SECONDS;
    }
  }

  /** It may have been flying this route all along, through a restart or a lost link. */
  private void goOnInTheAir(IssuedOrder issued, Mission whole) {
    int from = issued.from();
    int last = issued.steps() - 1;
    boolean belowBase = isAtPad() && position.z() < uav.base().z() - uav.connection().tolerance();
    List<MissionItem> items = new ArrayList<>(onBoard.items());
    int shared = boardInDoubt || interrupted ? 0 : missions.sharedEnd(whole, items);
    boolean calledBack = from > 0 && from == last && isAtPad();
    boolean goesOn =
        (onBoard.isAtStart() && shared == whole.items().size())
            || (from > 0 && shared > 0 && onBoard.current() >= items.size() - shared);
    if (goesOn && !calledBack) {
      // Only our own items know their steps.
      for (int back = 1; back <= shared; back++) {
        items.set(items.size() - back, whole.items().get(whole.items().size() - back));
      }
      follow(items, last).join(from > 1, false);
    } else if (!belowBase) {
      divert(missions.rest(issued.waypoints(), from, position), issued);
    } else {
      divert(from == 0 && settings.arm() ? whole : missions.landing(), issued);
    }
  }

  private void load(Mission mission, int lastStep) {
    if (fits(mission)) {
      List<Step> steps = new ArrayList<>(procedures.load(mission));
      steps.add(
          Step.local(
              () -> {
                boardInDoubt = false;
                interrupted = false;
                follow(mission.onBoard(), lastStep);
              }));
      launching = settings.arm();
      if (launching) {
        steps.addAll(procedures.launch(custody));
      }
      begin(steps);
    }
  }

  private void divert(Mission rest, IssuedOrder issued) {
    Mission sent = procedures.forTheAir(rest);
    if (fits(sent)) {
      List<Step> steps = new ArrayList<>(procedures.divert(rest));
      steps.add(Step.local(() -> followDiverted(sent, issued)));
      boardInDoubt = true;
      begin(steps);
    }
  }

  private void followDiverted(Mission mission, IssuedOrder issued) {
    boardInDoubt = false;
    interrupted = false;
    if (custody.state().armed() && mission.items().stream().noneMatch(MissionItem::isWaypoint)) {
      letLand(issued);
    } else if (custody.state().armed()) {
      // It may have been held at its next waypoint, and have passed that already.
      Flight diverted = follow(mission.onBoard(), issued.steps() - 1);
      diverted.join(issued.from() > 1, onBoard.isAt(MissionItem.LAND));
      diverted.expectMovement(position, clock.seconds());
    } else {
      // Nothing would launch it; the coordinator's retry does.
      reports.failed("it landed while its mission was being sent");
    }
  }

  private boolean fits(Mission mission) {
    if (mission.onBoard().size() > settings.maxItems()) {
      // The number of items would tell which patrol was drawn.
      reports.failed(
          "its mission has more than max_items (%d); raise that if the autopilot holds more, or shorten its routes"
              .formatted(settings.maxItems()));
      return false;
    }
    return true;
  }

  private Flight follow(List<MissionItem> items, int lastStep) {
    Flight followed = new Flight(items, lastStep, uav, missions, reports);
    if (isFlyingOurMission()) {
      followed.noteFlying();
    }
    flight = followed;
    return followed;
  }

  private void begin(List<Step> steps) {
    procedure = new Procedure(steps, clock);
    advance(procedure);
  }

  private void advance(Procedure running) {
    running.advance();
    if (running.isDone() || running.failure().isPresent()) {
      procedure = null;
      launching = false;
    }
    running.failure().ifPresent(reports::failed);
  }

  /** Carries out a stop as soon as it is known whether, and where, the vehicle is flying. */
  private void hold() {
    if (!mavros.isPresent() || custody.objection().isPresent()) {
      return;
    }
    if (!isFlyingOurMission() || isLanding()) {
      holdWanted = isLanding() || clock.seconds() < launchPossibleUntil;
    } else if (hasFreshPosition()) {
      flight = null;
      boardInDoubt = true;
      List<Step> steps = new ArrayList<>(procedures.hold());
      steps.add(Step.local(() -> holdWanted = false));
      begin(steps);
    }
  }

  /** Tells the coordinator whether the vehicle can be commanded, and returns the same. */
  private boolean checkCustody() {
    Optional<String> objection =
        mavros.isPresent()
            ? custody.objection()
            : Optional.of("MAVROS is not running in " + settings.namespace(uav.name()));
    if (objection.isEmpty()) {
      reports.available();
      return true;
    }
    procedure = null;
    next = null;
    launching = false;
    if (custody.state().connected() || flight == null || !flight.isLaunched()) {
      flight = null;
    }
    reports.unavailable(objection.get());
    return false;
  }

  private boolean isFlyingOurMission() {
    return custody.state().armed() && custody.isInMissionMode() && missionIsOurs;
  }

  /** Whether it is coming down on its pad, or will be before it could be stopped. */
  private boolean isLanding() {
    boolean atTheEnd =
        onBoard.isAt(MissionItem.LAND)
            ? isAtPad()
            : onBoard.landsNext() && procedures.isAboutToArrive();
    return custody.state().armed()
        && missionIsOurs
        && !boardInDoubt
        && (atTheEnd || (flight != null && flight.isLanding()));
  }

  private boolean hasFreshPosition() {
    return clock.seconds() - positionSeconds <= FRESH_SECONDS;
  }

  private boolean isAtPad() {
    return Math.hypot(position.x() - uav.pad().x(), position.y() - uav.pad().y())
        <= uav.connection().tolerance();
  }
}

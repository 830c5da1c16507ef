package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rsense.export.mission.Mission;
import org.rsense.export.mission.MissionBuilder;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.node.driver.Mavros.State;
import org.rsense.node.driver.Procedure.Step;
import org.rsense.patrol.Assignment;
import org.rsense.patrol.Driver;
import org.rsense.patrol.Reports;
import org.rsense.site.Uav;
import org.rsense.site.driver.Autopilot;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.world.GeoFrame;

/**
 * Flies a PX4 or ArduPilot multicopter by uploading missions.
 *
 * <p>It never changes the mode of a vehicle in the air: even a pause is a mission, of one endless
 * loiter. The state is up to a second old, so a change of mode could override a pilot who has just
 * taken over; a mission cannot.
 */
final class MavrosDriver implements Driver {
  /** MAVROS refuses a transfer during another, such as its own download after connecting. */
  private static final double BUSY_SECONDS = 20;

  /** A launch that was already asked for may still happen this long after a stop. */
  private static final double LAUNCH_SECONDS = 10;

  /** How old the last state or position may be, when the link is good. */
  private static final double FRESH_SECONDS = 2;

  /** Over its pad a vehicle is held no lower than this, in metres. */
  private static final double LOWEST_HOLD = 3;

  private final Mavros mavros;
  private final Uav uav;
  private final GeoFrame frame;
  private final MavrosSettings settings;
  private final Reports reports;
  private final MissionBuilder missions;
  private final Custody custody;
  private final TickClock clock = new TickClock();

  private double stateSeconds;
  private Point position;
  private double positionSeconds = Double.NEGATIVE_INFINITY;
  private List<MissionItem> onBoard = List.of();
  private boolean missionIsOurs;
  private @Nullable Procedure procedure;
  private @Nullable Flight flight;
  private boolean launching;
  private boolean holdWanted;

  /** Whether a loiter may be on its way, so that what seems to be on board cannot be trusted. */
  private boolean holdSent;

  private double launchPossibleUntil;

  MavrosDriver(Mavros mavros, Uav uav, GeoFrame frame, MavrosSettings settings, Reports reports) {
    this.mavros = mavros;
    this.uav = uav;
    this.frame = frame;
    this.settings = settings;
    this.reports = reports;
    missions = new MissionBuilder(uav, frame, settings.autopilot());
    custody = new Custody(settings.autopilot(), settings.arm());
    position = uav.pad();
    checkCustody();
  }

  @Override
  public void start(Assignment assignment) {
    boolean flying = isFlyingOurMission();
    flight = null;
    judge(custody.state());
    leave();
    if (!checkCustody()) {
      return;
    }
    int last = assignment.steps() - 1;
    Mission whole = missions.whole(assignment.waypoints());
    if (flying && !holdSent && assignment.from() > 0 && missions.isSame(whole, onBoard)) {
      // It has been flying this route all along, through a restart or a lost link.
      follow(whole, last);
    } else if (flying) {
      boolean climbFirst = isAtPad() && assignment.from() <= 1;
      send(missions.rest(assignment.waypoints(), assignment.from(), climbFirst), last, false);
    } else if (!isAtPad()) {
      reports.failed("it is on the ground, but not on its pad");
    } else if (assignment.from() > 1 || (last == 0 && !assignment.waypoints().get(0).isLook())) {
      // It has come home, or has nothing to do.
      reports.passed(last);
    } else {
      send(whole, last, settings.arm());
    }
  }

  @Override
  public void stop() {
    if (flight != null && flight.isLanding()) {
      return;
    }
    launchPossibleUntil = clock.seconds() + (launching ? LAUNCH_SECONDS : FRESH_SECONDS);
    leave();
    holdWanted = true;
    hold();
  }

  /** A vehicle that is left alone finishes its mission and lands; one that hovered would fall. */
  @Override
  public void leave() {
    procedure = null;
    flight = null;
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
    }
  }

  void onState(State state) {
    stateSeconds = clock.seconds();
    judge(state);
    if (flight != null && isFlyingOurMission()) {
      flight.noteFlying();
    } else if (flight != null && state.connected() && !state.armed()) {
      flight.noteDisarmed(isAtPad());
    }
  }

  void onMission(List<MissionItem> items) {
    onBoard = items;
    missionIsOurs = missions.isOurs(items);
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
  }

  private void judge(State state) {
    boolean standby = state.mode().equals(custody.standbyMode());
    boolean awaitsPilot = !settings.arm() && flight != null && !flight.isLaunched();
    boolean landed = flight != null && flight.isLanding() && position.z() < uav.pad().z() + 1;
    custody.update(state, missionIsOurs, awaitsPilot || (standby && (launching || landed)));
    checkCustody();
  }

  private void send(Mission mission, int lastStep, boolean launch) {
    if (mission.onBoard().size() > settings.maxItems()) {
      reports.failed("its mission is longer than max_items; raise that, or lower its budget");
      return;
    }
    boolean inTheAir = isFlyingOurMission();
    Runnable uploaded =
        () -> {
          holdSent = false;
          if (inTheAir && !custody.state().armed()) {
            // Nothing would launch it; the coordinator's retry does.
            reports.failed("it landed while its mission was being sent");
          } else {
            follow(mission, lastStep);
          }
        };
    List<Step> steps = new ArrayList<>(upload(() -> mission, uploaded));
    if (launch) {
      steps.addAll(launch());
    }
    launching = launch;
    procedure = new Procedure(steps, clock);
    advance(procedure);
  }

  private void follow(Mission mission, int lastStep) {
    flight = new Flight(mission, lastStep, uav, frame, reports);
    if (isFlyingOurMission()) {
      flight.noteFlying();
    }
  }

  /** Neither autopilot is sure to go back to the first item of a new mission unless it is told. */
  private List<Step> upload(Supplier<Mission> mission, Runnable then) {
    String refused = "the autopilot did not take its mission";
    return List.of(
        new Step(
            refused,
            answer -> mavros.upload(mission.get(), answer),
            BUSY_SECONDS,
            () -> missionIsOurs),
        new Step(
            refused,
            answer -> mavros.setCurrentItem(mission.get().firstIndex(), answer),
            BUSY_SECONDS,
            () -> true),
        Step.local(then));
  }

  /**
   * ArduPilot will not arm in its mission mode, nor take off there until the mission is started.
   */
  private List<Step> launch() {
    boolean px4 = settings.autopilot() == Autopilot.PX4;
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
    if (!isFlyingOurMission()) {
      holdWanted = clock.seconds() < launchPossibleUntil;
    } else if (clock.seconds() - positionSeconds <= FRESH_SECONDS) {
      holdSent = true;
      procedure =
          new Procedure(upload(() -> missions.hold(holdPoint()), () -> holdWanted = false), clock);
      advance(procedure);
    }
  }

  private Point holdPoint() {
    return isAtPad() && position.z() < uav.base().z() - uav.connection().tolerance()
        ? new Point(position.x(), position.y(), Math.max(position.z(), uav.pad().z() + LOWEST_HOLD))
        : HoldPoint.on(onBoard, position, uav, frame);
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
    flight = null;
    launching = false;
    reports.unavailable(objection.get());
    return false;
  }

  private boolean isFlyingOurMission() {
    return custody.state().armed() && custody.isInMissionMode() && missionIsOurs;
  }

  private boolean isAtPad() {
    return Math.hypot(position.x() - uav.pad().x(), position.y() - uav.pad().y())
        <= uav.connection().tolerance();
  }
}

package org.rsense.patrol.storm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.rsense.game.Point;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Gantry;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

/** A robot that really moves, in straight lines and blind to obstacles, whatever it is told. */
final class Body extends Actor {
  /** The ways in which real robots are connected, by their names in a {@link Scene}. */
  enum Kind {
    /** Flies its mission on when the driver is gone. */
    UAV,
    /** Is steered by its driver, and stands still without it. */
    FOLLOWER,
    /** Runs its trajectory on when the driver is gone. */
    GANTRY,
    /** Finds its own way, and sends poses only when it has moved. */
    NAVIGATOR,
    /** Finds its own way, and sends no poses. */
    UNLOCATED,
    /** Has no driver, and follows each new route on its plain topic. */
    SUBSCRIBER
  }

  final Kind kind;
  final TrueBattery battery;
  Point position;

  /** The last pose that this connection was sent, or null. */
  Point reported;

  /** How far the coordinator's clock has run forward since it last had a sign of life. */
  double unheardSeconds;

  /** Whether its driver has said since then that it has left its base, or was lost. */
  boolean hasSpokenSinceItsPose;

  /** Its latest order, and the waypoint of it that it heads for. */
  IssuedOrder order;

  int step;
  boolean moving;
  int routesFinished;

  private final Point rest;
  private IssuedOrder latched;
  private double dwellLeft;
  private boolean hasNotFailedSinceItsLastRoute;
  private Point pilotsGoal;
  private double pilotUntil;
  private double silentUntil;
  private double slowUntil;
  private double slowShare;
  private double chargingSecondsLeft;

  Body(Robot robot, Battery rated, Witness witness, Referee referee) {
    super(robot, witness);
    kind = Kind.valueOf(robot.name().toUpperCase(Locale.ROOT));
    rest = robot instanceof Uav uav ? uav.pad() : robot.base();
    position = rest;
    boolean reportsCharge = rated.isEndless() || (kind != Kind.FOLLOWER && kind != Kind.UNLOCATED);
    battery = new TrueBattery(robot.name(), rated, reportsCharge, referee);
  }

  Robot robot() {
    return (Robot) device;
  }

  /** As seen from above for a UAV, which has the whole column over its pad. */
  double metersFromBase(Point at) {
    return Points.distance(kind == Kind.UAV ? new Point(at.x(), at.y(), rest.z()) : at, rest);
  }

  boolean isSilent() {
    return now < silentUntil;
  }

  boolean isSlow() {
    return now < slowUntil;
  }

  @Override
  boolean isWell() {
    return super.isWell() && !isSilent() && !isSlow() && !hasLowCharge();
  }

  boolean hasLowCharge() {
    return chargingSecondsLeft > 0;
  }

  /** Somebody brings it home, unless its pilot has it. */
  void fetch() {
    if (now >= pilotUntil) {
      moveTo(rest);
    }
  }

  @Override
  void connect(Device current, Reports coordinator, boolean foundAtOnce) {
    super.connect(current, coordinator, foundAtOnce);
    reported = null;
    unheardSeconds = Double.POSITIVE_INFINITY;
    hasNotFailedSinceItsLastRoute = false;
  }

  @Override
  void suffer(Fault fault) {
    SplittableRandom random = fault.details();
    battery.disturb();
    switch (fault.kind()) {
      case SILENCE -> silentUntil = now + fault.seconds();
      case LOW_CHARGE -> chargingSecondsLeft = battery.isReported ? fault.seconds() : 0;
      case SLOWNESS -> {
        slowUntil = now + 5 * fault.seconds();
        slowShare = 0.2 + 0.7 * random.nextDouble();
      }
      case MISSED_WAYPOINT -> missWaypoint();
      case PUSH -> {
        if (kind != Kind.UNLOCATED && (moving || kind != Kind.UAV)) {
          moveTo(nearby(random));
        }
      }
      case PILOT -> {
        if (kind != Kind.UNLOCATED && kind != Kind.SUBSCRIBER) {
          pilotUntil = now + fault.seconds();
          battery.misleadItsModel();
          pilotsGoal = random.nextInt(5) == 0 ? over(rest, random) : nearby(random);
          moving = false;
          reportUnavailable();
        }
      }
      default -> super.suffer(fault);
    }
  }

  @Override
  void advance(double seconds) {
    if (now < pilotUntil) {
      approach(pilotsGoal, robot().motion().speed(), seconds);
    }
    battery.tick(tracked && !isSilent() && seconds <= 1);
    double left = seconds;
    while (moving && left > 0) {
      left = follow(left);
    }
    double offItsCharger = Math.max(metersFromBase(position), Math.abs(position.z() - rest.z()));
    if (!moving && offItsCharger <= device.connection().tolerance()) {
      chargingSecondsLeft -= seconds;
      battery.fill(left);
    } else {
      battery.drain(left);
    }
    super.advance(seconds);
    report();
  }

  @Override
  boolean isOutOfReach() {
    return super.isOutOfReach() || now < pilotUntil;
  }

  @Override
  void obey(IssuedOrder issued) {
    order = issued;
    step = issued.from();
    dwellLeft = issued.waypoints().get(step).dwellSeconds();
    moving = true;
    tracked = kind != Kind.SUBSCRIBER;
  }

  @Override
  void loseDriver() {
    super.loseDriver();
    battery.disturb();
    hasSpokenSinceItsPose = true;
    moving &= kind != Kind.FOLLOWER;
  }

  @Override
  void fail(String reason) {
    awaitsItsFirstRetry =
        hasNotFailedSinceItsLastRoute && metersFromBase(position) > device.connection().tolerance();
    hasNotFailedSinceItsLastRoute = false;
    moving = false;
    battery.disturb();
    super.fail(reason);
  }

  @Override
  public void publish(IssuedOrder issued) {
    super.publish(issued);
    latched = issued;
    noteLooksWithinReach();
    boolean isNew =
        order == null || order.cycle() != issued.cycle() || order.stamp() != issued.stamp();
    if (kind == Kind.SUBSCRIBER && isNew) {
      obey(new IssuedOrder(issued.cycle(), issued.stamp(), issued.order(), 0));
    }
  }

  @Override
  public void withdraw() {
    moving &= kind != Kind.SUBSCRIBER;
  }

  @Override
  public Optional<Driver> driver() {
    return kind == Kind.SUBSCRIBER ? Optional.empty() : Optional.of(this);
  }

  @Override
  public boolean reportsPoses() {
    return kind != Kind.UNLOCATED;
  }

  @Override
  public void stop() {
    super.stop();
    battery.disturb();
    moving &= isOutOfReach();
  }

  @Override
  public void leave() {
    if (tracked && kind != Kind.UAV) {
      stop();
    }
    tracked = false;
  }

  @Override
  public boolean avoidsObstacles() {
    return kind == Kind.NAVIGATOR || kind == Kind.UNLOCATED;
  }

  /** Goes on toward its waypoint, and returns the seconds that are left when it is past it. */
  private double follow(double seconds) {
    List<Waypoint> route = order.waypoints();
    boolean last = step == route.size() - 1;
    boolean landing = last && metersFromBase(position) <= device.connection().tolerance();
    double speed = robot().motion().speed() * (isSlow() ? slowShare : 1);
    double left = landing ? seconds : approach(route.get(step).point(), speed, seconds);
    if (last && left > 0) {
      left = approach(rest, speed, left);
    }
    if (left <= dwellLeft) {
      dwellLeft -= left;
      battery.drain(seconds);
      return 0;
    }
    left -= dwellLeft;
    battery.drain(seconds - left);
    if (route.get(step).isLook()) {
      observed.set(route.get(step).location());
    }
    hasNotFailedSinceItsLastRoute |= last && tracked;
    routesFinished += last ? 1 : 0;
    leaveWaypoint(true);
    if (moving && tracked && metersFromBase(position) == 0) {
      battery.judgeLap(route, step, robot().motion().speed());
    }
    return left;
  }

  private void missWaypoint() {
    if (moving && tracked && avoidsObstacles()) {
      leaveWaypoint(false);
      hasNotFailedSinceItsLastRoute = false;
    }
  }

  private void leaveWaypoint(boolean reached) {
    int done = step++;
    moving = step < order.steps();
    dwellLeft = moving ? order.waypoints().get(step).dwellSeconds() : 0;
    hasSpokenSinceItsPose = tracked ? done > 0 && moving : hasSpokenSinceItsPose;
    if (tracked && reached) {
      reports.passed(done);
    } else if (tracked) {
      reports.missed(done);
    }
    tracked &= moving;
  }

  /** Moves toward a point, and returns the seconds that are left on arrival. */
  private double approach(Point goal, double speed, double seconds) {
    double needed = Points.distance(position, goal) / speed;
    position = needed <= seconds ? goal : Points.between(position, goal, seconds / needed);
    return Math.max(0, seconds - needed);
  }

  /** No coordinator could know of a move that nothing reports while the last pose still counts. */
  private void moveTo(Point spot) {
    if (isSilent() && unheardSeconds <= device.connection().timeoutSeconds()) {
      return;
    }
    position = spot;
    battery.misleadItsModel();
    awaitsItsFirstRetry &= metersFromBase(spot) > device.connection().tolerance();
    if (moving && tracked && !avoidsObstacles()) {
      fail("it strayed");
    }
    moving &= avoidsObstacles() || (kind == Kind.SUBSCRIBER && !spot.equals(rest));
    report();
  }

  private Point nearby(SplittableRandom random) {
    double reach = device.connection().tolerance() * (random.nextBoolean() ? 4 : 20);
    double x = position.x() + reach * random.nextDouble(-1, 1);
    double across = reach * random.nextDouble(-1, 1);
    if (device instanceof Gantry) {
      return new Point(x, position.y(), position.z() + across);
    }
    Point aside = new Point(x, position.y() + across, position.z());
    return kind == Kind.UAV && random.nextBoolean()
        ? over(random.nextBoolean() ? position : aside, random)
        : aside;
  }

  private Point over(Point spot, SplittableRandom random) {
    return device instanceof Uav uav
        ? new Point(spot.x(), spot.y(), random.nextDouble(2 * uav.altitude()))
        : spot;
  }

  private void report() {
    if (reports == null) {
      return;
    }
    if (battery.isReported) {
      reports.charge(hasLowCharge() ? 0.1 : battery.charge);
    }
    if (!reportsPoses() || isSilent()) {
      return;
    }
    unheardSeconds = 0;
    hasSpokenSinceItsPose = false;
    if (kind == Kind.NAVIGATOR && position.equals(reported)) {
      reports.heard();
    } else {
      reports.pose(position.x(), position.y(), position.z(), 0);
    }
    noteLooksWithinReach();
    reported = position;
  }

  /** Is generous: poses can bear out no look that is further off than this. */
  private void noteLooksWithinReach() {
    if (latched != null && reported != null) {
      double reach = device.connection().tolerance() + Points.distance(reported, position);
      for (Waypoint at : latched.waypoints()) {
        if (at.isLook() && Points.distance(at.point(), position) <= reach) {
          observed.set(at.location());
        }
      }
    }
  }
}

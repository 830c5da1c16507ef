package org.rsense.node.driver;

import static org.rsense.export.mission.Vehicles.EQUATOR;
import static org.rsense.export.mission.Vehicles.corner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rsense.export.mission.Mission;
import org.rsense.export.mission.MissionItem;
import org.rsense.export.mission.Vehicles;
import org.rsense.game.Point;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.site.Order;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Autopilot;
import org.rsense.site.driver.MavrosSettings;

/** A vehicle that does as it is asked by its next heartbeat, and what the driver says of it. */
final class Rig implements Mavros, Reports {
  static final Order.Route ROUTE =
      route(corner(0, 0, 130), corner(90, 0, 130), corner(90, 90, 130), corner(0, 0, 130));
  static final Point ON_THE_FIRST_LEG = new Point(45, 0, 130);

  final List<String> requests = new ArrayList<>();
  final List<String> news = new ArrayList<>();
  final List<Runnable> answers = new ArrayList<>();
  final MavrosSettings settings;
  Path journal = Path.of("/dev/null");
  MavrosDriver driver;
  List<MissionItem> onBoard = List.of();
  Order.Route route = ROUTE;
  int current;
  int setCurrentsToLose;
  Point position = new Point(0, 0, 100);
  String mode;
  String objection = "";
  String refuses = "";
  boolean armed;
  boolean connected = true;
  boolean sendsPosition = true;
  double now;

  Rig(Autopilot autopilot, boolean mayArm, String mode, int maxItems) {
    this.mode = mode;
    settings = new MavrosSettings(Optional.empty(), autopilot, mayArm, maxItems);
    restart();
  }

  static Order.Route route(Waypoint... waypoints) {
    return new Order.Route("uav", List.of(waypoints), true);
  }

  /** On board are take-off, speed, the four waypoints and the landing. */
  static Rig flyingPx4() {
    Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500).start(0);
    rig.position = ON_THE_FIRST_LEG;
    rig.seconds(1).requests.clear();
    return rig;
  }

  /** Half way down. */
  static Rig landingPx4(boolean mayArm) {
    Rig rig = new Rig(Autopilot.PX4, mayArm, "AUTO.MISSION", 500).start(0);
    rig.armed = true;
    rig.reach(5, new Point(0, 0, 130));
    rig.position = new Point(0, 0, 115);
    rig.seconds(1).requests.clear();
    rig.news.clear();
    return rig;
  }

  /** PX4 on the first leg of the same lap three times over; step k is item k + 2. */
  static Rig onThreeLaps() {
    List<Waypoint> laps = new ArrayList<>(ROUTE.waypoints());
    laps.addAll(ROUTE.waypoints().subList(1, 4));
    laps.addAll(ROUTE.waypoints().subList(1, 4));
    Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    rig.route = route(laps.toArray(Waypoint[]::new));
    rig.start(0).reach(2, new Point(0, 0, 130));
    rig.position = ON_THE_FIRST_LEG;
    rig.seconds(1).requests.clear();
    rig.news.clear();
    return rig;
  }

  /** On board are home, take-off, speed, the base, speed, three waypoints and the landing. */
  static Rig flyingArduPilot() {
    Rig rig = new Rig(Autopilot.ARDUPILOT, true, "GUIDED", 500).start(0);
    rig.reach(3, new Point(0, 0, 130));
    rig.headFor(5);
    rig.position = ON_THE_FIRST_LEG;
    rig.seconds(1).requests.clear();
    rig.news.clear();
    return rig;
  }

  void headFor(int index) {
    current = index;
    driver.onMission(new OnBoard(onBoard, current));
  }

  /** MAVROS does so after each reconnection. PX4 gives frames 3 and 0 back as 6 and 5. */
  void download() {
    boolean px4 = settings.autopilot() == Autopilot.PX4;
    onBoard =
        onBoard.stream()
            .map(
                item ->
                    new MissionItem(
                        item.command(),
                        px4 && item.frame() == 3 ? 6 : item.frame(),
                        item.param1(),
                        item.param2(),
                        item.param3(),
                        item.param4(),
                        item.place(),
                        item.altitude(),
                        MissionItem.NO_STEP))
            .toList();
    headFor(current);
  }

  void restart() {
    TakeoverFile takeover = new TakeoverFile(journal, "uav");
    driver =
        new MavrosDriver(this, Vehicles.uav(Vehicles.ALL_ROUND), EQUATOR, settings, takeover, this);
    download();
    seconds(1);
  }

  Rig start(int from) {
    driver.start(new IssuedOrder(1, 0, route, from));
    return seconds(6);
  }

  Rig seconds(int count) {
    for (int second = 0; second < count; second++) {
      List<Runnable> due = List.copyOf(answers);
      answers.clear();
      due.forEach(Runnable::run);
      if (sendsPosition && connected) {
        driver.onPosition(position);
      }
      driver.onState(connected ? new State(true, armed, mode) : State.NO_LINK);
      driver.tick(++now);
    }
    return this;
  }

  void reach(int index, Point at) {
    position = at;
    seconds(1).driver.onReached(index);
    headFor(index + 1);
  }

  void ask(String request, Runnable effect, Consumer<Boolean> answer) {
    requests.add(request);
    answers.add(
        () -> {
          boolean accepted = !request.equals(refuses);
          if (accepted) {
            effect.run();
          }
          answer.accept(accepted);
        });
  }

  @Override
  public boolean isPresent() {
    return true;
  }

  @Override
  public void upload(Mission mission, Consumer<Boolean> answer) {
    Runnable store =
        () -> {
          onBoard = mission.onBoard();
          headFor(current);
        };
    ask("upload", store, answer);
  }

  @Override
  public void setCurrentItem(int index, Consumer<Boolean> answer) {
    ask("current " + index, () -> headFor(setCurrentsToLose-- > 0 ? current : index), answer);
  }

  @Override
  public void setMode(String next, Consumer<Boolean> answer) {
    ask(next, () -> mode = next, answer);
  }

  @Override
  public void arm(Consumer<Boolean> answer) {
    ask("arm", () -> armed = true, answer);
  }

  @Override
  public void startMission(Consumer<Boolean> answer) {
    ask("start", () -> mode = "AUTO", answer);
  }

  @Override
  public void requestReports() {
    requests.add("reports");
    sendsPosition = true;
  }

  @Override
  public void unavailable(String reason) {
    objection = reason;
  }

  @Override
  public void available() {
    objection = "";
  }

  @Override
  public void passed(int step) {
    news.add("passed " + step);
  }

  @Override
  public void missed(int step) {
    news.add("missed " + step);
  }

  @Override
  public void failed(String reason) {
    news.add(reason);
  }

  @Override
  public void pose(double x, double y, double z, double yaw) {}

  @Override
  public void heard() {}

  @Override
  public void charge(double share) {}
}

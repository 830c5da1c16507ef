package org.rsense.node.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rsense.export.mission.Mission;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Client;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Qos;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.earth.GeoFrame.Place;

/** MAVROS's topics and services, and the conversion of what they carry. */
final class MavrosLink implements Mavros {
  /** MAVROS itself gives a transfer 30 s, and a command 5 s. */
  private static final Duration TRANSFER_TIMEOUT = Duration.ofSeconds(35);

  private static final Duration COMMAND_TIMEOUT = Duration.ofSeconds(8);
  private static final int MAV_CMD_MISSION_START = 300;
  private static final int MAV_CMD_SET_MESSAGE_INTERVAL = 511;

  /** A MAVLink message, and how often the driver needs it. */
  private record Report(int id, double hertz) {}

  /** MISSION_CURRENT, SYS_STATUS, BATTERY_STATUS, and last GLOBAL_POSITION_INT, which shows it. */
  private static final List<Report> REPORTS =
      List.of(new Report(42, 2), new Report(1, 1), new Report(147, 1), new Report(33, 5));

  private final Endpoints ros;
  private final String prefix;
  private final Client push;
  private final Client setCurrent;
  private final Client setMode;
  private final Client arming;
  private final Client command;
  private final boolean mayArm;
  private double aboveHome = Double.NaN;
  private double heading = Double.NaN;

  private MavrosLink(Endpoints ros, String namespace, boolean mayArm) {
    this.ros = ros;
    this.mayArm = mayArm;
    prefix = namespace + "/";
    push = ros.client(prefix + "mission/push", "mavros_msgs/srv/WaypointPush");
    setCurrent = ros.client(prefix + "mission/set_current", "mavros_msgs/srv/WaypointSetCurrent");
    setMode = ros.client(prefix + "set_mode", "mavros_msgs/srv/SetMode");
    arming = ros.client(prefix + "cmd/arming", "mavros_msgs/srv/CommandBool");
    command = ros.client(prefix + "cmd/command", "mavros_msgs/srv/CommandLong");
  }

  /** Connects a driver to a UAV's MAVROS. */
  static MavrosDriver connect(
      Endpoints ros, Site site, Uav uav, MavrosSettings settings, Path journal, Reports reports) {
    GeoFrame frame =
        site.world()
            .frame()
            .orElseThrow(
                () ->
                    new InputException(
                        site.file(),
                        uav.name(),
                        "the mavros driver needs latitude and longitude, but the site is not tied"
                            + " to the Earth; set world.origin to {latitude, longitude}"));
    MavrosLink link = new MavrosLink(ros, settings.namespace(uav.name()), settings.arm());
    MavrosDriver driver =
        new MavrosDriver(
            link, uav, frame, settings, new TakeoverFile(journal, uav.name()), reports);
    link.listenToMission(driver);
    link.listenToPosition(driver, uav, frame, reports);
    if (uav.connection().batteryTopic().isEmpty()) {
      link.listenToBatteries(reports);
    }
    return driver;
  }

  @Override
  public boolean isPresent() {
    return push.isReady()
        && setCurrent.isReady()
        && (!mayArm || (setMode.isReady() && arming.isReady() && command.isReady()));
  }

  @Override
  public void upload(Mission mission, Consumer<Boolean> answer) {
    List<Message> waypoints = new ArrayList<>();
    for (MissionItem item : mission.onBoard()) {
      waypoints.add(waypoint(item).set("is_current", waypoints.size() == mission.firstIndex()));
    }
    call(push, new Message().set("waypoints", waypoints), TRANSFER_TIMEOUT, "success", answer);
  }

  @Override
  public void setCurrentItem(int index, Consumer<Boolean> answer) {
    call(setCurrent, new Message().set("wp_seq", index), TRANSFER_TIMEOUT, "success", answer);
  }

  @Override
  public void setMode(String mode, Consumer<Boolean> answer) {
    call(setMode, new Message().set("custom_mode", mode), COMMAND_TIMEOUT, "mode_sent", answer);
  }

  @Override
  public void arm(Consumer<Boolean> answer) {
    call(arming, new Message().set("value", true), COMMAND_TIMEOUT, "success", answer);
  }

  @Override
  public void startMission(Consumer<Boolean> answer) {
    Message request = new Message().set("command", MAV_CMD_MISSION_START);
    call(command, request, COMMAND_TIMEOUT, "success", answer);
  }

  @Override
  public void requestReports() {
    requestFrom(0);
  }

  /** One at a time, because MAVROS refuses a command while another like it is unanswered. */
  private void requestFrom(int index) {
    if (index < REPORTS.size() && command.isReady()) {
      Report report = REPORTS.get(index);
      Message request =
          new Message()
              .set("command", MAV_CMD_SET_MESSAGE_INTERVAL)
              .set("param1", (double) report.id())
              .set("param2", 1e6 / report.hertz());
      call(command, request, COMMAND_TIMEOUT, "success", accepted -> requestFrom(index + 1));
    }
  }

  private void listenToMission(MavrosDriver driver) {
    // MAVROS latches its last ten states, which would be taken for news. Another comes each second.
    listen(
        "state",
        "mavros_msgs/msg/State",
        Qos.DEFAULT,
        state ->
            driver.onState(
                new State(
                    state.getBoolean("connected"),
                    state.getBoolean("armed"),
                    state.getString("mode"))));
    listen(
        "mission/waypoints",
        "mavros_msgs/msg/WaypointList",
        Qos.LATCHED,
        list ->
            driver.onMission(
                new OnBoard(
                    list.getList("waypoints", Message.class).stream()
                        .map(MavrosLink::item)
                        .toList(),
                    list.getInt("current_seq"))));
    // MAVROS latches this topic, but its last message is about an earlier mission.
    listen(
        "mission/reached",
        "mavros_msgs/msg/WaypointReached",
        Qos.DEFAULT,
        reached -> driver.onReached(reached.getInt("wp_seq")));
  }

  /** The local position is no use: each vehicle's has an origin of its own. */
  private void listenToPosition(MavrosDriver driver, Uav uav, GeoFrame frame, Reports reports) {
    String number = "std_msgs/msg/Float64";
    listen("global_position/rel_alt", number, Qos.SENSOR, m -> aboveHome = m.getDouble("data"));
    listen("global_position/compass_hdg", number, Qos.SENSOR, m -> heading = m.getDouble("data"));
    listen(
        "global_position/global",
        "sensor_msgs/msg/NavSatFix",
        Qos.SENSOR,
        fix -> {
          Place place = new Place(fix.getDouble("latitude"), fix.getDouble("longitude"));
          var at = frame.toMap(place);
          double z = uav.pad().z() + aboveHome;
          // An autopilot with no position yet says 0, 0.
          if (Double.isFinite(at.x + at.y + z) && !place.equals(new Place(0, 0))) {
            driver.onPosition(new Point(at.x, at.y, z));
            if (uav.connection().poseTopic().isEmpty()) {
              reports.pose(at.x, at.y, z, Math.toRadians(90 - heading));
            }
          }
        });
  }

  /** All of a vehicle's batteries share one topic. The emptiest that is known counts. */
  private void listenToBatteries(Reports reports) {
    Map<String, Double> charges = new HashMap<>();
    listen(
        "battery",
        "sensor_msgs/msg/BatteryState",
        Qos.SENSOR,
        battery -> {
          // MAVROS reports the first battery with no location until it has heard of it as id0.
          String location = battery.getString("location");
          charges.put(location.isEmpty() ? "id0" : location, battery.getDouble("percentage"));
          charges.values().stream()
              .filter(share -> share >= 0)
              .min(Double::compare)
              .ifPresent(reports::charge);
        });
  }

  private void listen(String topic, String type, Qos qos, Consumer<Message> listener) {
    ros.subscribe(prefix + topic, type, qos, listener);
  }

  private static void call(
      Client client, Message request, Duration timeout, String verdict, Consumer<Boolean> answer) {
    client.call(
        request,
        timeout,
        response -> answer.accept(response.getBoolean(verdict)),
        () -> answer.accept(false));
  }

  private static Message waypoint(MissionItem item) {
    return new Message()
        .set("frame", item.frame())
        .set("command", item.command())
        .set("autocontinue", true)
        .set("param1", item.param1())
        .set("param2", item.param2())
        .set("param3", item.param3())
        .set("param4", item.param4())
        .set("x_lat", item.place().latitude())
        .set("y_long", item.place().longitude())
        .set("z_alt", item.altitude());
  }

  private static MissionItem item(Message waypoint) {
    return new MissionItem(
        waypoint.getInt("command"),
        waypoint.getInt("frame"),
        waypoint.getDouble("param1"),
        waypoint.getDouble("param2"),
        waypoint.getDouble("param3"),
        waypoint.getDouble("param4"),
        new Place(waypoint.getDouble("x_lat"), waypoint.getDouble("y_long")),
        waypoint.getDouble("z_alt"),
        MissionItem.NO_STEP);
  }
}

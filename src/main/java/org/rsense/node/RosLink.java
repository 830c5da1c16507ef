package org.rsense.node;

import java.util.List;
import java.util.Optional;
import org.rsense.input.InputException;
import org.rsense.node.driver.Drivers;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Node;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.rcl.RosException;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Site;

/** One sensor on ROS: its plain topic, and any driver, pose topic and battery topic. */
final class RosLink implements SensorLink {
  private final Endpoints ros;
  private final String frame;
  private final Publisher commands;
  private final Optional<Driver> driver;
  private final boolean reportsPoses;

  private RosLink(
      Endpoints ros,
      Site site,
      Device sensor,
      Connection connection,
      NodeSettings settings,
      Reports reports) {
    this.ros = ros;
    frame = settings.frame();
    commands = ros.publisher(Commands.topic(sensor), Commands.type(sensor), Qos.LATCHED);
    driver =
        connection
            .driver()
            .map(
                any ->
                    Drivers.open(
                        ros, site, sensor, connection, frame, settings.journal(), reports));
    connection.poseTopic().ifPresent(topic -> PoseTopic.follow(ros, sensor, topic, frame, reports));
    connection.batteryTopic().ifPresent(topic -> followBattery(ros, topic, reports));
    reportsPoses =
        connection.poseTopic().isPresent()
            || connection.driver().filter(Drivers::reportsPoses).isPresent();
  }

  static RosLink open(
      Node node,
      Site site,
      Device sensor,
      Connection connection,
      NodeSettings settings,
      Reports reports) {
    Endpoints ros = node.endpoints();
    try {
      return new RosLink(ros, site, sensor, connection, settings, reports);
    } catch (InputException | RosException e) {
      ros.close();
      throw new InputException(site.file(), "sensor '" + sensor.name() + "'", "" + e.getMessage());
    }
  }

  private static void followBattery(Endpoints ros, String topic, Reports reports) {
    ros.subscribe(
        topic,
        "sensor_msgs/msg/BatteryState",
        Qos.SENSOR,
        battery -> reports.charge(battery.getDouble("percentage")));
  }

  @Override
  public void publish(IssuedOrder issued) {
    commands.publish(Commands.message(issued, frame));
  }

  @Override
  public void withdraw() {
    commands.publish(
        new Message().set("header", ros.node().clock().header(frame)).set("poses", List.of()));
  }

  @Override
  public Optional<Driver> driver() {
    return driver;
  }

  @Override
  public boolean reportsPoses() {
    return reportsPoses;
  }

  @Override
  public void close() {
    ros.close();
  }
}

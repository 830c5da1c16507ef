package org.rsense.node.sim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Node;
import org.rsense.rcl.NodeProcess;
import org.rsense.rcl.Parameters;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.sim.Cells;
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The node {@code simulated_fleet}: a site's robots and cameras, and if asked, a fast clock. */
public final class SimulatedFleet {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatedFleet.class);
  private static final Duration STEP = Duration.ofMillis(20);

  /** Above this, a few steps that get lost on the way would pass for a robot's silence. */
  private static final double MOST_SPEED_UP = 50;

  /** The constant of that name in Status.msg. */
  private static final int PAUSED = 4;

  /** Likewise, in SensorStatus.msg. */
  private static final int ON_DUTY = 0;

  private final Node node;
  private final Map<String, Puppet> puppets = new LinkedHashMap<>();
  private final Optional<Double> speedUp;
  private final @Nullable Publisher clock;
  private final long cycles;
  private final boolean roundTheClock;
  private @Nullable Survey survey;
  private long nanos = -1;
  private @Nullable Message lastStatus;
  private boolean paused;
  private long cyclesFinished;

  public static void main(String[] arguments) {
    NodeProcess.run(
        "simulated_fleet",
        arguments,
        node -> {
          Endpoints ros = node.endpoints();
          ros.every(STEP, new SimulatedFleet(node, ros)::step);
          return () -> {};
        });
  }

  private SimulatedFleet(Node node, Endpoints ros) {
    this.node = node;
    Parameters given = node.parameters();
    String file = given.declare("site", "", "The site file.");
    String names = given.declare("sensors", "", "Those to simulate, between commas; empty is all.");
    this.speedUp =
        given.declareOptional(
            "speed_up",
            Double.class,
            "If set, /clock is published, and runs this many times fast.");
    double endurance =
        given.declare(
            "endurance_seconds",
            0.0,
            "How long a battery lasts; 0 is as in the site, or for ever.");
    double recharge =
        given.declare("recharge_seconds", 1800.0, "How long a flat one takes to fill.");
    this.cycles = given.declare("cycles", 0L, "Exits after this many finished cycles; 0 is never.");
    require(!file.isEmpty(), "name a site file, as with --ros-args -p site:=site.yaml");
    require(
        speedUp.stream().allMatch(rate -> rate > 0 && rate <= MOST_SPEED_UP),
        "parameter 'speed_up' must be above 0, and at most " + Words.number(MOST_SPEED_UP));
    require(endurance >= 0, "parameter 'endurance_seconds' must be 0 or more");
    require(recharge > 0, "parameter 'recharge_seconds' must be above 0");

    Site site = SiteFile.read(Path.of(file));
    this.roundTheClock = site.night().isPresent();
    for (Device device : chosen(site, names)) {
      if (device instanceof Robot robot) {
        Battery asked = endurance > 0 ? new Battery(endurance, recharge, 0) : Battery.ENDLESS;
        PathReader reader = PathReader.of(robot, () -> surveyOf(site));
        add(ros, robot.name(), new PuppetRobot(ros, robot, reader, Cells.of(site, robot, asked)));
      } else if (device instanceof Ptz ptz) {
        add(ros, ptz.name(), new PuppetCamera(ros, ptz));
      }
    }
    this.clock =
        speedUp.isPresent()
            ? ros.publisher("/clock", "rosgraph_msgs/msg/Clock", Qos.DEFAULT)
            : null;
    ros.subscribe("rsense/status", "rsense/msg/Status", Qos.LATCHED, this::follow);
  }

  private static List<Device> chosen(Site site, String names) {
    if (names.isBlank()) {
      return site.sensors();
    }
    Map<String, Device> byName = new HashMap<>();
    site.sensors().forEach(sensor -> byName.put(sensor.name(), sensor));
    List<String> wanted =
        Arrays.stream(names.split(",", -1)).map(String::strip).distinct().toList();
    for (String name : wanted) {
      require(
          byName.containsKey(name),
          "parameter 'sensors' names '" + name + "', which " + site.file() + " does not have");
    }
    return wanted.stream().map(site::sensor).toList();
  }

  private Survey surveyOf(Site site) {
    if (survey == null) {
      survey = Survey.of(site);
    }
    return survey;
  }

  private void add(Endpoints ros, String name, Puppet puppet) {
    puppets.put(name, puppet);
    serve(ros, name + "/break_down", puppet::breakDown);
    serve(ros, name + "/repair", puppet::repair);
  }

  private static void serve(Endpoints ros, String service, Runnable action) {
    ros.serve(
        service,
        "std_srvs/srv/Trigger",
        request -> {
          action.run();
          return new Message().set("success", true);
        });
  }

  private void step() {
    long before = nanos;
    if (clock != null) {
      // Fixed steps: on a busy machine simulated time slows down, and never leaps.
      double rate = isConnected() ? speedUp.orElseThrow() : Math.min(1, speedUp.orElseThrow());
      nanos = Math.max(0, nanos) + Math.round(STEP.toNanos() * rate);
      clock.publish(new Message().set("clock", Message.time(nanos)));
    } else if (!Double.isNaN(node.clock().seconds())) {
      nanos = node.clock().nanos();
    } else {
      return;
    }
    double seconds = paused || before < 0 ? 0 : Math.max(0, nanos - before) / 1e9;
    Message header = new Message().set("stamp", Message.time(nanos)).set("frame_id", "map");
    puppets.values().forEach(puppet -> puppet.step(seconds, header));
  }

  /**
   * Whether poses have got to whoever is in command, and its orders have got here. Discovery takes
   * real seconds, in which a fast clock would use up the sensors' time-outs and the first cycle.
   */
  private boolean isConnected() {
    if (lastStatus == null) {
      return puppets.values().stream().anyMatch(Puppet::wasCommanded);
    }
    return lastStatus.getLong("cycle") > 0
        && lastStatus.getList("sensors", Message.class).stream()
            .filter(sensor -> sensor.getInt("state") == ON_DUTY)
            .map(sensor -> puppets.get(sensor.getString("name")))
            // Round the clock, a robot that is on duty may be waiting for its first sortie.
            .filter(puppet -> !(roundTheClock && puppet instanceof PuppetRobot))
            .allMatch(puppet -> puppet == null || puppet.wasCommanded());
  }

  private void follow(Message status) {
    lastStatus = status;
    paused = status.getInt("state") == PAUSED;
    long finished = status.getLong("finished_cycles");
    if (finished > cyclesFinished) {
      LOG.info(
          "Cycles finished: {}. The last promised {}% on average, and the poses bear out {}%",
          finished,
          Words.number(100 * status.getDouble("promised_last"), 1),
          Words.number(100 * status.getDouble("credited_last"), 1));
    }
    cyclesFinished = finished;
    if (cycles > 0 && finished >= cycles) {
      node.stop();
    }
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new InputException(problem);
    }
  }
}

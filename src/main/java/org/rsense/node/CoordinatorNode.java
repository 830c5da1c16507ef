package org.rsense.node;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.node.markers.Markers;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.plans.Workers;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;
import org.rsense.patrol.status.Reply;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Node;
import org.rsense.rcl.NodeProcess;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Site;
import org.rsense.solve.PlanOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The executable {@code coordinator}. It loads or computes the plan beside the running node, then
 * lets a {@link Coordinator} patrol, and publishes what that decides.
 */
public final class CoordinatorNode {
  private static final Logger LOG = LoggerFactory.getLogger(CoordinatorNode.class);
  private static final double TICK_SECONDS = 0.05;

  private final Node node;
  private final Endpoints ros;
  private final NodeSettings settings;
  private final Journal journal;
  private final StatusTopic statusTopic;
  private @Nullable Coordinator coordinator;
  private boolean showRoutes;
  private double lastTick = Double.NaN;

  private CoordinatorNode(Node node) {
    this.node = node;
    ros = node.endpoints();
    settings = NodeSettings.declare(node);
    showRoutes =
        node.parameters()
            .declareSwitch(
                "show_routes", false, "Show the secret draw in the markers", on -> showRoutes = on);
    // Opened first, so that a second node on the same journal stops before it plans.
    journal = Journal.open(settings.journal());
    statusTopic = new StatusTopic(ros, settings.frame());
  }

  public static void main(String[] arguments) {
    NodeProcess.run("rsense", arguments, node -> new CoordinatorNode(node).start());
  }

  private Runnable start() {
    LOG.info("The journal is {}", settings.journal());
    Diagnostics.start(ros, () -> Optional.ofNullable(coordinator));
    Thread planning = new Thread(this::findPlan, "rsense-first-plan");
    planning.setUncaughtExceptionHandler((thread, error) -> node.fail(explain(error)));
    planning.start();
    return () -> {
      if (coordinator != null) {
        coordinator.close();
      }
    };
  }

  /** Runs on a thread of its own, so that the node answers and can be stopped meanwhile. */
  private void findPlan() {
    PlanOptions options = PlanOptions.defaults().withTimeLimit(settings.timeLimit());
    PlanKeeper plans =
        PlanKeeper.open(
            settings.site(), Optional.of(settings.plan()), options, line -> LOG.info("{}", line));
    Rehearsal.run(plans.plan(), settings.frame());
    // Hands the planner's memory back now, while no cycle is held up by it.
    System.gc();
    if (settings.keepImproving()) {
      plans.keepImproving(Workers.spareTime());
    }
    node.execute(() -> startPatrol(plans));
  }

  private RuntimeException explain(Throwable error) {
    if (error instanceof OutOfMemoryError) {
      return new InputException(
          settings.site(),
          "planning ran out of memory; allow more, as with RSENSE_JAVA_OPTIONS=-Xmx16g");
    }
    return error instanceof RuntimeException known ? known : new IllegalStateException(error);
  }

  private void startPatrol(PlanKeeper plans) {
    try {
      Draws draws = settings.seed().map(Draws::seeded).orElseGet(Draws::secret);
      Coordinator patrol =
          new Coordinator(plans, this::connect, journal, draws, node.clock()::seconds, LOG);
      coordinator = patrol;
      serve(patrol, "next_cycle", Coordinator::nextCycle);
      serve(patrol, "pause", Coordinator::pause);
      serve(patrol, "resume", Coordinator::resume);
      serve(patrol, "replan", Coordinator::replan);
      Markers.start(ros, patrol, settings.frame(), () -> showRoutes);
      keepTime(patrol);
    } catch (RuntimeException e) {
      node.fail(e);
    }
  }

  private SensorLink connect(Site site, Device sensor, Reports reports) {
    Connection connection = settings.simulator().connectionOf(sensor);
    return RosLink.open(node, site, sensor, connection, settings, reports);
  }

  private void serve(Coordinator patrol, String name, Function<Coordinator, Reply> request) {
    ros.serve(
        "~/" + name,
        "std_srvs/srv/Trigger",
        empty -> {
          Reply reply = request.apply(patrol);
          publish(patrol);
          return new Message().set("success", reply.success()).set("message", reply.message());
        });
  }

  /** Ticks at a steady rate, on each deadline, and in step with a simulator of any speed. */
  private void keepTime(Coordinator patrol) {
    ros.every(duration(TICK_SECONDS), () -> tickUntilDeadline(patrol));
    node.clock()
        .onSimulatedTime(
            () -> {
              double now = node.clock().seconds();
              if (now < lastTick || now >= lastTick + TICK_SECONDS) {
                tick(patrol);
              }
            });
    if (node.clock().isSimulated()) {
      LOG.info("Following the simulated time on /clock");
    }
    tick(patrol);
  }

  /** Ticks, and again at a deadline that the next steady tick would be late for. */
  private void tickUntilDeadline(Coordinator patrol) {
    tick(patrol);
    double deadline = patrol.nextDeadline();
    double left = deadline - node.clock().seconds();
    // The timer's clock is not the node's, so a tick may come a hair early and have to be repeated.
    if (left < TICK_SECONDS && deadline > lastTick && !node.clock().isSimulated()) {
      ros.after(duration(Math.max(0, left)), () -> tickUntilDeadline(patrol));
    }
  }

  private void tick(Coordinator patrol) {
    lastTick = node.clock().seconds();
    patrol.tick();
    publish(patrol);
  }

  private void publish(Coordinator patrol) {
    statusTopic.show(patrol.status(), patrol.plan().survey().targets());
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
  }
}

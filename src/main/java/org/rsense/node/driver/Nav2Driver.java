package org.rsense.node.driver;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.node.driver.Nav2Actions.Request;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.ActionClient.Outcome;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.RosClock;
import org.rsense.site.Rover;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Nav2Settings;

/**
 * Drives a rover with Nav2: off its dock, along its route, and onto the dock again.
 *
 * <p>A goal for the waypoint follower holds the waypoints up to the next dwell, which the action
 * cannot express. Such goals never pre-empt each other: Nav2 would carry the old misses over. A
 * goal for the navigator holds one of the {@link Nav2Pieces}, and is replaced each time the rover
 * has passed a waypoint. A missed waypoint is reported, and the route goes on.
 */
final class Nav2Driver implements Driver {
  /** A leg may take this many times as long as at full speed before patience starts to run. */
  private static final double SLOWEST = 3;

  private final Rover rover;
  private final double patienceSeconds;
  private final RosClock clock;
  private final Reports reports;
  private final Nav2Actions nav2;
  private @Nullable Run run;

  /** Counts starts and stops, so that a stop can tell whether it is still wanted. */
  private long commands;

  /** Whether a server may have a goal, be it ours or an earlier process's. */
  private boolean mayBeBusy = true;

  /** The order, from its start, for which the rover is known to be off its dock. */
  private @Nullable IssuedOrder undockedFor;

  /** The order and the step at which Nav2 last hung. */
  private @Nullable IssuedOrder hungAt;

  Nav2Driver(Endpoints ros, Rover rover, Nav2Settings settings, String frame, Reports reports) {
    this.rover = rover;
    this.patienceSeconds = settings.patienceSeconds();
    this.clock = ros.node().clock();
    this.reports = reports;
    nav2 = new Nav2Actions(ros, rover, settings, frame, reports);
  }

  @Override
  public void start(IssuedOrder issued) {
    commands++;
    Run next = new Run(issued);
    run = next;
    if (mayBeBusy) {
      // Nav2 also ends a goal that arrives while it is cancelling, so the new one has to wait.
      nav2.cancelAll(confirmed -> next.begin());
    } else {
      next.begin();
    }
  }

  @Override
  public void stop() {
    run = null;
    mayBeBusy = true;
    insistOnStop(++commands);
  }

  /** With no server there is nobody to tell; the coordinator asks again when one appears. */
  private void insistOnStop(long command) {
    nav2.cancelAll(
        confirmed -> {
          if (!confirmed && command == commands) {
            reports.failed("Nav2 has not confirmed that it stopped");
            insistOnStop(command);
          }
        });
  }

  /** A robot that is on none of our routes may be on someone else's errand, and is left to it. */
  @Override
  public void leave() {
    if (run != null) {
      stop();
    }
  }

  @Override
  public void tick(double now) {
    if (run != null) {
      run.tick(now);
    }
  }

  @Override
  public boolean avoidsObstacles() {
    return true;
  }

  /** One order on its way. It falls silent once it is not the driver's {@link #run}. */
  private final class Run {
    private final IssuedOrder issued;
    private final List<Waypoint> route;
    private final int home;
    private final Nav2Pieces pieces;
    private final Nav2Passage passage;

    /** The step that the rover heads for, or dwells at. */
    private int next;

    /** Counts goals, so that one that was replaced is not heard. */
    private long goals;

    private double secondsLeft = Double.POSITIVE_INFINITY;
    private Runnable whenTimeIsUp = () -> {};
    private double lastTick;

    Run(IssuedOrder issued) {
      this.issued = issued;
      route = issued.waypoints();
      home = route.size() - 1;
      next = issued.from();
      pieces = new Nav2Pieces(rover, route);
      passage = new Nav2Passage(route, rover.connection().tolerance());
    }

    /** Some docking servers back up blindly when told to undock, so only a route's start does. */
    void begin() {
      if (!equals(run)) {
        return;
      }
      boolean mayBeDocked =
          nav2.docking().isPresent() && !issued.goingOnFrom(0).equals(undockedFor);
      if (next > home) {
        run = null;
      } else if (mayBeDocked && next == home && home > 0) {
        finish();
      } else if (mayBeDocked && next <= 1) {
        undock();
      } else {
        setOff();
      }
    }

    private void undock() {
      send(
          nav2.undocking().orElseThrow(),
          feedback -> {},
          // The server aborts with no error code if the rover is not on the dock.
          (succeeded, result) ->
              Nav2Actions.dockFault(result)
                  .ifPresentOrElse(fault -> fail("it could not undock: " + fault), this::setOff));
      allow(patienceSeconds, () -> giveUp("it did not undock in time"));
    }

    private void setOff() {
      undockedFor = issued.goingOnFrom(0);
      drive();
    }

    private void drive() {
      if (nav2.drivesThrough()) {
        driveThrough(false);
        return;
      }
      int last = next;
      while (last < home && route.get(last).dwellSeconds() == 0) {
        last++;
      }
      stopAtEach(last);
    }

    private void stopAtEach(int last) {
      int first = next;
      send(
          nav2.stoppingAt(route.subList(first, last + 1)),
          feedback -> {
            long heading = first + feedback.getLong("current_waypoint");
            if (heading > next && heading <= last) {
              next = (int) heading;
              reports.passed(next - 1);
              allow(secondsForNext(), this::hang);
            }
          },
          (succeeded, result) -> concludeStops(succeeded, result, first, last));
      allow(secondsForNext(), this::hang);
    }

    /** Nav2 succeeds even if it missed every waypoint, and aborts at a miss if it is set to. */
    private void concludeStops(boolean succeeded, Message result, int first, int last) {
      List<Integer> missed =
          Nav2Actions.missedIn(result).stream()
              .filter(index -> index >= 0 && first + index <= last)
              .map(index -> first + index.intValue())
              .toList();
      if (!succeeded && missed.isEmpty()) {
        fail("Nav2 aborted the route, or another goal replaced it");
        return;
      }
      next = succeeded ? last : missed.get(missed.size() - 1);
      missed.forEach(reports::missed);
      if (missed.contains(home)) {
        // The coordinator takes a missed base for a failure, and decides when to try again.
        run = null;
      } else if (missed.contains(next)) {
        goOn();
      } else {
        arrive();
      }
    }

    private void driveThrough(boolean replacing) {
      int last = pieces.lastFrom(next);
      send(
          nav2.through(route.subList(next, last + 1)),
          feedback -> {
            Message at = feedback.getMessage("current_pose.pose.position");
            int left = feedback.getInt("number_of_poses_remaining");
            // With no poses left, the feedback is blank.
            if (left > 0
                && passBy(passage.see(at.getDouble("x"), at.getDouble("y"), next, last, left))) {
              driveThrough(true);
            }
          },
          (succeeded, result) -> {
            if (!succeeded) {
              // One blocked pose fails the whole piece; the follower can miss just that one.
              stopAtEach(last);
            } else if (replacing && !passage.isAt(last)) {
              // The controller came to the end of the replaced goal's path.
              driveThrough(false);
            } else {
              passBy(last);
              arrive();
            }
          });
      allow(secondsForNext(), this::hang);
    }

    /** Reports the waypoints before this one, and says whether there were any. */
    private boolean passBy(int heading) {
      int first = next;
      for (; next < heading; next++) {
        if (passage.cameNear(next)) {
          reports.passed(next);
        } else {
          reports.missed(next);
        }
      }
      return next > first;
    }

    private void arrive() {
      double dwell = route.get(next).dwellSeconds();
      if (next > 0) {
        reports.passed(next - 1);
      }
      if (dwell > 0) {
        allow(dwell, this::goOn);
      } else {
        goOn();
      }
    }

    private void goOn() {
      if (next == home) {
        finish();
      } else {
        reports.passed(next++);
        drive();
      }
    }

    /** The route is over only when the rover is docked. */
    private void finish() {
      if (nav2.docking().isEmpty()) {
        reportHome();
        return;
      }
      undockedFor = null;
      send(
          nav2.docking().orElseThrow(),
          feedback -> {},
          (succeeded, result) -> {
            if (succeeded) {
              reportHome();
            } else {
              fail("it could not dock: " + Nav2Actions.dockFault(result).orElse("Nav2 aborted"));
            }
          });
      allow(secondsForNext(), () -> giveUp("it did not dock in time"));
    }

    private void reportHome() {
      run = null;
      reports.passed(home);
    }

    /**
     * {@code onEnd} hears whether the goal succeeded or was aborted; any other end is a failure.
     */
    private void send(
        Request request, Consumer<Message> onFeedback, BiConsumer<Boolean, Message> onEnd) {
      long number = ++goals;
      mayBeBusy = true;
      request
          .server()
          .send(
              request.goal(),
              feedback -> {
                if (equals(run) && number == goals) {
                  onFeedback.accept(feedback);
                }
              },
              (outcome, result) -> {
                if (equals(run) && number == goals) {
                  hearEnd(request, outcome, succeeded -> onEnd.accept(succeeded, result));
                }
              });
    }

    private void hearEnd(Request request, Outcome outcome, Consumer<Boolean> onEnd) {
      mayBeBusy = outcome != Outcome.SUCCEEDED;
      switch (outcome) {
        case SUCCEEDED, ABORTED -> onEnd.accept(outcome == Outcome.SUCCEEDED);
        case CANCELED -> fail("someone else cancelled its Nav2 goal");
        case REJECTED -> fail("Nav2 rejected a goal; check that " + request.node() + " is active");
        case LOST -> fail("Nav2 lost the route, as after a restart");
      }
    }

    private double secondsForNext() {
      double meters = route.get(Math.max(0, next - 1)).metersTo(route.get(next));
      return patienceSeconds + SLOWEST * meters / rover.motion().speed();
    }

    /** Twice at one waypoint, Nav2 may be recovering in vain, and would never get to miss it. */
    private void hang() {
      IssuedOrder here = issued.goingOnFrom(next);
      if (here.equals(hungAt) && next < home) {
        reports.missed(next);
      }
      hungAt = here;
      giveUp("Nav2 got no further in time, and was cancelled; see patience_seconds");
    }

    private void allow(double seconds, Runnable then) {
      secondsLeft = seconds;
      whenTimeIsUp = then;
      lastTick = clock.seconds();
    }

    void tick(double now) {
      secondsLeft -= now > lastTick ? now - lastTick : 0;
      lastTick = now;
      if (secondsLeft <= 0) {
        secondsLeft = Double.POSITIVE_INFINITY;
        whenTimeIsUp.run();
      }
    }

    private void giveUp(String reason) {
      stop();
      reports.failed(reason);
    }

    private void fail(String reason) {
      run = null;
      reports.failed(reason);
    }
  }
}

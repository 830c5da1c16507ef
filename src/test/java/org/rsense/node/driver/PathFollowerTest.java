package org.rsense.node.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rsense.export.mission.Vehicles.corner;
import static org.rsense.export.mission.Vehicles.look;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.mission.Vehicles;
import org.rsense.node.driver.Steering.Pose;
import org.rsense.node.driver.Steering.Twist;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

class PathFollowerTest {
  private static final double TICK = 0.05;
  private static final Uav UAV = Vehicles.uav(Vehicles.ALL_ROUND);
  private static final List<Waypoint> FLIGHT =
      List.of(corner(0, 0, 130), corner(80, 0, 130), corner(80, 60, 130), corner(0, 0, 130));

  /** A robot that obeys each command two ticks late, and cannot sink below the ground. */
  private static final class Trip {
    final List<Pose> track = new ArrayList<>();
    final Queue<Twist> underWay = new ArrayDeque<>(List.of(Twist.STOP, Twist.STOP));
    final PathFollower follower;
    double ground = Double.NEGATIVE_INFINITY;
    Pose pose;

    Trip(Robot robot, List<Waypoint> route, int from, double x, double y, double z) {
      pose = new Pose(new Vector3D(x, y, z), 2);
      double tolerance = robot.connection().tolerance();
      Steering steering =
          new Steering(
              robot instanceof Uav, robot.motion().turnRate(), robot instanceof Uav ? 3 : 1);
      List<Leg> legs = new Legs(robot, steering.braking()).along(route, from, pose.position());
      follower = new PathFollower(legs, steering, tolerance, pose);
    }

    Trip run() {
      while (!follower.isOver() && seconds() < 3000) {
        track.add(pose);
        underWay.add(follower.command(pose, TICK));
        Twist twist = underWay.remove();
        double yaw = pose.yaw() + twist.turn() * TICK / 2;
        Vector3D at = pose.position();
        pose =
            new Pose(
                new Vector3D(
                    at.getX()
                        + TICK * (twist.forward() * Math.cos(yaw) - twist.left() * Math.sin(yaw)),
                    at.getY()
                        + TICK * (twist.forward() * Math.sin(yaw) + twist.left() * Math.cos(yaw)),
                    Math.max(ground, at.getZ() + TICK * twist.up())),
                pose.yaw() + twist.turn() * TICK);
      }
      return this;
    }

    double seconds() {
      return track.size() * TICK;
    }

    double worstError(List<Waypoint> line) {
      double worst = 0;
      for (Pose seen : track) {
        Vector3D at = seen.position();
        Coordinate point = new Coordinate(at.getX(), at.getY(), at.getZ());
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 1; k < line.size(); k++) {
          double off =
              CGAlgorithms3D.distancePointSegment(
                  point, place(line.get(k - 1)), place(line.get(k)));
          nearest = Math.min(nearest, off);
        }
        worst = Math.max(worst, nearest);
      }
      return worst;
    }

    double secondsAt(Waypoint look, double meters) {
      Vector3D place = new Vector3D(look.x(), look.y(), look.z());
      return TICK
          * track.stream()
              .filter(seen -> seen.position().distance(place) < meters)
              .filter(seen -> Angle.diff(Angle.normalize(seen.yaw()), look.yaw()) < 0.05)
              .count();
    }

    private static Coordinate place(Waypoint waypoint) {
      return new Coordinate(waypoint.x(), waypoint.y(), waypoint.z());
    }
  }

  private static List<Waypoint> randomTour(long seed, double size, double z, double relief) {
    Random random = new Random(seed);
    List<Waypoint> tour = new ArrayList<>(List.of(corner(0, 0, z)));
    for (int k = 0; k < 12; k++) {
      double x = random.nextDouble(size);
      double y = random.nextDouble(size);
      double height = z + relief * random.nextDouble();
      tour.add(k % 2 == 0 ? corner(x, y, height) : look(x, y, height, random.nextDouble(-3, 3), 1));
    }
    tour.add(tour.get(0));
    return tour;
  }

  @Test
  void aRoverKeepsToRandomRoutesAndFacesEachLookForItsDwell() {
    for (long seed = 0; seed < 20; seed++) {
      List<Waypoint> tour = randomTour(seed, 6, 0, 0);

      Trip trip = new Trip(Vehicles.rover(), tour, 0, 0, 0, 0).run();

      assertThat(trip.follower.passed()).as("seed %d", seed).isEqualTo(tour.size() - 1);
      assertThat(trip.worstError(tour)).as("seed %d", seed).isLessThan(0.06);
      assertThat(tour.stream().filter(Waypoint::isLook))
          .as("seed %d", seed)
          .allMatch(look -> trip.secondsAt(look, 0.08) >= 1);
    }
  }

  @Test
  void aUavClimbsKeepsToRandomRoutesAndLands() {
    for (long seed = 0; seed < 20; seed++) {
      List<Waypoint> tour = randomTour(seed, 150, 130, 10);

      Trip trip = new Trip(Vehicles.uav(1), tour, 0, 0, 0, 100).run();

      List<Waypoint> line = new ArrayList<>(tour);
      line.add(corner(0, 0, 100));
      assertThat(trip.follower.passed()).as("seed %d", seed).isEqualTo(tour.size() - 1);
      assertThat(trip.worstError(line)).as("seed %d", seed).isLessThan(0.7);
      assertThat(trip.pose.position().getZ()).isCloseTo(100, within(0.15));
      assertThat(tour.stream().filter(Waypoint::isLook))
          .as("seed %d", seed)
          .allMatch(look -> trip.secondsAt(look, 0.3) >= 1);
    }
  }

  @Test
  void looksOnAStraightLegCostNoTime() {
    List<Waypoint> dense = new ArrayList<>(FLIGHT);
    for (int x = 70; x > 0; x -= 10) {
      dense.add(1, look(x, 0, 130, 0, 0));
    }

    double seconds = new Trip(UAV, dense, 0, 0, 0, 100).run().seconds();

    assertThat(seconds).isCloseTo(new Trip(UAV, FLIGHT, 0, 0, 0, 100).run().seconds(), within(0.2));
    // 240 m at 8 m/s and 60 m at 2 m/s, and under 1.5 s for each of the four corners.
    assertThat(seconds).isBetween(59.0, 66.0);
  }

  @Test
  void itGoesOnFromTheMiddleOfALeg() {
    Trip trip = new Trip(UAV, FLIGHT, 2, 80, 30, 130).run();

    assertThat(trip.follower.passed()).isEqualTo(3);
    assertThat(trip.track)
        .noneMatch(seen -> seen.position().getX() > 50 && seen.position().getY() < 29);
  }

  @Test
  void anInterruptedClimbIsFinishedFirstAndAnInterruptedDescentIsNotUndone() {
    Trip climbing = new Trip(UAV, FLIGHT, 1, 0, 0, 110).run();
    Trip descending = new Trip(UAV, FLIGHT, 3, 0, 0, 110).run();

    assertThat(climbing.track)
        .noneMatch(seen -> seen.position().getX() > 1 && seen.position().getZ() < 129);
    assertThat(climbing.follower.passed()).isEqualTo(3);
    assertThat(descending.track).allMatch(seen -> seen.position().getZ() <= 110);
    assertThat(descending.follower.passed()).isEqualTo(3);
  }

  @Test
  void aLandingOnGroundThatIsALittleHigherCounts() {
    Trip trip = new Trip(UAV, FLIGHT, 0, 0, 0, 101);
    trip.ground = 101;

    assertThat(trip.run().follower.failure()).isEmpty();
    assertThat(trip.follower.passed()).isEqualTo(3);
  }

  @Test
  void itStopsAndGivesUpWhenPushedOffItsRouteOrStuck() {
    Trip pushed = new Trip(UAV, FLIGHT, 1, 40, 0, 130);
    Trip stuck = new Trip(UAV, FLIGHT, 1, 40, 0, 130);

    Twist afterPush = pushed.follower.command(new Pose(new Vector3D(40, 4, 130), 0), TICK);
    Twist afterNineSeconds = stuck.follower.command(stuck.pose, 9);
    Twist afterEleven = stuck.follower.command(stuck.pose, 2);

    assertThat(afterPush).isEqualTo(Twist.STOP);
    assertThat(pushed.follower.failure().orElseThrow()).contains("strayed");
    assertThat(afterNineSeconds).isNotEqualTo(Twist.STOP);
    assertThat(afterEleven).isEqualTo(Twist.STOP);
    assertThat(stuck.follower.failure().orElseThrow()).contains("stuck");
  }
}

package org.rsense.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.patrol.Yard;
import org.rsense.site.Battery;
import org.rsense.site.Connection;
import org.rsense.site.Motion;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.site.Waypoint;

class VehicleTest {
  private static final Vehicle.Listener DEAF = new Vehicle.Listener() {};

  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Motion MOTION = new Motion(2, 100, 3, 0.5);
  private static final View ALL_ROUND =
      ((Rover) Yard.PLAN.site().sensor("west")).view().orElseThrow();
  private static final Uav UAV =
      new Uav("uav", ORIGIN, 20, 1, 5, MOTION, Optional.of(ALL_ROUND), Connection.OPEN_LOOP);

  /** Ten metres east to a look that faces north, and back. */
  private static List<Waypoint> outAndBack(double z) {
    return List.of(
        new Waypoint(0, 0, z, 0, 0, Waypoint.NO_LOOK),
        new Waypoint(10, 0, z, Math.PI / 2, 3, 1),
        new Waypoint(0, 0, z, Math.PI, 0, Waypoint.NO_LOOK));
  }

  @Test
  void aUavClimbsFliesDwellsAndLandsWhateverTheSteps() {
    SplittableRandom random = new SplittableRandom(1);
    Vehicle vehicle = new Vehicle(UAV);
    vehicle.follow(outAndBack(20), 0);
    double busy = vehicle.advanceTo(12, DEAF);
    assertThat(vehicle.position()).isEqualTo(new Point(4, 0, 20));
    while (vehicle.time() < 50) {
      busy += vehicle.advanceTo(vehicle.time() + random.nextDouble(), DEAF);
    }
    assertThat(busy).isCloseTo(2 * 20 / Uav.CLIMB_SPEED + 20 / 2.0 + 3, within(1e-9));
    assertThat(vehicle.isParked()).isTrue();
  }

  @Test
  void aForwardCameraCostsATurnToTheLookAndOneAway() {
    View forward = new View(9, 1, ALL_ROUND.miss(), 4);
    Vehicle vehicle =
        new Vehicle(
            new Rover("r", ORIGIN, 1, 1, 1, MOTION, Optional.of(forward), Connection.OPEN_LOOP));
    vehicle.follow(outAndBack(0), 0);
    assertThat(vehicle.advanceTo(99, DEAF)).isCloseTo(20 / 2.0 + 3 + Math.PI / 0.5, within(1e-9));
  }

  @Test
  void aBatteryDrainsWhileOutChargesAtTheBaseAndStopsARobotWhenFlat() {
    Vehicle vehicle = new Vehicle(UAV);
    Cells battery = new Cells(new Battery(44, 100, 0));
    vehicle.follow(outAndBack(20), 0);
    battery.power(vehicle, 33 + 5, DEAF);
    assertThat(battery.charge()).isCloseTo(0.25 + 0.05, within(1e-9));

    vehicle.follow(outAndBack(20), 0);
    battery.power(vehicle, 500, DEAF);
    assertThat(battery.charge()).isZero();
    assertThat(vehicle.position().x()).isCloseTo(2 * (0.3 * 44 - 10), within(1e-9));
  }
}

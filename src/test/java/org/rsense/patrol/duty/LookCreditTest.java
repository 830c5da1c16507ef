package org.rsense.patrol.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.patrol.Yard;
import org.rsense.patrol.port.Fix;
import org.rsense.site.Connection;
import org.rsense.site.Motion;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.site.Waypoint;

class LookCreditTest {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Motion MOTION = new Motion(1, 100, 0, 1);
  private static final View ALL_ROUND =
      ((Rover) Yard.PLAN.site().sensor("west")).view().orElseThrow();

  @Test
  void aLookBetweenTwoPosesCountsUnlessThePosesJumped() {
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, 0, 0, 7));
    assertThat(taken(rover(ALL_ROUND), route, at(0, 3, 0), at(4, 7, 0))).isTrue();
    assertThat(taken(rover(ALL_ROUND), route, at(0, 3, 0), at(0.1, 7, 0))).isFalse();
  }

  @Test
  void aLimitedViewMustFaceTheLook() {
    View forward = new View(9, Math.PI / 2, ALL_ROUND.miss(), 4);
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, Math.PI, 0, 7));
    assertThat(taken(rover(forward), route, at(0, 5, 0))).isFalse();
    assertThat(taken(rover(forward), route, at(0, 5, -3))).isTrue();
  }

  @Test
  void aSampleNeedsItsDwell() {
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, 0, 30, 7));
    assertThat(taken(rover(ALL_ROUND), route, at(0, 5, 0), at(2, 6, 0), at(40, 5, 0))).isFalse();
    assertThat(taken(rover(ALL_ROUND), route, at(0, 5, 0), at(31, 6, 0))).isTrue();
  }

  @Test
  void aUavOnTheGroundSeesNothing() {
    Uav uav =
        new Uav("uav", ORIGIN, 30, 3, 5, MOTION, Optional.of(ALL_ROUND), Connection.OPEN_LOOP);
    List<Waypoint> route = List.of(new Waypoint(0, 0, 30, 0, 0, 7));
    assertThat(taken(uav, route, at(0, 0, 0))).isFalse();
    assertThat(taken(uav, route, new Fix(0, new Point(0, 0, 30), 0))).isTrue();
  }

  private static Rover rover(View view) {
    return new Rover("rover", ORIGIN, 0.5, 0.5, 1, MOTION, Optional.of(view), Connection.OPEN_LOOP);
  }

  private static Fix at(double time, double x, double yaw) {
    return new Fix(time, new Point(x, 0, 0), yaw);
  }

  private static boolean taken(Robot robot, List<Waypoint> route, Fix... fixes) {
    LookCredit credit = new LookCredit(robot, route);
    for (Fix fix : fixes) {
      credit.see(fix, false);
    }
    return credit.taken().get(0);
  }
}

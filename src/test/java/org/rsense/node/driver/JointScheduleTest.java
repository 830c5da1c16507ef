package org.rsense.node.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.node.driver.JointSchedule.Knot;

class JointScheduleTest {
  private final JointSchedule schedule =
      new JointSchedule(new Coordinate(0, 0), 0.5)
          .visit(0, new Coordinate(0, 0), 0)
          .visit(1, new Coordinate(4, -3), 30)
          .visit(2, new Coordinate(0, 0), 0);

  @Test
  void itTravelsAtItsSpeedAndThenDwells() {
    assertThat(schedule.knots(Double.POSITIVE_INFINITY))
        .containsExactly(
            new Knot(0.05, new Coordinate(0, 0)),
            new Knot(10.05, new Coordinate(4, -3)),
            new Knot(40.05, new Coordinate(4, -3)),
            new Knot(50.05, new Coordinate(0, 0)));
    assertThat(schedule.at(5.05).distance(new Coordinate(2, -1.5))).isLessThan(1e-9);
    assertThat(schedule.at(25)).isEqualTo(new Coordinate(4, -3));
    assertThat(schedule.at(99)).isEqualTo(new Coordinate(0, 0));
  }

  @Test
  void stepsAreShortAndTheirTimesStrictlyIncrease() {
    List<Knot> knots = schedule.knots(0.3);

    for (int k = 1; k < knots.size(); k++) {
      assertThat(knots.get(k).seconds()).isGreaterThan(knots.get(k - 1).seconds());
      assertThat(knots.get(k).values().distance(knots.get(k - 1).values())).isLessThan(0.15);
    }
    assertThat(knots).hasSize(1 + 34 + 1 + 34);
  }
}

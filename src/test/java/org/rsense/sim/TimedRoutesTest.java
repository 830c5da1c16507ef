package org.rsense.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.PatrolSearch;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;

/** From a site with a vehicle to its simulated robot, every route fits the cycle and fills it. */
class TimedRoutesTest {
  private static final double CYCLE = 130;
  private static final String UAV = "type: uav, altitude: 10, speed: 6, range: 25, vehicle: ";
  private static final String ROVER = "type: rover, speed: 2, range: 20, vehicle: nav2";
  private static final String WORLD =
      Sites.SQUARE + ", keep_out: [{name: pond, polygon: [[30, 5], [45, 5], [45, 40], [30, 40]]}]";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        UAV + "px4",
        UAV + "px4, fov_degrees: 120",
        UAV + "arducopter, dwell_seconds: 1.5",
        UAV + "arducopter, fov_degrees: 120",
        ROVER,
        ROVER + ", fov_degrees: 120, dwell_seconds: 1",
        ROVER + ", driver: {type: nav2, through: false, dock: home}"
      })
  void searchedAndRandomRoutesFit(String keys) {
    String sensor =
        "{name: r, base: [10, 10], clearance: 2, miss: 0.2, look_spacing: 12, " + keys + "}";
    String text = Sites.text(WORLD, "spacing: 8", sensor).replace("1000", "" + CYCLE);
    Site site = SiteFile.parse(folder.resolve("site.yaml"), text);
    Survey survey = Survey.of(site);
    Game game = survey.game();
    Sensor.Route tour = (Sensor.Route) game.sensors().get(0);
    double[] weights = new Random(1).doubles(game.objective().targetCount()).toArray();
    OracleContext context = OracleContext.seeded(1);
    PatrolSearch search = new PatrolSearch(game);
    Patrol best =
        search.improve(search.insertion().respond(weights, context), weights, 150, context);

    Order.Route route = survey.route(tour, best.choice(0));
    assertThat(drive(site, route)).isBetween(0.8 * CYCLE, CYCLE + 1e-6);
    if (route.reversible()) {
      assertThat(drive(site, route.reversed())).isLessThan(CYCLE + 1e-6);
    }
    assertThat(drive(site, survey.route(tour, new RandomWalk(game, 1).choose(tour))))
        .isLessThan(CYCLE + 1e-6);

    List<Waypoint> twice = new ArrayList<>(route.waypoints());
    twice.addAll(route.waypoints());
    assertThat(new LegChecker(site).fault(new Order.Route("r", twice, false)))
        .hasValueSatisfying(fault -> assertThat(fault).contains("the budget is"));
  }

  /** The seconds that the simulated robot is out for, with the margin. */
  private static double drive(Site site, Order.Route route) {
    assertThat(new LegChecker(site).fault(route)).isEmpty();
    Robot robot = (Robot) site.sensor("r");
    Vehicle vehicle = new Vehicle(robot);
    vehicle.follow(route.waypoints(), 0);
    double seconds = vehicle.advanceTo(1000, new Vehicle.Listener() {});
    assertThat(vehicle.isParked()).isTrue();
    assertThat(seconds).isCloseTo(robot.timetable(route).seconds(), within(1e-6));
    return seconds * (1 + robot.motion().margin());
  }
}

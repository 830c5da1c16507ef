package org.rsense.site.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Edge;
import org.rsense.game.Game;
import org.rsense.game.Roadmap;
import org.rsense.game.Sensor;
import org.rsense.input.InputException;
import org.rsense.site.Device;
import org.rsense.site.Motion;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;
import org.rsense.world.Maps;

/** In random worlds, the leg checker passes every edge of the game and the walks that it allows. */
class LegalRoutesTest {
  /** Run with -Dworlds=500 for a longer search. */
  private static final int WORLDS = Integer.getInteger("worlds", 10);

  @TempDir Path folder;

  @Test
  void everyLegIsLegalAndEveryWalkFitsWhatItWasCharged() throws IOException {
    int bent = 0;
    for (int seed = 0; seed < WORLDS; seed++) {
      Random random = new Random(104_729L * seed);
      Survey survey = Survey.of(randomSite(random));
      bent += survey.bends().size();
      for (Sensor sensor : survey.game().sensors()) {
        checkEveryEdge(survey, (Sensor.Route) sensor, "seed " + seed);
        checkRandomWalks(survey, (Sensor.Route) sensor, random, "seed " + seed);
      }
    }
    assertThat(bent).isGreaterThan(20 * WORLDS);
  }

  @Test
  void noSensorIsPlacedOnTheFaceOfAWall() throws IOException {
    Maps.nav2(folder, "m", Maps.pgm(20, 20, (x, y) -> x < 8 ? 0 : 254), Maps.MAP_KEYS);
    String placed = "{name: p, type: placed, count: 1, range: 8, miss: 0.2}";
    Survey survey = Survey.of(Sites.of(folder, "map: m.yaml", "spacing: 2", placed));
    LegChecker checker = new LegChecker(survey.site());
    Sensor sensor = survey.game().sensors().get(0);
    assertThat(survey.looks()).hasSizeGreaterThan(50);
    for (int location = 0; location < survey.looks().size(); location++) {
      assertThat(checker.fault(survey.order(sensor, new int[] {location}))).isEmpty();
    }
  }

  private static void checkEveryEdge(Survey survey, Sensor.Route sensor, String which) {
    Robot robot = (Robot) survey.site().sensor(sensor.name());
    LegChecker checker = new LegChecker(survey.site());
    Roadmap.ShortestWalks walks = survey.game().roadmap().from(sensor.start().orElseThrow());
    for (Edge edge : survey.game().roadmap().edges()) {
      if (Double.isFinite(walks.metersTo(edge.a()))) {
        List<Waypoint> line = survey.route(sensor, new int[] {edge.b(), edge.a()}).waypoints();
        for (int k = 1; k < line.size(); k++) {
          assertThat(checker.legFault(robot, line.get(k - 1).point(), line.get(k).point()))
              .as("%s, %s", which, line)
              .isEmpty();
        }
      }
    }
  }

  /** Each walk gets exactly the budget that the game charges for it, so no slack hides an error. */
  private static void checkRandomWalks(
      Survey survey, Sensor.Route sensor, Random random, String which) {
    Game game = survey.game();
    int base = sensor.start().orElseThrow();
    Roadmap.ShortestWalks fromBase = game.roadmap().from(base);
    int[] reachable =
        IntStream.range(0, game.locations().size())
            .filter(at -> Double.isFinite(fromBase.metersTo(at)))
            .toArray();
    for (int trial = 0; trial < 8 && reachable.length > 1; trial++) {
      List<Integer> walk = new ArrayList<>(List.of(base));
      for (int stop = trial; stop >= -1; stop--) {
        int goal = stop < 0 ? base : reachable[random.nextInt(1, reachable.length)];
        Roadmap.ShortestWalks toGoal = game.roadmap().from(goal);
        while (walk.get(walk.size() - 1) != goal) {
          walk.add(toGoal.before(walk.get(walk.size() - 1)));
        }
      }
      int[] steps = walk.stream().mapToInt(id -> id).toArray();
      Site tight = withBudget(survey.site(), sensor.name(), game.roadmap().length(steps));
      Order.Route route = (Order.Route) survey.order(sensor, steps);
      assertThat(new LegChecker(tight).fault(route.reversible() ? route.reversed() : route))
          .as(which)
          .isEmpty();
      assertThat(route.waypoints().stream().filter(Waypoint::isLook).map(Waypoint::location))
          .containsExactlyInAnyOrderElementsOf(
              walk.stream()
                  .distinct()
                  .filter(at -> !(survey.looks().get(at) instanceof Look.Passing))
                  .toList());
    }
  }

  private static Site withBudget(Site site, String name, double meters) {
    Motion old = ((Robot) site.sensor(name)).motion();
    Motion motion = new Motion(old.speed(), meters, old.dwellSeconds(), old.turnRate());
    List<Device> sensors = new ArrayList<>(site.sensors());
    sensors.set(
        sensors.indexOf(site.sensor(name)),
        site.sensor(name) instanceof Uav u
            ? new Uav(
                name,
                u.pad(),
                u.altitude(),
                u.clearance(),
                u.separation(),
                motion,
                u.view(),
                u.connection())
            : withMotion((Rover) site.sensor(name), motion));
    return new Site(
        site.file(),
        site.files(),
        site.world(),
        site.goal(),
        site.cycleSeconds(),
        sensors,
        site.night(),
        "",
        "",
        List.of());
  }

  private static Rover withMotion(Rover r, Motion motion) {
    return new Rover(
        r.name(),
        r.base(),
        r.clearance(),
        r.eyeHeight(),
        r.maxSlope(),
        motion,
        r.view(),
        r.connection());
  }

  private Site randomSite(Random random) throws IOException {
    String world = randomWorld(random);
    for (int attempt = 0; ; attempt++) {
      try {
        return Sites.of(
            folder,
            world,
            "spacing: 12",
            robot("a, type: uav, altitude: 12, range: 40, separation: 6", random),
            robot("b, type: uav, altitude: 30, range: 50", random),
            robot("c, type: rover, range: 30, max_slope_degrees: 25", random));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("'s base");
        assertThat(attempt).isLessThan(2000);
      }
    }
  }

  private static String robot(String own, Random random) {
    return "{name: %s, base: %s, clearance: %s, speed: 2, miss: 0.2, look_spacing: 17, fov_degrees: %d, dwell_seconds: %d}"
        .formatted(
            own,
            List.of(random.nextDouble(100), random.nextDouble(100)),
            random.nextDouble(0.5, 3),
            List.of(360, 200, 100).get(random.nextInt(3)),
            3 * random.nextInt(2));
  }

  private String randomWorld(Random random) throws IOException {
    String[] buildings = new String[8];
    for (int k = 0; k < buildings.length; k++) {
      // Corners in any order make outlines that cross themselves.
      double[] corners = random.doubles(10, -10, 10).toArray();
      double[] middle = random.doubles(2, 0, 100).toArray();
      IntStream.range(0, corners.length).forEach(at -> corners[at] += middle[at % 2]);
      buildings[k] = Maps.feature("\"height\":" + random.nextInt(3, 40), corners);
    }
    Files.writeString(folder.resolve("b.json"), Maps.collection(buildings));
    String world =
        "buildings: b.json, area: [[0, 0], [100, 0], [100, 100], [55, %d], [0, 100]], keep_out: {name: k, polygon: [[-5, 40], [%d, 45], [-5, 50]]}"
            .formatted(random.nextInt(50, 100), random.nextInt(60));
    if (random.nextBoolean()) {
      double wave = random.nextDouble(12, 30);
      Files.writeString(
          folder.resolve("t.asc"),
          Maps.esri(
              16,
              16,
              -14,
              -14,
              8,
              (x, y) ->
                  random.nextInt(90) == 0
                      ? -9999
                      : 6 * Math.sin(x / wave) * Math.cos(y / wave) + random.nextDouble(1.5)));
      world += ", terrain: t.asc";
    }
    if (random.nextBoolean()) {
      byte[] pgm =
          Maps.pgm(80, 80, (x, y) -> random.nextInt(150) > 0 ? 254 : 205 * random.nextInt(2));
      String keys = Maps.MAP_KEYS.replace("n: 1", "n: 2").replace("[0, 0, 0]", "[0, -50, 0.4]");
      world += ", map: " + Maps.nav2(folder, "m", pgm, keys).getFileName();
    }
    return world;
  }
}

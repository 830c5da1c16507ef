package org.rsense.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.rsense.site.file.SiteFile;

class TimetableTest {
  private static final Map<String, Integer> PERCENT = Map.of("arducopter", 3, "px4", 5, "nav2", 10);

  @ParameterizedTest(name = "{0} at {1} m/s took {2} s")
  @CsvFileSource(resources = "flights.csv")
  void recordedRoutesTakeTheirTimeOverFlatGroundAndHills(
      String vehicle, double speed, double seconds, String corners) {
    List<Waypoint> line = Stream.of(corners.split("; ")).map(TimetableTest::corner).toList();
    String kind = vehicle.equals("nav2") ? "rover" : "uav, altitude: " + line.get(0).z();
    String robot =
        "{name: u, type: %s, vehicle: %s, speed: %s, base: [10, 10], clearance: 6, range: 50, miss: 0.2}"
            .formatted(kind, vehicle, speed);
    Site site = SiteFile.parse(Path.of("site.yaml"), Sites.text(Sites.SQUARE, "spacing: 8", robot));

    assertThat(((Robot) site.sensor("u")).timetable(line).seconds())
        .isCloseTo(seconds, withinPercentage(PERCENT.get(vehicle)));
  }

  private static Waypoint corner(String text) {
    double[] xyz = Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Waypoint(xyz[0], xyz[1], xyz[2], 0, 0, Waypoint.NO_LOOK);
  }
}

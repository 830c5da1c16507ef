package org.rsense.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.rsense.site.file.SiteFile;

class TimetableTest {
  @ParameterizedTest(name = "{0} at {1} m/s took {2} s")
  @CsvFileSource(resources = "flights.csv")
  void recordedFlightsTakeTheirTimeOverFlatGroundAndHills(
      String vehicle, double speed, double seconds, String corners) {
    List<Waypoint> line = Stream.of(corners.split("; ")).map(TimetableTest::corner).toList();
    String uav =
        "{name: u, type: uav, vehicle: %s, speed: %s, altitude: %s, base: [10, 10], clearance: 6, range: 50, miss: 0.2}"
            .formatted(vehicle, speed, line.get(0).z());
    Site site = SiteFile.parse(Path.of("site.yaml"), Sites.text(Sites.SQUARE, "spacing: 8", uav));

    assertThat(((Robot) site.sensor("u")).timetable(line).seconds())
        .isCloseTo(seconds, withinPercentage(vehicle.equals("px4") ? 5 : 3));
  }

  private static Waypoint corner(String text) {
    double[] xyz = Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Waypoint(xyz[0], xyz[1], xyz[2], 0, 0, Waypoint.NO_LOOK);
  }
}

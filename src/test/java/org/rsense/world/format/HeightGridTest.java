package org.rsense.world.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.world.Maps;
import org.rsense.world.Terrain;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.earth.Georeference;

class HeightGridTest {
  private static final String PLANE = Maps.esri(6, 5, 1000, 2000, 10, (x, y) -> x / 4 - y / 10);

  @TempDir Path folder;

  private static Georeference from(double x, double y) {
    return new Georeference(
        Optional.empty(), new Coordinate(x, y), Optional.empty(), Optional.empty());
  }

  private static Georeference at(double latitude, double longitude) {
    return new Georeference(
        Optional.of(new GeoFrame(latitude, longitude)),
        new Coordinate(0, 0),
        Optional.empty(),
        Optional.empty());
  }

  private Terrain read(String text, Georeference reference) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), reference);
  }

  private Terrain read(byte[] bytes, Georeference reference) throws IOException {
    HeightGrid grid = MapFile.open(Files.write(folder.resolve("t.asc"), bytes)).terrain();
    return grid.terrain(
        reference.projectionOf(grid.extent(), warning -> {}), new Envelope(-300, 300, -300, 300));
  }

  @Test
  void anEsriGridGivesTheSameHeightsHoweverItIsSaved() throws IOException {
    String centres =
        PLANE
            .replace("xllcorner 1000.0", "xllcenter 1005")
            .replace("yllcorner 2000.0", "yllcenter 2005");
    for (byte[] bytes :
        new byte[][] {
          PLANE.getBytes(StandardCharsets.UTF_8),
          centres.getBytes(StandardCharsets.UTF_8),
          PLANE
              .toUpperCase(Locale.ROOT)
              .replace('.', ',')
              .replace("\n", "\r\n\r\n")
              .getBytes(StandardCharsets.UTF_16),
          PLANE
              .replace("cellsize 10.0", "dx 10\ndy 10")
              .replace(' ', '\t')
              .getBytes(StandardCharsets.UTF_8)
        }) {
      Terrain terrain = read(bytes, from(1000, 2000));
      assertThat(terrain.height(12, 37)).isCloseTo(1012 / 4.0 - 203.7, within(1e-4));
      assertThat(terrain.steepest(terrain.extent())).isCloseTo(Math.hypot(0.25, 0.1), within(1e-5));
      assertThat(terrain.lowest(new Envelope(8, 31, 7, 22))).isCloseTo(252 - 202.2, within(1e-4));
    }
  }

  @Test
  void aGapIsUnknownButHasAFiniteHeight() throws IOException {
    Terrain terrain =
        read(Maps.esri(6, 5, 0, 0, 10, (x, y) -> x == 25 && y == 25 ? -9999 : 7), from(0, 0));
    assertThat(terrain.isKnown(16, 34)).isFalse();
    assertThat(terrain.isKnown(14, 34)).isTrue();
    assertThat(terrain.isKnown(61, 10)).isFalse();
    assertThat(terrain.height(25, 25)).isEqualTo(7);
  }

  @Test
  void aGridInDegreesIsResampledToMetres() throws IOException {
    String text =
        Maps.esri(40, 40, 9.98, 59.98, 0.001, (x, y) -> 500 + 1e4 * (x - 10) + 2e4 * (y - 60));
    // At 60 degrees north on WGS 84, a degree is 55,800 m east and 111,412 m north.
    assertThat(read(text, at(60, 10)).height(200, -150))
        .isCloseTo(500 + 1e4 * 200 / 55_800 - 2e4 * 150 / 111_412, within(0.01));
  }

  @Test
  void aGeoTiffKeepsItsPlaceUnitsAndGaps() throws IOException {
    byte[] utm = Maps.geoTiff(499_900, 100, 10, (x, y) -> y > 80 ? 177 : x - 499_800, 3072, 32631);
    assertThat(read(utm, from(500_000, 0)).height(12, 0)).isCloseTo(212, within(1e-4));
    assertThat(read(utm, from(500_000, 0)).isKnown(12, 80)).isFalse();
    assertThat(read(utm, at(0, 3)).height(50, 0)).isCloseTo(200 + 50 * 0.9996, within(1e-3));
    byte[] pointsInFeet = Maps.geoTiff(0, 100, 10, (x, y) -> x + 1000, 1025, 2, 4099, 9002);
    assertThat(read(pointsInFeet, from(0, 0)).height(20, 0)).isCloseTo(1025 * 0.3048, within(1e-4));
  }

  @Test
  void aPrjFileNamesTheSystem() throws IOException {
    Files.writeString(
        folder.resolve("t.prj"), "PROJCS[\"WGS_1984_UTM_Zone_31N\",UNIT[\"Meter\",1.0]]");
    String text = Maps.esri(20, 20, 499_900, -100, 10, (x, y) -> x - 499_800);
    assertThat(read(text, at(0, 3)).height(50, 0)).isCloseTo(200 + 50 * 0.9996, within(1e-3));
  }

  @Test
  void refusesAWrongOrHugeHeader() {
    assertThatThrownBy(() -> read(PLANE.replace("nrows 5", "nrows 6"), from(0, 0)))
        .hasMessageContaining("end after 30");
    assertThatThrownBy(() -> read(PLANE.replace("nrows 5", "nrows 4"), from(0, 0)))
        .hasMessageContaining("go on");
    assertThatThrownBy(() -> read(PLANE.replace("nrows 5", "nrows 2000000000"), from(0, 0)))
        .hasMessageContaining("64 million");
  }
}

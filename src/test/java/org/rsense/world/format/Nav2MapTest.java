package org.rsense.world.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.rsense.world.Maps;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OccupancyMap.Cell;
import org.rsense.world.geometry.Shapes;

class Nav2MapTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** The bottom row, a letter for each cell: Free, Occupied or Unknown. */
  private String row(Path yaml) {
    OccupancyMap map = Nav2Map.read(yaml, warnings::add);
    StringBuilder row = new StringBuilder();
    for (int column = 0; column < map.columns(); column++) {
      row.append(map.cell(column, 0).name().charAt(0));
    }
    return row.toString();
  }

  private String shades(String keys, int... shades) throws IOException {
    return row(Maps.nav2(folder, "m", Maps.pgm(shades.length, 1, (x, y) -> shades[(int) x]), keys));
  }

  private String pgm(String text) throws IOException {
    return row(Maps.nav2(folder, "m", text.getBytes(StandardCharsets.ISO_8859_1), Maps.MAP_KEYS));
  }

  private String png(BufferedImage image, int... samples) throws IOException {
    Maps.png(folder.resolve("m.png"), image, samples);
    return row(Files.writeString(folder.resolve("m.yaml"), "image: m.png\n" + Maps.MAP_KEYS));
  }

  @Test
  void takesWhatTheMapSaverLeavesBehind() throws IOException {
    assertThat(shades(Maps.MAP_KEYS.replace("0]", "-nan]"), 0, 255)).isEqualTo("OF");
    assertThat(warnings).isEmpty();
    Path moved =
        Files.writeString(folder.resolve("m.yaml"), "image: /gone/m.pgm\n" + Maps.MAP_KEYS);
    assertThat(row(moved)).isEqualTo("OF");
    assertThat(warnings).singleElement().asString().contains("/gone/m.pgm", "beside");
  }

  @Test
  void followsNav2sThresholdsAndModes() throws IOException {
    assertThat(shades(Maps.MAP_KEYS, 0, 89, 90, 205, 206, 255)).isEqualTo("OOUUFF");
    assertThat(shades(Maps.MAP_KEYS.replace("negate: 0", "negate: true"), 0, 128, 255))
        .isEqualTo("FUO");
    assertThat(shades(Maps.MAP_KEYS + "mode: Scale", 0, 128, 255)).isEqualTo("OFF");
    assertThat(shades(Maps.MAP_KEYS + "mode: raw", 0, 50, 100, 101, 255)).isEqualTo("FFOUU");
    assertThat(warnings).isEmpty();
  }

  @Test
  void keepsGrey205UnknownAndSaysSo() throws IOException {
    assertThat(shades(Maps.MAP_KEYS.replace("0.196", "0.25"), 204, 205, 206)).isEqualTo("FUF");
    assertThat(warnings).singleElement().asString().contains("free_thresh", "205", "0.196");
  }

  @Test
  void readsPgmInBothFormsWithCommentsAndAnyDepth() throws IOException {
    assertThat(pgm("P2\n# CREATOR: GIMP\n3 1\n255\n0 205\n254\n")).isEqualTo("OUF");
    assertThat(pgm("P2\r\n3 1\r\n255\r\n0 205 254")).isEqualTo("OUF");
    assertThat(pgm("P5\n# a comment\n3 1\n255\n\n\u00cd\u00fe")).isEqualTo("OUF");
    assertThat(pgm("P2\n3 1\n100\n0 50 100\n")).isEqualTo("OUF");
    assertThat(pgm("P2\n3 1\n15\n0 8 15\n")).isEqualTo("OUF");
    assertThat(pgm("P5\n3 1\n65535\n\0\u00ff\u0080\0\u00ff\0")).isEqualTo("OUF");
    assertThat(pgm("P5\n3 1\n1000\n\0\0\u0001\u00f4\u0003\u00e8")).isEqualTo("OUF");
    assertThat(pgm("P4\n3 1\n\u0080")).isEqualTo("OFF");
  }

  @Test
  void readsPngWithoutGamma() throws IOException {
    assertThat(png(new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_GRAY), 80, 200, 210))
        .isEqualTo("OUF");
    assertThat(png(new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB), 255, 0, 0, 255, 255, 150))
        .isEqualTo("OF");
    assertThat(
            png(
                new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB),
                255,
                255,
                255,
                254,
                255,
                255,
                255,
                255))
        .isEqualTo("UF");
    byte[] greys = {(byte) 254, 0, (byte) 205};
    IndexColorModel palette = new IndexColorModel(2, 3, greys, greys, greys);
    assertThat(png(new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_BINARY, palette), 1, 2, 0))
        .isEqualTo("OUF");
  }

  @Test
  void aBmpMayHaveMoreBitsOfGreenThanOfRed() throws IOException {
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_USHORT_565_RGB);
    image.getRaster().setPixels(0, 0, 3, 1, new int[] {10, 20, 10, 24, 48, 24, 31, 63, 31});
    ImageIO.write(image, "bmp", folder.resolve("m.bmp").toFile());
    assertThat(row(Files.writeString(folder.resolve("m.yaml"), "image: m.bmp\n" + Maps.MAP_KEYS)))
        .isEqualTo("OUF");
  }

  @Test
  void theTopRowIsNorthAndTheYawIsAppliedWithAWarning() throws IOException {
    byte[] pgm = "P2 2 2 255 0 255 255 255\n".getBytes(StandardCharsets.US_ASCII);
    String keys = Maps.MAP_KEYS.replace("[0, 0, 0]", "[10, 20, 1.5707963]");
    OccupancyMap map = Nav2Map.read(Maps.nav2(folder, "m", pgm, keys), warnings::add);
    assertThat(map.at(8.5, 20.5)).isEqualTo(Cell.OCCUPIED);
    assertThat(map.at(9.5, 21.5)).isEqualTo(Cell.FREE);
    assertThat(map.at(10.5, 20.5)).isEqualTo(Cell.UNKNOWN);
    assertThat(warnings).singleElement().asString().contains("yaw", "ignore");
  }

  @Test
  void aMaskCoversExactlyItsForbiddenCells() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      byte[] pgm = Maps.pgm(12, 9, (x, y) -> List.of(0, 0, 205, 254).get(random.nextInt(4)));
      String keys = Maps.MAP_KEYS.replace("[0, 0, 0]", "[3, -2, " + random.nextDouble() + "]");
      Path yaml = Maps.nav2(folder, "m", pgm, keys);
      OccupancyMap cells = Nav2Map.read(yaml, warnings::add);
      Geometry shape = Nav2Map.readMask(yaml, warnings::add).orElseThrow().shape();
      assertThat(shape.getArea())
          .as("seed %d", seed)
          .isCloseTo(cells.count(Cell.OCCUPIED), within(1e-6));
      for (int k = 0; k < 12 * 9; k++) {
        int row = k / 12;
        Coordinate at = cells.toMap(k % 12 + 0.5, row + 0.5);
        assertThat(shape.contains(Shapes.point(at.x, at.y)))
            .isEqualTo(cells.cell(k % 12, row) == Cell.OCCUPIED);
      }
    }
  }

  @Test
  void refusesAHugeOrCutImageAndBadKeys() {
    assertThatThrownBy(() -> pgm("P5\n60000 60000\n255\n"))
        .hasMessageContaining("limit of 100 million");
    assertThatThrownBy(() -> pgm("P5\n30 30\n255\nabc")).hasMessageContaining("cut short");
    assertThatThrownBy(() -> pgm("P2\n30 30\n255\n1 2 3\n")).hasMessageContaining("cut short");
    assertThatThrownBy(() -> shades(Maps.MAP_KEYS + "mode: trinery", 0))
        .hasMessageContaining("did you mean 'trinary'");
  }
}

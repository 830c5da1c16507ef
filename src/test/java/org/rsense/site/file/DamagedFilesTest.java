package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rsense.input.InputException;
import org.rsense.site.Sites;
import org.rsense.site.survey.Survey;
import org.rsense.store.SitePlanFile;
import org.rsense.world.Maps;

/** However a file is damaged, a site is read or is refused with a message: nothing crashes. */
class DamagedFilesTest {
  /** Run with -Dtrials=5000 for a longer search. */
  private static final int TRIALS = Integer.getInteger("trials", 60);

  private static final List<String> SLIPS =
      List.of(
          "", "-", "0", "9999", "1e9", ",", "[", "]", "{", "}", "\"", "\n", ": ", "null", "<", "&");
  private static final String OSM =
      """
      <osm><node id="1" lat="0.0004" lon="0.0004"/><node id="2" lat="0.0004" lon="0.0005"/>
      <node id="3" lat="0.0005" lon="0.0005"/><way id="4"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
      <nd ref="1"/></way><relation id="5"><member type="way" ref="4" role="outer"/>
      <tag k="building" v="yes"/><tag k="height" v="9 m"/></relation></osm>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"site.yaml", "b.geojson", "b.osm", "t.asc", "t.tif", "m.yaml", "m.pgm"})
  void isReadOrRefused(String name) throws IOException {
    Files.writeString(folder.resolve("b.geojson"), Maps.collection(Maps.box(9, 40, 40, 60, 60)));
    Files.writeString(folder.resolve("b.osm"), OSM);
    Files.writeString(folder.resolve("t.asc"), Maps.esri(4, 4, -10, -10, 30, (x, y) -> x / 10));
    Files.write(folder.resolve("t.tif"), Maps.geoTiff(-50, 150, 10, (x, y) -> x / 10));
    Maps.nav2(
        folder,
        "m",
        Maps.pgm(5, 5, (x, y) -> x * y > 9 ? 0 : 254),
        Maps.MAP_KEYS.replace("n: 1", "n: 20"));
    String world =
        "origin: {latitude: 0, longitude: 0}, map: m.yaml, keep_out: [m.yaml], "
            + Sites.SQUARE
            + (name.equals("b.osm") ? ", buildings: b.osm" : ", buildings: b.geojson")
            + (name.equals("t.tif") ? ", terrain: t.tif" : ", terrain: t.asc");
    String detect = "spacing: 20, zones: [{name: a, value: 2, polygon: [[0, 0], [9, 0], [9, 9]]}]";
    Path site =
        Files.writeString(folder.resolve("site.yaml"), Sites.text(world, detect, Sites.UAV));
    SiteFile.read(site);

    byte[] clean = Files.readAllBytes(folder.resolve(name));
    int refused = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Files.write(folder.resolve(name), damaged(clean, new Random(7919L * seed)));
      Throwable thrown = catchThrowable(() -> Survey.of(SiteFile.read(site)));
      if (thrown != null) {
        assertThat(thrown).as("seed %d", seed).isInstanceOf(InputException.class);
        assertThat(thrown).hasMessageStartingWith(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  static Stream<Arguments> files() throws IOException {
    String zones =
        Maps.collection(
            Hazards.polygon("'name':'a'", Hazards.square(0, 0, 20)),
            Hazards.point("'radius':9", 50, 0),
            Hazards.line("", 0, 50, 40, 60));
    String town =
        Maps.collection(
            Hazards.point("'man_made':'crane','height':'50 ft'", 50, 0),
            Hazards.line("'power':'line'", 0, 50, 40, 60),
            Hazards.polygon("'other_tags':'\\\"height\\\"=>\\\"9\\\"'", Hazards.square(0, 0, 9)));
    String kml =
        Hazards.kml(
            Hazards.placemark("a", Hazards.square(0, 0, 20)),
            Hazards.placemark("b", Hazards.square(50, 0, 9)));
    return Stream.of(
        Arguments.of("keep_out: f", "f", utf8(zones)),
        Arguments.of("area: f", "f", utf8(zones)),
        Arguments.of("buildings: f", "f", utf8(town)),
        Arguments.of("buildings: f", "f", utf8(BuildingsTest.OVERPASS)),
        Arguments.of("keep_out: f", "f", utf8(ZonesTest.ED_318)),
        Arguments.of("keep_out: f", "f", utf8(Hazards.ed269())),
        Arguments.of("keep_out: f", "f", utf8(Hazards.qgcPlan())),
        Arguments.of("area: f", "f", utf8(Hazards.qgcPlan())),
        Arguments.of("keep_out: f", "f", utf8(kml)),
        Arguments.of("keep_out: f", "f", Hazards.zip(Map.of("doc.kml", kml))),
        Arguments.of("keep_out: f", "f", Hazards.gzip(utf8(zones))),
        Arguments.of(
            "terrain: f",
            "f",
            Files.readAllBytes(Path.of("src/test/resources/org/rsense/world/big.tif"))),
        Arguments.of(
            "terrain: N48E009.hgt.gz", "N48E009.hgt.gz", Hazards.gzip(new byte[2 * 1201 * 1201])),
        Arguments.of(
            "terrain: t.asc",
            "t.prj",
            utf8(
                "PROJCS[\"ETRS_1989_UTM_Zone_32N\",GEOGCS[\"a\",DATUM[\"b\",SPHEROID[\"c\",6378137,298.257]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000],PARAMETER[\"Central_Meridian\",9],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"metre\",1]]")));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("files")
  void aMapInDegreesIsReadOrRefused(String keys, String name, byte[] clean) throws IOException {
    Files.writeString(
        folder.resolve("t.asc"), Maps.esri(4, 4, 536_400, 5_371_500, 300, (x, y) -> 5));
    Files.write(folder.resolve(name), clean);
    boolean isTiff = clean[0] == 'I';
    String world =
        (isTiff ? "origin: {x: 540205, y: 5371795}" : Hazards.ORIGIN)
            + (keys.startsWith("area") ? "" : ", " + Hazards.SQUARE)
            + ", "
            + keys;
    Sites.of(folder, world, "spacing: 20", Hazards.PLACED);
    int refused = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      // A TIFF's directory is at its start, and the rest is only heights.
      int head = isTiff ? 512 : clean.length;
      Files.write(
          folder.resolve(name), damaged(Arrays.copyOf(clean, head), new Random(7919L * seed)));
      Files.write(
          folder.resolve(name),
          Arrays.copyOfRange(clean, head, clean.length),
          StandardOpenOption.APPEND);
      Throwable thrown =
          catchThrowable(() -> Sites.of(folder, world, "spacing: 20", Hazards.PLACED));
      if (thrown != null) {
        assertThat(thrown).as("seed %d", seed).isInstanceOf(InputException.class);
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aPlanIsReadOrRefused() throws IOException {
    String whole =
        Files.readString(Path.of("src/test/resources/org/rsense/store/format-1/plan.json"));
    // Most of the file is patrols; the parts after them deserve as many trials.
    int site = whole.indexOf("\"fingerprint\"");
    Path plan = folder.resolve("plan.json");
    for (int seed = 0; seed < TRIALS; seed++) {
      int from = seed % 4 == 0 ? 0 : site;
      Files.writeString(plan, whole.substring(0, from));
      byte[] rest = whole.substring(from).getBytes(StandardCharsets.UTF_8);
      Files.write(plan, damaged(rest, new Random(7919L * seed)), StandardOpenOption.APPEND);
      Throwable thrown = catchThrowable(() -> SitePlanFile.read(plan));
      if (thrown != null) {
        assertThat(thrown).as("seed %d", seed).isInstanceOf(InputException.class);
      }
    }
  }

  private static byte[] damaged(byte[] clean, Random random) {
    int at = random.nextInt(clean.length);
    byte[] bytes = clean.clone();
    switch (random.nextInt(7)) {
      case 0 -> bytes = Arrays.copyOf(clean, at);
      case 1, 2 -> bytes[at] = (byte) random.nextInt(256);
      case 3 -> {
        String[] lines = new String(clean, StandardCharsets.ISO_8859_1).split("\n", -1);
        Collections.swap(Arrays.asList(lines), at % lines.length, random.nextInt(lines.length));
        bytes = String.join("\n", lines).getBytes(StandardCharsets.ISO_8859_1);
      }
      default -> {
        StringBuilder text = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
        text.replace(at, at + random.nextInt(4), SLIPS.get(random.nextInt(SLIPS.size())));
        bytes = text.toString().getBytes(StandardCharsets.ISO_8859_1);
      }
    }
    return bytes;
  }
}

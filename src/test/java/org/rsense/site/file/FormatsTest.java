package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rsense.site.file.Hazards.latitude;
import static org.rsense.site.file.Hazards.longitude;
import static org.rsense.site.file.Hazards.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rsense.input.InputException;
import org.rsense.site.Sites;
import org.rsense.world.World;
import org.rsense.world.format.MapFile;

/** Recognising files, and the limits on archives and XML. */
class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.shp  | x                                   | a shapefile     | ogr2ogr
          a      | SQLite format 3                     | GeoPackage      | ogr2ogr
          a.pbf  | x                                   | PBF             | osmium cat
          a.xml  | <?xml version="1.0"?><gpx></gpx>    | GPX             | ogr2ogr
          a.json | {"type": "Topology", "arcs": []}    | TopoJSON        | ogr2ogr
          a.json | {"features": [{"geometry": {"rings": [[[0, 0]]]}}]} | Esri JSON | ogr2ogr
          a      | LASF                                | point cloud     | pdal
          a.dt2  | UHL1                                | DTED            | gdal_translate
          a.grd  | DSAA 3 3                            | Surfer          | gdal_translate
          a.json | <!DOCTYPE html><html>404</html>     | a web page      | download
          a.txt  | QGC WPL 110                         | Mission Planner | .plan
          a.xml  | <?xml version="1.0"?><OFMX-Snapshot/> | OFMX          | GeoJSON
          a.txt  | POLYGON ((0 0, 1 0, 1 1, 0 0))      | well-known text | ogr2ogr
          a.asc  | ncols 2                             | ESRI ASCII grid | world.terrain
          a.txt  | hello                               | 'hello'         | GeoJSON
          """)
  void anotherFormatIsNamedWithTheWayOut(String name, String text, String format, String wayOut)
      throws IOException {
    Files.writeString(folder.resolve(name), text);
    assertThatThrownBy(() -> site(folder, "buildings: " + name))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(format, wayOut);
  }

  @Test
  void aFilesNameStaysOneWordInACommand() throws IOException {
    Path file = Files.writeString(folder.resolve("it's $(x) %s.shp"), "x");
    assertThatThrownBy(() -> MapFile.open(file))
        .hasMessageEndingWith("'" + folder + "/it'\\''s $(x) %s.shp'");
    Path zip = Files.write(folder.resolve("a.zip"), Hazards.zip(Map.of("a.shp", "", "a.dbf", "")));
    assertThatThrownBy(() -> MapFile.open(zip)).hasMessageContainingAll("shapefile", "/vsizip/");
  }

  @Test
  void readsAPackedSrtmTile() throws IOException {
    ByteBuffer tile = ByteBuffer.allocate(2 * 1201 * 1201);
    for (int k = 0; k < 1201 * 1201; k++) {
      tile.putShort((short) (k % 1201 + 2 * (k / 1201)));
    }
    Files.write(folder.resolve("N48E009.hgt.gz"), Hazards.gzip(tile.array()));
    World world = site(folder, "terrain: N48E009.hgt.gz").world();
    double expected = 1200 * (longitude(100) - 9) + 2 * 1200 * (49 - latitude(50));
    assertThat(world.ground(100, 50)).isCloseTo(expected, within(0.02));
  }

  @Test
  void readsABigTiffAsGdalDoes() throws IOException {
    Files.copy(Path.of("src/test/resources/org/rsense/world/big.tif"), folder.resolve("t.tif"));
    String world = "terrain: t.tif, origin: {x: 540205, y: 5371895}, " + Sites.SQUARE;
    assertThat(Sites.of(folder, world, "spacing: 20", Hazards.PLACED).world().ground(0, 0))
        .isCloseTo(302.0887, within(1e-3));
  }

  @Test
  void anArchiveThatSwellsIsRefused() throws IOException {
    byte[] megabyte = Hazards.gzip(new byte[1 << 20]);
    Path file = folder.resolve("a.geojson.gz");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int k = 0; k <= 200; k++) {
        out.write(megabyte);
      }
    }
    assertThatThrownBy(() -> MapFile.open(file)).hasMessageContaining("limit of 200 MB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"osm", "kml"})
  void refusesADoctypeWithoutReadingItsEntities(String root) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String text =
        "<!DOCTYPE %1$s [<!ENTITY x SYSTEM \"%2$s\">]><%1$s>&x;</%1$s>"
            .formatted(root, other.toUri());
    assertThatThrownBy(() -> site(folder, "keep_out: f", text))
        .hasMessageContaining("DOCTYPE")
        .hasMessageNotContaining("private");
  }

  @Test
  void refusesDeepNesting() {
    for (String text :
        List.of(
            "{\"features\":" + "[".repeat(50_000),
            "<osm>" + "<a>".repeat(50_000),
            "<kml><Placemark>" + "<a>".repeat(50_000))) {
      assertThatThrownBy(() -> site(folder, "keep_out: f", text))
          .isInstanceOf(InputException.class);
    }
  }
}

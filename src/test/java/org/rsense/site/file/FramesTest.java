package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.io.ByteWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.world.GeoFrame;
import org.rsense.world.Maps;
import org.rsense.world.Shapes;

/** Files' units, systems and datums. The places on other datums are those that PROJ 9 gives. */
class FramesTest {
  private static final String PLACED = "{name: p, type: placed, count: 1, range: 20, miss: 0.2}";
  private static final String AT_50_NORTH = ", origin: {latitude: 50, longitude: 8}";

  /** Where 139.75 E, 35.68 N of the Tokyo datum is on WGS 84. */
  private static final String IN_TOKYO = ", origin: {latitude: 35.683239, longitude: 139.746768}";

  @TempDir Path folder;

  private Site site(String keys) {
    return Sites.of(folder, Sites.SQUARE + ", " + keys, "spacing: 10", PLACED);
  }

  private void write(String name, String crs, String... features) throws IOException {
    String member = "{\"crs\":{\"properties\":{\"name\":\"" + crs + "\"}},";
    Files.writeString(folder.resolve(name), member + Maps.collection(features).substring(1));
  }

  private Site onTerrain(FileDirectory image, String keys) throws IOException {
    return onTerrain(image, ByteOrder.LITTLE_ENDIAN, keys);
  }

  private Site onTerrain(FileDirectory image, ByteOrder order, String keys) throws IOException {
    ByteWriter bytes = new ByteWriter(order);
    TiffWriter.writeTiff(bytes, new TIFFImage(image));
    Files.write(folder.resolve("t.tif"), bytes.getBytes());
    return site("terrain: t.tif" + keys);
  }

  private static FileDirectory level(int... keys) {
    return Maps.geoImage(-50, 150, 10, (x, y) -> 1000, keys);
  }

  @Test
  void aNoFlyZoneInDegreesIsNotTakenForATinyOneInMetres() throws IOException {
    write("z.json", "", Maps.box(0, 7.8, 50.0005, 8.2, 50.2));
    Geometry zone = site("keep_out: z.json" + AT_50_NORTH).world().keepOuts().get(0).shape();
    assertThat(zone.contains(Shapes.point(0, 1000))).isTrue();

    write("z.json", "", Maps.box(0, 5, 45, 12, 52));
    assertThat(site("keep_out: z.json" + AT_50_NORTH).warnings())
        .singleElement()
        .asString()
        .contains("z.json", "taken as metres", "world.units");
    assertThat(site("units: metres, keep_out: z.json" + AT_50_NORTH).warnings()).isEmpty();
  }

  @Test
  void aLongEdgeFollowsItsParallel() throws IOException {
    write("z.json", "", Maps.box(0, 7.8, 50.0005, 8.2, 50.2));
    Site site = site("units: degrees, keep_out: z.json" + AT_50_NORTH);
    // At 50 degrees north on WGS 84, a degree of latitude is 111,229 m.
    assertThat(site.world().keepOuts().get(0).shape().distance(Shapes.point(0, 0)))
        .isCloseTo(55.61, within(0.5));
  }

  @Test
  void aFileOfZonesMayCoverAWholeCountry() throws IOException {
    String far = Maps.box(0, 13, 53, 13.01, 53.01);
    write("z.json", "", far, Maps.box(0, 8.001, 50, 8.002, 50.001));
    assertThat(site("keep_out: z.json" + AT_50_NORTH).world().keepOuts()).hasSize(1);
    write("z.json", "", far);
    assertThatThrownBy(() -> site("keep_out: z.json" + AT_50_NORTH)).hasMessageContaining("km");
  }

  @Test
  void degreesOnAnOldDatumAreShifted() throws IOException {
    write("b.json", "urn:ogc:def:crs:EPSG::4301", Maps.box(9, 139.75, 35.68, 139.7501, 35.6801));
    assertThat(corner(site("buildings: b.json" + IN_TOKYO)).distance(new Coordinate(0, 0)))
        .isLessThan(3);

    FileDirectory slope =
        Maps.geoImage(139.74, 35.69, 0.001, (x, y) -> 500 + 1e4 * (y - 35.68), 1024, 2, 2048, 4301);
    assertThat(onTerrain(slope, IN_TOKYO).world().ground(0, 0)).isCloseTo(500, within(0.3));
  }

  @Test
  void worldCrsConvertsANationalGrid() throws IOException {
    write("b.json", "", Maps.box(9, 442_000, 112_000, 442_010, 112_010));
    Site site =
        site("buildings: b.json, crs: EPSG:27700, origin: {latitude: 50.906, longitude: -1.404}");
    Coordinate truth =
        new GeoFrame(50.906, -1.404).toMap(new GeoFrame.Place(50.9059506, -1.4040431));
    assertThat(corner(site).distance(truth)).isLessThan(0.1);
    assertThat(site.warnings()).isEmpty();
  }

  private static Coordinate corner(Site site) {
    return site.world().buildings().get(0).footprint().getCoordinate();
  }

  @Test
  void aDatumWithNoKnownShiftIsWarnedOf() throws IOException {
    write("b.json", "EPSG:26711", Maps.box(9, 500_000, 4_000_000, 500_010, 4_000_010));
    assertThat(site("buildings: b.json, origin: {latitude: 36.146, longitude: -117}").warnings())
        .singleElement()
        .asString()
        .contains("EPSG:26711", "datum");

    Files.writeString(folder.resolve("t.asc"), Maps.esri(9, 9, 7.99, 49.99, 0.003, (x, y) -> 5));
    Files.writeString(
        folder.resolve("t.prj"),
        "GEOGCS[\"GCS_European_1950\",DATUM[\"D_European_1950\",SPHEROID[\"I\",6378388.0,297.0]]]");
    assertThat(site("terrain: t.asc" + AT_50_NORTH).warnings())
        .singleElement()
        .asString()
        .contains("t.asc", "datum");
  }

  @Test
  void webMercatorIsNotMetresOnTheGround() throws IOException {
    write("b.json", "EPSG:3857", Maps.box(9, 0, 6_700_000, 10, 6_700_010));
    // 1 / cos(51.44 degrees) is 1.6.
    assertThat(site("buildings: b.json, origin: {x: 0, y: 6700000}").warnings())
        .singleElement()
        .asString()
        .contains("0.62 m on the ground", "latitude: 51.44");
    assertThat(site("buildings: b.json, origin: {latitude: 51.4428, longitude: 0}").warnings())
        .isEmpty();
  }

  @Test
  void heightsInFeetAreConvertedHoweverTheFileSaysSo() throws IOException {
    assertThat(onTerrain(level(4096, 6360), "").world().ground(5, 5))
        .isCloseTo(304.8006, within(1e-4));

    FileDirectory image = level();
    String unit = "<Item role=\"offset\">100</Item><Item role=\"unittype\">ft</Item>";
    image.addEntry(
        new FileDirectoryEntry(
            FieldTagType.GDAL_METADATA, FieldType.ASCII, unit.length() + 1, List.of(unit)));
    assertThat(onTerrain(image, "").world().ground(5, 5)).isCloseTo(304.8, within(1e-4));
  }

  @Test
  void feetThatAreTakenAsMetresAreWarnedOf() throws IOException {
    String manhattan = ", origin: {latitude: 40.748567, longitude: -73.986466}";
    FileDirectory unstated = Maps.geoImage(987_000, 213_000, 100, (x, y) -> 50, 3072, 2263);
    assertThat(onTerrain(unstated, manhattan).warnings())
        .singleElement()
        .asString()
        .contains("heights are taken as metres");
    FileDirectory stated =
        Maps.geoImage(987_000, 213_000, 100, (x, y) -> 50, 3072, 2263, 4099, 9001);
    assertThat(onTerrain(stated, manhattan).warnings()).isEmpty();
    assertThat(onTerrain(level(3076, 9003, 4099, 9001), "").warnings())
        .singleElement()
        .asString()
        .contains("coordinates are feet", "world.crs");
  }

  @Test
  void aGeoTiffThatTheLibraryWouldGarbleIsRefused() {
    FileDirectory image = level();
    image.setPredictor(3);
    assertThatThrownBy(() -> onTerrain(image, ByteOrder.BIG_ENDIAN, ""))
        .hasMessageContaining("big-endian");
  }
}

package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.io.ByteWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.world.Maps;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.geometry.Shapes;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'crs':'EPSG:4301',         |                                            | f
          'coordRefSys':'EPSG:4301', |                                            | f
                                     | 'crs':{'properties':{'name':'EPSG:4301'}}, | f
                                     |                                            | {file: f, crs: 'EPSG:4301'}
          """)
  void aDatumCountsWhereverItIsNamed(String inDocument, String inGeometry, String entry)
      throws IOException {
    writeMastOnTheTokyoDatum(Objects.toString(inDocument, ""), Objects.toString(inGeometry, ""));
    assertThat(Hazards.topAt(site("buildings: " + entry + IN_TOKYO), 0, 0)).isEqualTo(50);
  }

  @Test
  void aSystemThatIsUnknownOrContradictedIsNamed() throws IOException {
    writeMastOnTheTokyoDatum("'crs':{'properties':{'name':'Tokyo'}},", "");
    assertThat(site("buildings: f" + IN_TOKYO).warnings()).anyMatch(it -> it.contains("'Tokyo'"));
    writeMastOnTheTokyoDatum("'crs':'EPSG:4326',", "'crs':'EPSG:4301',");
    assertThatThrownBy(() -> site("buildings: f" + IN_TOKYO)).hasMessageContaining("one system");
  }

  private void writeMastOnTheTokyoDatum(String inDocument, String inGeometry) throws IOException {
    String text =
        "{%s'features':[{'properties':{'height':50,'radius':3},'geometry':{%s'type':'Point','coordinates':[139.75,35.68]}}]}";
    Files.writeString(
        folder.resolve("f"), text.formatted(inDocument, inGeometry).replace('\'', '"'));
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

  @ParameterizedTest
  @CsvSource({
    "6991, 31.9, 34.9, 190657.17, 645270.10",
    "5514, 50.2, 14.2, -756748.35, -1028436.97",
    "8353, 48.7, 19.1, -421430.72, -1232205.99",
    "2100, 38.0, 23.7, 473511.08, 4205569.56",
    "4121, 38.0, 23.7, 23.6983057, 37.9974007",
    "28992, 52.1, 5.3, 149024.94, 456865.11",
    "31467, 48.5, 9.5, 3537026.62, 5373706.10",
    "23030, 40.4, -3.7, 440707.18, 4472597.43",
    "2056, 46.9, 7.4, 2597056.20, 1194321.88",
    "2263, 40.75, -73.98, 989791.46, 212522.52",
    "2053, -26.0, 29.1, -10011.77, 2876838.40",
    "27572, 48.8, 2.3, 597316.74, 2422398.90",
    "2193, -41.2, 174.7, 1742542.36, 5437647.53",
    "7855, -37.8, 145, 323920.55, 5814491.02",
    "6677, 35.7, 139.7, -12065.99, -33275.35"
  })
  void nationalGridsAgreeWithProj(int code, double latitude, double longitude, double x, double y)
      throws IOException {
    double side = Math.abs(x) < 180 ? 1e-4 : 10;
    write("b.json", "EPSG:" + code, Maps.box(9, x, y, x + side, y + side));
    Site site =
        site(
            "buildings: b.json, origin: {latitude: "
                + latitude
                + ", longitude: "
                + longitude
                + "}");
    assertThat(corner(site).distance(new Coordinate(0, 0))).isLessThan(2);
    assertThat(site.warnings()).isEmpty();
  }

  @Test
  void aPrjFileWithNoCodeIsUnderstood() throws IOException {
    Files.writeString(
        folder.resolve("t.asc"), Maps.esri(40, 40, 441_800, 111_800, 10, (x, y) -> x - 441_000));
    Files.writeString(
        folder.resolve("t.prj"),
        """
        PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",\
        SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],\
        UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
        PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],\
        PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],\
        PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""");
    Site site = site("terrain: t.asc, origin: {latitude: 50.9059506, longitude: -1.4040431}");
    assertThat(site.world().ground(0, 0)).isCloseTo(1000, within(2.0));
    assertThat(site.files()).contains(folder.resolve("t.prj"));

    Files.write(
        folder.resolve("packed.zip"),
        Hazards.zip(
            Map.of(
                "t.asc",
                Files.readString(folder.resolve("t.asc")),
                "t.prj",
                Files.readString(folder.resolve("t.prj")))));
    assertThat(
            site("terrain: packed.zip, origin: {latitude: 50.9059506, longitude: -1.4040431}")
                .fingerprint())
        .isEqualTo(site.fingerprint());
  }

  @Test
  void anUnknownSystemIsRefusedWithTheCommandThatConvertsIt() throws IOException {
    write("b.json", "EPSG:99999", Maps.box(9, 0, 0, 10, 10));
    assertThatThrownBy(() -> site("buildings: b.json" + AT_50_NORTH))
        .hasMessageContainingAll("EPSG:99999", "ogr2ogr");
  }

  @Test
  void aFileThatNamesNoSystemIsConvertedFromTheSitesOwn() throws IOException {
    write("b.json", "", Maps.box(9, 0, 0, 10, 10));
    assertThatThrownBy(() -> site("buildings: b.json, crs: EPSG:99999" + AT_50_NORTH))
        .hasMessageContaining("ogr2ogr -s_srs EPSG:99999 -t_srs EPSG:4326");
  }

  @Test
  void filesOfTwoSystemsAreNotShiftedAlikeInSilence() throws IOException {
    String box = Maps.box(9, 500_000, 5_400_000, 500_010, 5_400_010);
    String keys = "buildings: b.json, keep_out: z.json, origin: {x: 500000, y: 5400000}";
    write("b.json", "urn:ogc:def:crs,crs:EPSG::32632,crs:EPSG::5773", box);
    write("z.json", "EPSG:32632", box);
    assertThat(site(keys).warnings()).isEmpty();
    write("z.json", "EPSG:23032", box);
    assertThat(site(keys).warnings()).singleElement().asString().contains("may not line up");
  }

  private static Coordinate corner(Site site) {
    return site.world().buildings().get(0).footprint().getCoordinate();
  }

  @Test
  void aDatumWithNoAccurateShiftIsWarnedOf() throws IOException {
    write("b.json", "EPSG:26711", Maps.box(9, 500_000, 4_000_000, 500_010, 4_000_010));
    assertThat(site("buildings: b.json, origin: {latitude: 36.146, longitude: -117}").warnings())
        .singleElement()
        .asString()
        .contains("EPSG:26711", "cannot be trusted", "ogr2ogr -t_srs EPSG:4326");

    Files.writeString(folder.resolve("t.asc"), Maps.esri(9, 9, 7.99, 49.99, 0.003, (x, y) -> 5));
    Files.writeString(
        folder.resolve("t.prj"),
        "GEOGCS[\"GCS_European_1950\",DATUM[\"D_European_1950\",SPHEROID[\"I\",6378388.0,297.0]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]");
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
    onTerrain(unstated, manhattan);
    assertThat(site("terrain: {file: t.tif, height_unit: feet}" + manhattan).world().ground(0, 0))
        .isCloseTo(15.24, within(1e-4));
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

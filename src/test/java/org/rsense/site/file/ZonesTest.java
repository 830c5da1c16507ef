package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.rsense.site.file.Hazards.degrees;
import static org.rsense.site.file.Hazards.feature;
import static org.rsense.site.file.Hazards.keepsOut;
import static org.rsense.site.file.Hazards.kml;
import static org.rsense.site.file.Hazards.kmlRing;
import static org.rsense.site.file.Hazards.line;
import static org.rsense.site.file.Hazards.placemark;
import static org.rsense.site.file.Hazards.point;
import static org.rsense.site.file.Hazards.positions;
import static org.rsense.site.file.Hazards.site;
import static org.rsense.site.file.Hazards.square;
import static org.rsense.world.Maps.collection;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rsense.game.Point;
import org.rsense.site.Points;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.world.KeepOut;

class ZonesTest {
  static final String ED_318 =
      collection(
          """
          {"type": "Feature", "properties": {"identifier": "Z1", "name": [{"text": "depot", "lang": "en"}]},
           "geometry": {"type": "Point", "coordinates": %s, "extent": {"subType": "Circle", "radius": 60},
            "layer": {"lower": 0, "upper": 120, "uom": "m", "lowerReference": "AGL"}}}"""
              .formatted(positions(0, 0)));

  @TempDir Path folder;

  private Site zones(String text) throws IOException {
    return site(folder, "keep_out: f", text);
  }

  private static void assertCircle(Site site, double x, double y, double radius) {
    for (double angle = 0; angle < 2 * Math.PI; angle += 0.05) {
      double inner = radius - 0.05;
      double outer = 1.03 * radius + 0.05;
      assertThat(keepsOut(site, x + inner * Math.cos(angle), y + inner * Math.sin(angle))).isTrue();
      assertThat(keepsOut(site, x + outer * Math.cos(angle), y + outer * Math.sin(angle)))
          .isFalse();
    }
  }

  @Test
  void aCircleIsCoveredWhole() throws IOException {
    assertCircle(zones(ED_318), 0, 0, 60);
    assertThat(zones(ED_318).world().keepOuts()).extracting(KeepOut::name).containsExactly("depot");
    assertCircle(zones(collection(point("'radius':40", 10, 5))), 10, 5, 40);
    assertCircle(zones(collection(point("'radius_km':0.05", 0, 0))), 0, 0, 50);
    assertCircle(zones(collection(point("'Radius':'0.03 NM'", 0, 0))), 0, 0, 55.56);
    assertCircle(site(folder, "keep_out: {name: a, centre: [5, 5], radius: 30}"), 5, 5, 30);
    assertThatThrownBy(() -> zones(collection(point("'name':'pad','radius':'big'", 0, 0))))
        .hasMessageContaining("'pad'")
        .hasMessageContaining("radius");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'radiusKm':2 | 2000
          'radiusNM':1 | 1852
          'radius_miles':1 | 1609.344
          'radius':'1,250 m' | 1250
          'radius':'10,000' | 10000
          'radius':'1,852 km' | 1852
          'radius':2,'units':'kilometers' | 2000
          'radius':1,'radius_uom':'Nautical Miles' | 1852
          'radius':1000,'radius_unit':'ft' | 304.8
          'type':'wind turbine','radius':300 | 300
          'type':'crane','buffer':120 | 120
          'type':'turbine','height':100,'height:hub':165 | 135
          'radius':100,'ceiling':400,'unit':'ft' | 100
          """)
  void aRadiusIsNotShrunkByItsSpelling(String properties, double meters) throws IOException {
    assertThat(
            zones(collection(point(properties, 0, 0))).world().keepOuts().get(0).shape().getArea())
        .isCloseTo(Math.PI * meters * meters, withinPercentage(1));
  }

  @Test
  void whatCannotBeKeptOutOfIsNamed() throws IOException {
    String unknownUnit = point("'name':'pad','radius':2,'radius_unit':'leagues'", 0, 0);
    assertThatThrownBy(() -> zones(collection(unknownUnit))).hasMessageContaining("'pad'");
    String shapeless = "{\"type\":\"Feature\",\"properties\":{\"name\":\"pad\"},\"geometry\":null}";
    for (String text :
        List.of(
            collection(point("'radius':9", 0, 0), shapeless),
            kml(placemark("a", square(0, 0, 9)), "<Placemark><name>pad</name></Placemark>"))) {
      assertThat(zones(text).warnings()).singleElement().asString().contains("'pad'", "no shape");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "area: f",
        "area: {file: f, only: site}",
        "buildings: {file: f, except: site}",
        "area: f, buildings: {file: f, except: site}"
      })
  void aShapeThatIsNamedAsANoFlyZoneIsOneUnderAnyKey(String keys) throws IOException {
    String text = kml(placemark("site", square(0, 0, 90)), placemark("No-fly 2", square(0, 0, 9)));
    Site site = site(folder, keys, text);
    assertThat(site.world().keepOuts()).extracting(KeepOut::name).containsExactly("No-fly 2");
    assertThat(site.world().buildings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'no_fly':true | true
          'no_fly':false | false
          'Layer':'NO_FLY' | true
          'zone_type':'Prohibited' | true
          'description':'No fly: nesting birds' | true
          'description':'Next to the no-fly zone' | false
          """)
  void otherPropertiesThanItsNameCallAShapeANoFlyZone(String properties, boolean kept)
      throws IOException {
    String text = collection(Hazards.polygon(properties, square(0, 0, 9)));
    assertThat(keepsOut(site(folder, "buildings: f", text), 0, 0)).isEqualTo(kept);
  }

  @Test
  void whatKmlSaysOutsideAPlacemarksOwnDataCounts() throws IOException {
    String zones =
        "<Folder><name>No-fly zones</name>" + placemark("a", square(0, 0, 9)) + "</Folder>";
    Site site = site(folder, "area: f", kml(zones, placemark("site", square(0, 0, 90))));
    assertThat(site.world().keepOuts()).extracting(KeepOut::name).containsExactly("a");

    assertCircle(
        zones(kml(Hazards.pin("pad", "<description>Radius = 90 m</description>", "", 0))),
        0,
        0,
        90);

    String imported = placemark("old", square(0, 0, 9)).replace("Placemark", "S_zones");
    assertThat(zones(kml(imported, placemark("new", square(50, 0, 9)))).world().keepOuts())
        .extracting(KeepOut::name)
        .containsExactly("old", "new");
  }

  @Test
  void anOutlineKeepsItsRotorAndABufferThatIsNotAppliedIsNamed() throws IOException {
    String turbine = Hazards.polygon("'type':'turbine','rotor:diameter':120", square(0, 0, 3));
    assertThat(keepsOut(zones(collection(turbine)), 62, 0)).isTrue();
    String corridor = Hazards.polygon("'type':'power line'", square(0, 0, 50));
    assertThat(keepsOut(zones(collection(corridor)), 0, 0)).isTrue();
    assertThat(zones(collection(Hazards.polygon("'buffer':50", square(0, 0, 9)))).warnings())
        .singleElement()
        .asString()
        .contains("without its buffer");
    assertThatThrownBy(() -> zones(collection(point("'type':'mast','radius':'wide'", 0, 0))))
        .hasMessageContaining("radius cannot be read");
  }

  @Test
  void anArchivesOtherShapesAreNamed() throws IOException {
    Files.write(
        folder.resolve("f"),
        Hazards.zip(
            Map.of("a.kml", kml(placemark("a", square(0, 0, 9))), "b.kmz", "", "c.png", "")));
    assertThat(site(folder, "keep_out: f").warnings())
        .singleElement()
        .asString()
        .contains("'b.kmz' is not read");
  }

  @Test
  void aFencesHoleThatIsOnlyALineIsRefused() {
    String loops = "[[" + positions(square(0, 0, 90)) + "],[" + positions(square(0, 0, 9)) + "]]";
    assertThatThrownBy(
            () -> site(folder, "area: f", collection(feature("", "MultiLineString", loops))))
        .hasMessageContaining("polygon with a hole");
  }

  @Test
  void theObstaclesInAFencesFileAreNamedUnlessTheSiteReadsThemToo() throws IOException {
    String text =
        collection(
            Hazards.polygon("'name':'site','height':120", square(0, 0, 90)),
            Hazards.polygon("'name':'NFZ'", square(50, 0, 9)),
            point("'name':'Mast','height':80", 0, 0));
    String fence = "area: {file: f, only: site}";
    assertThat(site(folder, fence, text).warnings())
        .anyMatch(it -> it.contains("not avoided") && it.contains("'Mast'"));
    assertThat(site(folder, fence + ", buildings: {file: f, except: site}").warnings())
        .singleElement()
        .asString()
        .contains("'NFZ'");
  }

  @Test
  void readsQGroundControlsOldFenceFile() throws IOException {
    String text =
        "{\"fileType\": \"GeoFence\", \"polygon\": ["
            + degrees("[%2$.7f,%1$.7f]", ",", square(0, 0, 100))
            + "]}";
    assertThat(site(folder, "area: f", text).world().area().getArea())
        .isCloseTo(40_000, within(10.0));
  }

  @Test
  void noOtherShapeBecomesPartOfTheFenceInSilence() throws IOException {
    String boundary = placemark("site", square(0, 0, 90));
    assertThatThrownBy(
            () -> site(folder, "area: f", kml(placemark("tanks", square(0, 0, 9)), boundary)))
        .hasMessageContaining("'tanks'")
        .hasMessageContaining("world.keep_out");
    assertThat(
            site(folder, "area: f", kml(placemark("tanks", square(90, 0, 9)), boundary)).warnings())
        .singleElement()
        .asString()
        .contains("'tanks'", "added to the fence");
    assertThat(
            keepsOut(site(folder, "area: {file: f, only: polygon 1}", Hazards.qgcPlan()), -40, 30))
        .isTrue();
  }

  @Test
  void aCircleCountsThoughItsCentreIsFarAway() throws IOException {
    String airport =
        feature("'radius_km':223", "Point", "[9.5,50.5]") + "," + point("'radius':9", 0, -900);
    // Two degrees of latitude here are 222,439 m.
    assertThat(keepsOut(zones(collection(airport)), 0, 0)).isTrue();
    assertThat(keepsOut(zones(collection(airport.replace("223", "222"))), 0, 0)).isFalse();
  }

  @Test
  void everyLayerOfAnEd269ZoneCountsUnlessTheSiteNamesIt() throws IOException {
    assertCircle(zones(Hazards.ed269()), 0, 0, 60.96);
    Site site = site(folder, "keep_out: {file: f, except: 'depot (from 164 ft AGL)'}");
    assertThat(keepsOut(site, 19, 19)).isTrue();
    assertThat(keepsOut(site, 30, 0)).isFalse();
    assertThat(site.warnings()).singleElement().asString().contains("not every zone", "164 ft");
    assertThatThrownBy(() -> site(folder, "keep_out: {file: f, except: depto}"))
        .hasMessageContaining("'depot'");
  }

  @Test
  void linesPointsAndManyPartsCount() throws IOException {
    String parts =
        "[[" + positions(square(-50, 0, 10)) + "],[" + positions(square(50, 0, 10)) + "]]";
    Site site =
        zones(
            collection(
                feature("", "MultiLineString", parts),
                line("'name':'drawn'", -20, 60, 20, 60, 20, 100, -20, 100, -20, 63),
                line("'name':'track'", -100, -60, 100, -60),
                point("'name':'pin'", 0, -100)));
    assertThat(keepsOut(site, -50, 0) && keepsOut(site, 50, 0) && keepsOut(site, 0, 80)).isTrue();
    assertThat(keepsOut(site, 30, -60) && keepsOut(site, 0, -100)).isTrue();
    assertThat(keepsOut(site, 0, 0)).isFalse();
    assertThat(String.join("\n", site.warnings())).contains("'drawn'", "'track'", "'pin'");
  }

  @Test
  void readsKmlWithHolesAndKmzWithItsParts() throws IOException {
    String ring =
        placemark("Süd &amp; <![CDATA[<b>]]>", square(0, 0, 50))
            .replace(
                "</Polygon>",
                "<innerBoundaryIs>" + kmlRing(square(0, 0, 10)) + "</innerBoundaryIs></Polygon>")
            .replace("<Polygon>", "<visibility>0</visibility><gx:x/><MultiGeometry><Polygon>")
            .replace("</Placemark>", "</MultiGeometry></Placemark>");
    Files.writeString(
        folder.resolve("f"), kml(ring).replace("UTF-8", "ISO-8859-1"), StandardCharsets.ISO_8859_1);
    Site site = site(folder, "keep_out: f");
    assertThat(site.world().keepOuts()).extracting(KeepOut::name).containsExactly("Süd & <b>");
    assertThat(site.world().keepOuts().get(0).shape().getArea()).isCloseTo(9600, within(5.0));

    String link = "<NetworkLink><Link><href>files/more.kml</href></Link></NetworkLink>";
    Files.write(
        folder.resolve("f"),
        Hazards.zip(
            Map.of(
                "doc.kml",
                kml(ring, link),
                "files/more.kml",
                kml(placemark("b", square(100, 0, 9))),
                "a.png",
                "")));
    assertThat(keepsOut(site(folder, "keep_out: f"), 100, 0)).isTrue();
    assertThatThrownBy(() -> zones(kml(ring, link)))
        .hasMessageContaining("files/more.kml")
        .hasMessageContaining("fetches nothing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"area: f", "keep_out: f"})
  void bothSidesOfAQGroundControlFenceCountUnderEitherKey(String keys) throws IOException {
    Site site = site(folder, keys, Hazards.qgcPlan());
    assertThat(site.world().area().getArea()).isCloseTo(40_000, within(10.0));
    assertThat(keepsOut(site, -40, 30)).isTrue();
    assertThat(keepsOut(site, 50, -21)).isTrue();
    assertThat(keepsOut(site, 0, 0)).isFalse();
  }

  @Test
  void aFenceMayBeAFileOfManyPartsOrACircle() throws IOException {
    Site site =
        site(
            folder,
            "area: f",
            kml(placemark("a", square(0, 0, 50)), placemark("b", square(50, 0, 50))));
    assertThat(site.world().area().getArea()).isCloseTo(15_000, within(5.0));
    assertThat(site.files()).contains(folder.resolve("f"));
    assertThat(site(folder, "area: {file: f, only: b}").world().area().getCentroid().getX())
        .isCloseTo(50, within(0.05));
    assertThat(site(folder, "area: {centre: [0, 0], radius: 80}").world().area().getCoordinates())
        .allMatch(at -> Math.hypot(at.x, at.y) <= 80 && Math.hypot(at.x, at.y) > 79.9);
    assertThatThrownBy(() -> site(folder, "area: f", ED_318)).hasMessageContaining("no boundary");
  }

  @Test
  void anyPlaceMayBeInDegreesAndAPlanKeepsIt() {
    String format = "{longitude: %.7f, latitude: %.7f}";
    String world =
        "%s, area: [%s], keep_out: {name: k, polygon: [%s]}"
            .formatted(
                Hazards.ORIGIN,
                degrees(format, ", ", square(0, 0, 150)),
                degrees(format, ", ", square(60, -60, 50)));
    String camera =
        "{name: c, type: ptz, position: %s, fov_degrees: 60, range: 20, miss: 0.2}"
            .formatted(degrees(format, "", 30, 40).replace("}", ", height: 4}"));
    String detect =
        "spacing: 20, zones: [{name: z, centre: %s, radius: 9}]"
            .formatted(degrees(format, "", 0, 90));
    Site site =
        Sites.of(
            folder,
            world,
            detect,
            Hazards.UAV.replace("[-130, -130]", degrees(format, "", -100, 70)),
            camera);
    assertThat(site.world().area().getArea()).isCloseTo(90_000, within(20.0));
    assertThat(keepsOut(site, 109, -109)).isTrue();
    assertThat(Points.distance(((Robot) site.sensor("uav1")).base(), new Point(-100, 70, 40)))
        .isLessThan(0.02);
    assertThat(Points.distance(((Ptz) site.sensor("c")).camera().position(), new Point(30, 40, 4)))
        .isLessThan(0.02);
    Site restored = SiteFile.restore(folder, site.document(), site.world(), "", List.of());
    assertThat(restored.sensors()).isEqualTo(site.sensors());
    assertThat(restored.goal()).isEqualTo(site.goal());
    assertThatThrownBy(
            () ->
                Sites.of(
                    folder, world.replace(Hazards.ORIGIN + ",", ""), "spacing: 20", Hazards.PLACED))
        .hasMessageContaining("origin: {latitude: 48.49");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[%.7f, %.7f]", "[%2$.7f, %1$.7f]"})
  void degreesThatAreTypedAsMetresAreRefused(String format) {
    String keepOut =
        "keep_out: {name: k, polygon: [" + degrees(format, ", ", square(60, -60, 50)) + "]}";
    assertThatThrownBy(() -> site(folder, keepOut))
        .hasMessageContaining("{latitude: 48.499011, longitude: 9.500135}");
    String uav = Hazards.UAV.replace("[-130, -130]", degrees(format, "", -100, -100));
    assertThatThrownBy(
            () -> Sites.of(folder, Hazards.ORIGIN + ", " + Hazards.SQUARE, "spacing: 20", uav))
        .hasMessageContaining("base")
        .hasMessageContaining("looks like degrees");
    assertThat(
            keepsOut(
                site(
                    folder, "keep_out: {name: k, polygon: [[9, 48], [10, 48], [10, 49], [9, 49]]}"),
                9.5,
                48.5))
        .isTrue();
  }

  @Test
  void ofAStreetMapTheBuildingsAndRestrictedAreasCountAndTheRestIsNamed() throws IOException {
    String way = "<way id=\"%d\">%s<tag k=\"%s\" v=\"%s\"/></way>\n";
    String nd = "<nd lon=\"%.7f\" lat=\"%.7f\"/>";
    String grass = way.formatted(1, degrees(nd, "", square(0, 0, 20)), "landuse", "grass");
    Site site =
        zones(
            "<osm>"
                + grass
                + way.formatted(2, degrees(nd, "", square(50, 0, 9)), "building", "yes")
                + way.formatted(3, degrees(nd, "", square(90, 0, 9)), "landuse", "military")
                + "</osm>");
    assertThat(List.of(keepsOut(site, 0, 0), keepsOut(site, 50, 0), keepsOut(site, 90, 0)))
        .containsExactly(false, true, true);
    assertThat(site.warnings()).singleElement().asString().contains("way 1");
    assertThat(keepsOut(zones("<osm>" + grass + "</osm>"), 0, 0)).isTrue();
  }
}

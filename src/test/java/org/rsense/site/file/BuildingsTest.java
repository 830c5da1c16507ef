package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.rsense.site.file.Hazards.degrees;
import static org.rsense.site.file.Hazards.kml;
import static org.rsense.site.file.Hazards.line;
import static org.rsense.site.file.Hazards.placemark;
import static org.rsense.site.file.Hazards.point;
import static org.rsense.site.file.Hazards.polygon;
import static org.rsense.site.file.Hazards.site;
import static org.rsense.site.file.Hazards.square;
import static org.rsense.site.file.Hazards.topAt;
import static org.rsense.world.Maps.collection;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.game.Point;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.site.check.LegChecker;
import org.rsense.site.survey.Survey;
import org.rsense.world.Building;
import org.rsense.world.Maps;
import org.rsense.world.SightLines;

class BuildingsTest {
  static final String OSM =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <osm version="0.6">
        <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.003"/>
        <node id="3" lat="0.003" lon="0.003"/><node id="4" lat="0.003" lon="0"/>
        <node id="5" lat="0.001" lon="0.001"/><node id="6" lat="0.001" lon="0.002"/>
        <node id="7" lat="0.002" lon="0.002"/><node id="8" lat="0.002" lon="0.001">
          <tag k="building" v="yes"/><tag k="entrance" v="main"/></node>
        <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/></way>
        <way id="11"><nd ref="1"/><nd ref="4"/><nd ref="3"/><tag k="highway" v="path"/></way>
        <way id="12"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="8"/><nd ref="5"/></way>
        <way id="13"><nd ref="5"/><nd ref="6"/><nd ref="99"/><nd ref="7"/><nd ref="5"/>
          <tag k="building" v="shed"/><tag k="building:levels" v="1"/></way>
        <way id="14" action="delete"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="1"/>
          <tag k="building" v="yes"/></way>
        <relation id="20"><member type="way" ref="10" role="outer"/>
          <member type="way" ref="12" role="inner"/><member type="way" ref="11" role="outer"/>
          <tag k="type" v="multipolygon"/><tag k="building" v="yes"/><tag k="height" v="12,5"/>
        </relation>
      </osm>
      """;

  static final String OVERPASS =
      """
      {"version": 0.6, "elements": [
       {"type": "way", "id": 1, "tags": {"building": "yes", "height": "12"}, "geometry": [%s]},
       {"type": "way", "id": 2, "tags": {"power": "minor_line"}, "nodes": [11000000001, 11000000002]},
       {"type": "node", "id": 11000000001, %s, "tags": {"power": "pole", "height": "26"}},
       {"type": "node", "id": 11000000002, %s}]}
      """
          .formatted(
              degrees("{\"lon\": %.7f, \"lat\": %.7f}", ",", square(0, 0, 20)),
              degrees("\"lon\": %.7f, \"lat\": %.7f", "", -100, 80),
              degrees("\"lon\": %.7f, \"lat\": %.7f", "", 100, 80));

  private static final String ROVER =
      "{name: r, type: rover, base: [-100, -100], speed: 1, clearance: 0.5, range: 30, miss: 0.2}";

  @TempDir Path folder;

  private Site town(String... features) throws IOException {
    return site(folder, "buildings: f", collection(features));
  }

  private static double area(Site site) {
    return site.world().buildings().stream().mapToDouble(it -> it.footprint().getArea()).sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'height':'12 m'                               | 12     |
          'height':'12,5'                               | 12.5   |
          'HEIGHT':'10 ft'                              | 3.048  |
          'height':'10\\u00276\\u0022'                  | 3.2    |
          'height':'10-14 M'                            | 14     |
          'height':'~8'                                 | 8      |
          'building:levels':'3;4'                       | 12     |
          'building:levels':'2, 5'                      | 15     |
          'building_l':3,'height':null                  | 9      |
          'height':8,'building:levels':3                | 8      |
          'height':10,'building:levels':63              | 189    | contradicts
          'height':10,'roof:height':30                  | 40     | contradicts
          'height':10,'building:height':30              | 30     | contradict
          'building:levels':6,'roof:height':30          | 48     |
          'building:levels':6,'roof:levels':2           | 24     |
          'height':40,'building:levels':6,'roof:height':9 | 40   |
          'other_tags':'\\"levels\\"=>\\"20\\",\\"height\\"=>\\"62\\"' | 62 |
          'tags':{'height':'33'}                        | 33     |
          'measuredHeight':21.5                         | 21.5   |
          'HEIGHT_FT':100                               | 30.48  |
          'num_floors':20                               | 60     |
          'heightroof':'204.5','groundelev':'30'        | 204.5  | 'heightroof'
          'min_height':4,'maxheight':3,'weight':90      | 10     | having no height
          'height':10,'height_max':40                   | 40     | 'height_max'
          'height':10,'height_amsl':440                 | 10     |
          'height':'1,250 ft'                           | 381    |
          'height':'7,125'                              | 7.125  |
          'height':'tall'                               | 10     | cannot be read
          'height':'sixty','building:levels':2          | 6      | cannot be read
          'height':-1,'building:levels':2               | 6      |
          'height':10,'min_height':40                   | 50     | min_height
          'height':50,'min_height':40                   | 50     |
          'building:levels':2,'building:min_level':10   | 36     |
          'building:levels':12,'building:min_level':10  | 36     |
          'building':'cathedral','building:levels':1    | 3      | church
          'name':'Hall, 150 ft high, 900 m²'            | 45.72  | its name
          'name':'Shed 4 m'                             | 10     | having no height
          'height':-3                                   | 10     | cannot be read
          'man_made':'cooling_tower','height':110       | 110    |
          'building':'yes','man_made':'chimney','building:levels':1 | 200 | chimney
          """)
  void readsHeightsAsMappersGiveThem(String tags, double meters, String warning)
      throws IOException {
    Site site = town(polygon(tags, square(0, 0, 10)));
    assertThat(topAt(site, 0, 0)).isEqualTo(meters);
    if (warning == null) {
      assertThat(site.warnings()).isEmpty();
    } else {
      assertThat(site.warnings()).singleElement().asString().contains(warning, "line 2, feature 0");
    }
  }

  @Test
  void theSiteNamesAPropertyAndItsUnit() throws IOException {
    String text =
        collection(polygon("'TOP':204.5", square(0, 0, 10)), polygon("", square(50, 0, 10)));
    String keys =
        "buildings: {file: f, height_property: top, height_unit: feet, default_height: 25}";
    Site site = site(folder, keys, text);
    assertThat(topAt(site, 0, 0)).isEqualTo(62.332);
    assertThat(topAt(site, 50, 0)).isEqualTo(25);
    assertThat(site.warnings()).isEmpty();
    assertThatThrownBy(() -> site(folder, keys.replace(": top", ": tip")))
        .hasMessageContaining("height_property")
        .hasMessageContaining("top");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'man_made':'mast','height':80                                 | 80  | 1.9
          'man_made':'mast','height':80,'tower:construction':'guyed_lattice' | 80 | 55
          'man_made':'communications_tower'                             | 150 | 4
          'man_made':'silo','height':30,'diameter':24                   | 30  | 11.9
          'man_made':'crane','height':55                                | 55  | 69
          'power':'tower'                                               | 70  | 5
          'power':'generator','generator:source':'wind','height:hub':100,'rotor:diameter':90 | 145 | 44.9
          'type':'Wind turbine','agl_ft':500                            | 152.4 | 60
          'natural':'tree','height':28                                  | 28  | 3
          'disused:man_made':'chimney'                                  | 200 | 4
          'name':'Crane 2 (north)','height':55                          | 55  | 69
          'name':'Wind turbines'                                        | 250 | 100
          'name':'Crane','owner':'Acme','height':60                     | 60  | 69
          'name':'Crane','amenity':'pub','height':6                     | 6   | 1.9
          'name':'Radio mast 220 m'                                     | 220 | 1.9
          'man_made':'antenna;mast'                                     | 150 | 1.9
          'tower:type':'communication'                                  | 150 | 4.9
          'man_made':'tower','tower:type':'cooling'                     | 200 | 49
          'bridge:support':'pylon'                                      | 70  | 5.9
          'man_made':'tower','height':60,'entrance':'yes'               | 60  | 4.9
          'generator:source':'wind','height':100,'rotor:diameter':120   | 160 | 59
          'type':'wind turbine','height':100,'radius':80                | 100 | 79
          'name':'something','height':45                                | 45  | 1.9
          """)
  void aPointIsAnObstacleAsFarAsItReaches(String tags, double top, double reach)
      throws IOException {
    Site site = town(point(tags, 10, 20));
    assertThat(topAt(site, 10, 20 + reach)).isEqualTo(top);
    assertThat(topAt(site, 10, 20 + 1.5 * reach + 2)).isZero();
  }

  @Test
  void aPowerLineStopsALowUavButNeitherRoversNorSight() throws IOException {
    town(
        line("'power':'line'", -9000, 0, 0, 0, 9000, 0),
        point("'power':'tower','height':85", 140, 0));
    String world = Hazards.ORIGIN + ", " + Hazards.SQUARE + ", buildings: f";
    Site site = Sites.of(folder, world, "spacing: 20", Hazards.UAV, ROVER);
    assertThat(topAt(site, -60, 10)).isEqualTo(85);
    assertThat(site.warnings()).singleElement().asString().contains("power line", "85 m");

    LegChecker checker = new LegChecker(site);
    assertThat(
            checker.legFault(
                (Robot) site.sensor("uav1"), new Point(0, -50, 40), new Point(0, 50, 40)))
        .hasValueSatisfying(fault -> assertThat(fault).contains("a power line 85 m high"));
    assertThat(
            checker.legFault((Robot) site.sensor("r"), new Point(0, -50, 0), new Point(0, 50, 0)))
        .isEmpty();
    assertThat(
            checker.legFault(
                (Robot) site.sensor("r"), new Point(140, -50, 0), new Point(140, 50, 0)))
        .isPresent();
    assertThat(
            new SightLines(site.world())
                .isClear(new Coordinate(0, -50, 1), new Coordinate(0, 50, 1)))
        .isTrue();
    assertThat(Survey.of(site).game().locations())
        .noneMatch(at -> at.z() > 30 && at.y() > -20)
        .anyMatch(at -> at.z() < 30 && at.y() > 50);
  }

  @Test
  void aClosedFenceLeavesItsGroundOpenAndWhatIsLeftOutIsNamed() throws IOException {
    Site site =
        town(
            line("'barrier':'fence','height':2", square(0, 0, 50)),
            point("'natural':'tree'", 70, 0),
            point("'name':'mystery'", 80, 0),
            polygon("'landuse':'grass','building':null", square(100, 0, 10)));
    assertThat(topAt(site, 50, 0)).isEqualTo(2);
    assertThat(topAt(site, 0, 0) + topAt(site, 70, 0) + topAt(site, 100, 0)).isZero();
    assertThat(String.join("\n", site.warnings()))
        .contains("1 tree is left out", "'mystery'", "tagged as ground");
  }

  @Test
  void keepsHolesAndBothLobesOfACrossedOutline() throws IOException {
    Site site =
        town(
            Maps.feature("", 0, 0, 10, 10, 10, 0, 0, 10),
            """
            {"geometry":{"type":"MultiPolygon","coordinates":[
              [[[20,0],[30,0],[30,10],[20,10]],[[22,2],[24,2],[24,4],[22,4]]],
              [[[40,0,7],[42,0,7],[42,2,7],[40,2,7],[40,0,7]]]]}},
            {"geometry":{"type":"Point","coordinates":[900,900]}}, {"geometry":null}""");
    assertThat(area(site)).isEqualTo(50 + 96 + 4);
    Site flat = town(Maps.feature("\"height\":30", 0, 0, 5, 5, 9, 9));
    assertThat(topAt(flat, 3, 3)).isEqualTo(30);
  }

  @Test
  void joinsTheWaysOfAnOsmMultipolygon() throws IOException {
    String world = "origin: {latitude: 0, longitude: 0}, buildings: f";
    Files.writeString(folder.resolve("f"), OSM);
    Site site = Sites.of(folder, world, "spacing: 20", Hazards.PLACED);
    assertThat(site.world().buildings()).extracting(Building::roof).containsExactly(3.0, 12.5);
    // On the equator, a thousandth of a degree is 111.3195 m east and 110.5743 m north.
    assertThat(area(site)).isCloseTo(8.5 * 111.3195 * 110.5743, within(2.0));
    assertThat(site.warnings()).singleElement().asString().contains("way 13", "larger area");
    Files.writeString(folder.resolve("f"), OSM.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(Sites.of(folder, world, "spacing: 20", Hazards.PLACED).fingerprint())
        .isEqualTo(site.fingerprint());
  }

  @Test
  void readsOverpassAndRefusesAnAnswerThatWasCutShort() throws IOException {
    Site site = site(folder, "buildings: f", OVERPASS);
    assertThat(topAt(site, 19, -19)).isEqualTo(12);
    assertThat(topAt(site, 0, 80)).isEqualTo(26);
    String late =
        OVERPASS.strip().replaceFirst("}$", ", \"remark\": \"runtime error: Query timed out\"}");
    assertThatThrownBy(() -> site(folder, "buildings: f", late))
        .hasMessageContaining("Overpass stopped early");
  }

  @Test
  void aKmlShapeIsAsHighAsItIsDrawnAndFilesAddUp() throws IOException {
    String raised =
        placemark("hall", square(0, 0, 10))
            .replace(",0", ",37")
            .replace(
                "<Polygon>",
                "<Polygon><extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>");
    Files.writeString(
        folder.resolve("g"), collection(point("'man_made':'mast','height':60", 50, 50)));
    Site site = site(folder, "buildings: [f, g]", kml(raised));
    assertThat(topAt(site, 0, 0)).isEqualTo(37);
    assertThat(topAt(site, 50, 50)).isEqualTo(60);
    assertThat(site.files()).contains(folder.resolve("f"), folder.resolve("g"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Owner: Acme<br>Height: 220 m                                    |   |                  | 0  | 220
          <table><tr> <td>HEIGHT</td> <td class="a">60</td></tr></table>  |   |                  | 0  | 60
          Place: yard<br><b>Height:</b> 100 ft                            |   |                  | 0  | 30.48
          up since May, 130m at the tip                                   |   |                  | 0  | 130
          its pin floats                                                  | 0 | relativeToGround | 2  | 100
          its pin floats high                                             | 0 | relativeToGround | 140 | 140
          its pin is on the ground, near the sea                          | 0 | absolute         | 3  | 100
          it is drawn from the ground up                                  | 1 | relativeToGround | 45 | 45
          """)
  void aPinIsAsHighAsItsDescriptionSaysAndNotAsLowAsItFloats(
      String description, String extrude, String mode, double altitude, double top)
      throws IOException {
    String pin =
        Hazards.pin(
            "Crane",
            "<description><![CDATA[" + description + "]]></description>",
            mode == null
                ? ""
                : "<extrude>%s</extrude><altitudeMode>%s</altitudeMode>".formatted(extrude, mode),
            altitude);
    assertThat(topAt(site(folder, "buildings: f", kml(pin)), 69, 0)).isEqualTo(top);
  }

  @Test
  void aFolderSaysWhatItsPlacemarksAre() throws IOException {
    String text =
        kml(
            "<Folder><name>Silos</name><Folder><name>East</name>",
            placemark("1", square(50, 0, 9)),
            "</Folder></Folder><Folder>",
            placemark("2", square(-50, 0, 9)),
            "</Folder>");
    Site site = site(folder, "buildings: f", text);
    assertThat(topAt(site, 50, 0)).isEqualTo(70);
    assertThat(topAt(site, -50, 0)).isEqualTo(10);
  }

  @Test
  void theSitesFeetDoNotLowerWhatIsSureToBeMetres() throws IOException {
    String keys = "buildings: {file: f, height_unit: feet}";
    String pin = Hazards.pin("a", "", "<altitudeMode>relativeToGround</altitudeMode>", 60);
    assertThat(topAt(site(folder, keys, kml(pin)), 0, 0)).isEqualTo(60);
    assertThat(topAt(site(folder, keys, collection(point("'HeightM':60", 0, 0))), 0, 0))
        .isEqualTo(60);
  }

  @Test
  void aDefaultHeightDoesNotHideOneThatCannotBeRead() throws IOException {
    String text = collection(polygon("'height':'sixty'", square(0, 0, 9)));
    assertThat(site(folder, "buildings: {file: f, default_height: 8}", text).warnings())
        .singleElement()
        .asString()
        .contains("cannot be read");
  }

  @Test
  void whatIsCarriedIsAsHighAsItsRoofOrItsPylonsMakeIt() throws IOException {
    Site site =
        town(
            point("'man_made':'mast','height':10,'location':'roof'", 0, 0),
            polygon("'height':35", square(0, 0, 20)),
            line("'power':'line'", -400, 90, 400, 90, 9000, 90),
            point("'power':'tower','height':130", 400, 90),
            point("'power':'tower','height':200", 9000, 90));
    assertThat(topAt(site, 0, 0)).isEqualTo(45);
    assertThat(topAt(site, 0, 90)).isEqualTo(130);
  }

  @Test
  void aJibReachesFromAllOfItsRail() throws IOException {
    Site site = town(line("'man_made':'crane','height':50,'jib':40", -100, 0, 100, 0));
    assertThat(topAt(site, 100, 39)).isEqualTo(50);
    assertThat(topAt(site, 0, 46)).isZero();
  }

  @Test
  void zonesAreNotTakenForLowBuildings() {
    assertThatThrownBy(() -> site(folder, "buildings: f", Hazards.ed269()))
        .hasMessageContaining("world.keep_out");
  }
}

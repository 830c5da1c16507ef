package org.rsense.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;

class OutlinesTest {
  /** On the equator of WGS 84, a thousandth of a degree east and north, in metres. */
  private static final double EAST = 111.3195;

  private static final double NORTH = 110.5743;

  static final String OSM =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <osm version="0.6">
        <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.003"/>
        <node id="3" lat="0.003" lon="0.003"/><node id="4" lat="0.003" lon="0"/>
        <node id="5" lat="0.001" lon="0.001"/><node id="6" lat="0.001" lon="0.002"/>
        <node id="7" lat="0.002" lon="0.002"/><node id="8" lat="0.002" lon="0.001">
          <tag k="building" v="yes"/></node>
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

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static Georeference at(double latitude, double longitude) {
    return new Georeference(
        Optional.of(new GeoFrame(latitude, longitude)),
        new Coordinate(),
        Optional.empty(),
        Optional.empty());
  }

  private List<Building> read(String text, Georeference reference) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), reference);
  }

  private List<Building> read(byte[] bytes, Georeference reference) throws IOException {
    Outlines outlines = Outlines.read(Files.write(folder.resolve("b"), bytes));
    Envelope everywhere = new Envelope(-1e7, 1e7, -1e7, 1e7);
    return outlines.buildings(
        reference.projectionOf(outlines.coverage()), everywhere, Optional.empty(), warnings::add);
  }

  private static double area(List<Building> buildings) {
    return buildings.stream().mapToDouble(building -> building.footprint().getArea()).sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "height|12 m|12", "height|12,5|12.5", "height|12.5m|12.5", "height|10 ft|3.048",
        "height|10'6\"|3.2004", "height|10-14 M|14", "height|~8|8", "building:levels|3;4|12",
        "building:levels|2, 5|15", "building:levels|1,5|4.5", "building_l|3|9", "height|tall|0",
        "height|-3|0", "height|0|0"
      })
  void readsHeightsAsMappersTypeThem(String key, String value, double meters) {
    assertThat(Heights.of(Map.of(key, value)).orElse(0)).isCloseTo(meters, within(1e-9));
  }

  @Test
  void heightBeatsLevelsWhichBeatTheDefault() throws IOException {
    double[] ring = {0, 0, 9, 0, 9, 9};
    String text =
        Maps.collection(
            Maps.feature("\"HEIGHT\":\"7\",\"building:levels\":5", ring),
            Maps.feature("\"height\":null,\"building:levels\":5", ring),
            Maps.feature("\"height\":\"tall\"", ring),
            Maps.feature("\"landuse\":\"grass\",\"building\":null", ring));
    assertThat(read(text, Georeference.none()))
        .extracting(Building::roof)
        .containsExactly(7.0, 15.0, 10.0);
    assertThat(warnings)
        .anyMatch(it -> it.contains("cannot be read") && it.contains("line 4, feature 2"));
    assertThat(warnings).anyMatch(it -> it.contains("tagged as ground"));
  }

  @Test
  void keepsHolesAndBothLobesOfACrossedOutlineAndSkipsStrays() throws IOException {
    String text =
        Maps.collection(
            Maps.feature("", 0, 0, 10, 10, 10, 0, 0, 10),
            Maps.feature("", 0, 0, 5, 5, 9, 9),
            """
            {"geometry":{"type":"MultiPolygon","coordinates":[
              [[[20,0],[30,0],[30,10],[20,10]],[[22,2],[24,2],[24,4],[22,4]]],
              [[[40,0,7],[42,0,7],[42,2,7],[40,2,7],[40,0,7]]]]}},
            {"geometry":{"type":"Point","coordinates":[900,900]}}, {"geometry":null}""");
    assertThat(area(read(text, Georeference.none()))).isEqualTo(50 + 96 + 4);
    assertThat(warnings).anyMatch(it -> it.contains("enclosing nothing"));
  }

  @Test
  void joinsTheWaysOfAnOsmMultipolygon() throws IOException {
    List<Building> buildings = read(OSM, at(0, 0));
    assertThat(buildings).extracting(Building::roof).containsExactly(3.0, 12.5);
    assertThat(area(buildings)).isCloseTo(8.5 * EAST * NORTH, within(2.0));
    assertThat(warnings).singleElement().asString().contains("way 13", "larger area");
    byte[] windows = OSM.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
    assertThat(read(windows, at(0, 0))).isEqualTo(buildings);
  }

  @Test
  void refusesADoctypeWithoutReadingItsEntities() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String text = "<!DOCTYPE osm [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]><osm>&x;</osm>";
    assertThatThrownBy(() -> read(text, at(0, 0)))
        .hasMessageContaining("DOCTYPE")
        .hasMessageNotContaining("private");
  }

  @Test
  void degreesAreToldBySizeUnlessTheSiteSays() throws IOException {
    String small = Maps.collection(Maps.box(5, 0, 0, 0.001, 0.001));
    assertThat(area(read(small, at(0, 0)))).isCloseTo(EAST * NORTH, within(0.2));
    String large = Maps.collection(Maps.box(5, 1, 1, 11, 11));
    assertThat(area(read(large, at(0, 0)))).isEqualTo(100);
    Georeference metres =
        new Georeference(
            Optional.empty(), new Coordinate(0, 0), Optional.of(false), Optional.empty());
    assertThat(area(read(Maps.collection(Maps.box(5, 0, 0, 0.1, 0.1)), metres)))
        .isCloseTo(0.01, within(1e-9));
  }

  @Test
  void aNamedProjectionIsUndone() throws IOException {
    // UTM zone 31 crosses the equator at 3 degrees east, where its scale is 0.9996.
    String text =
        Maps.collection(Maps.box(5, 500_000, 0, 500_100, 100))
            .replaceFirst(
                "\\{", "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32631\"}},");
    Envelope box = read(text, at(0, 3)).get(0).footprint().getEnvelopeInternal();
    assertThat(box.getMinX()).isCloseTo(0, within(0.002));
    assertThat(box.getMaxY()).isCloseTo(100 / 0.9996, within(0.002));
  }

  @Test
  void namesWhatIsSwappedOrMissing() {
    String munich = Maps.collection(Maps.box(5, 11.5, 48.1, 11.502, 48.102));
    assertThatThrownBy(() -> read(munich, at(11.5, 48.1))).hasMessageContaining("swapped");
    assertThatThrownBy(() -> read(munich, Georeference.none()))
        .hasMessageContaining("origin: {latitude: 48.101, longitude: 11.501}");
    String backward = Maps.collection(Maps.box(5, 37, -122, 37.001, -121.999));
    assertThatThrownBy(() -> read(backward, at(37, -122))).hasMessageContaining("longitude first");
    String utm = Maps.collection(Maps.box(5, 500_000, 0, 500_100, 100));
    assertThatThrownBy(() -> read(utm, at(0, 3))).hasMessageContaining("world.crs");
  }

  @Test
  void refusesDeepNesting() {
    for (String text :
        List.of("{\"features\":" + "[".repeat(50_000), "<osm>" + "<a>".repeat(50_000))) {
      assertThatThrownBy(() -> read(text, at(0, 0))).isInstanceOf(InputException.class);
    }
  }

  @Test
  void keepOutsFromOsmXmlSayThatOnlyBuildingsCount() throws IOException {
    Outlines outlines = Outlines.read(Files.writeString(folder.resolve("k.osm"), OSM));
    outlines.keepOuts(at(0, 0).projectionOf(outlines.coverage()), warnings::add);
    assertThat(warnings).anyMatch(it -> it.contains("only the buildings"));
  }
}

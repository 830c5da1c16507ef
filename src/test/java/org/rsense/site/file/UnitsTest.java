package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rsense.site.file.Hazards.feature;
import static org.rsense.site.file.Hazards.keepsOut;
import static org.rsense.site.file.Hazards.longitude;
import static org.rsense.site.file.Hazards.polygon;
import static org.rsense.site.file.Hazards.positions;
import static org.rsense.site.file.Hazards.site;
import static org.rsense.site.file.Hazards.square;
import static org.rsense.site.file.Hazards.topAt;
import static org.rsense.world.Maps.collection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.world.Maps;

/** Degrees or metres, and files that cover a country or the world. */
class UnitsTest {
  private static final String CRS84 =
      "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:OGC:1.3:CRS84\"}},";

  @TempDir Path folder;

  private static String declared(String collection) {
    return CRS84 + collection.substring(1);
  }

  private Site at(String origin, String keys, String text) throws IOException {
    Files.writeString(folder.resolve("f"), text);
    return Sites.of(folder, origin + Hazards.SQUARE + ", " + keys, "spacing: 20", Hazards.PLACED);
  }

  @Test
  void aWorldFileCountsWhereItTouchesTheSite() throws IOException {
    String world =
        collection(
            Maps.box(0, -120.1234, 30, -110, 40),
            Maps.box(0, 170, -20, -170, 60),
            Maps.box(0, -171, -49, -170, -48),
            Maps.box(0, longitude(25), -60, 150, 80),
            Maps.box(0, 1, 1, 1, 1));
    for (String text : List.of(world, declared(world))) {
      Site site = site(folder, "keep_out: f", text);
      assertThat(site.world().keepOuts()).hasSize(1);
      assertThat(List.of(keepsOut(site, 24, 0), keepsOut(site, 26, 140)))
          .containsExactly(false, true);
      assertThat(site.warnings()).isEmpty();
    }
  }

  @Test
  void aZoneMayCrossLongitude180OrBeAllButAHole() throws IOException {
    Site fiji =
        at(
            "origin: {latitude: -16.8, longitude: -179.9995}, ",
            "keep_out: f",
            collection(Maps.box(0, 179.99, -16.81, -179.9995, -16.79)));
    assertThat(List.of(keepsOut(fiji, -140, 0), keepsOut(fiji, 5, 0))).containsExactly(true, false);

    String rings =
        "[[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]],["
            + positions(square(0, 0, 100))
            + "]]";
    Site site = site(folder, "keep_out: f", declared(collection(feature("", "Polygon", rings))));
    assertThat(List.of(keepsOut(site, 99, 0), keepsOut(site, 101, 0))).containsExactly(false, true);
    site = site(folder, "keep_out: f", collection(feature("", "Polygon", rings)));
    assertThat(List.of(keepsOut(site, 99, 0), keepsOut(site, 101, 0))).containsExactly(false, true);
  }

  @Test
  void aCountryWithNoZoneAtTheSitePlansButSaysSo() throws IOException {
    String text = collection(Maps.box(0, 6.0001, 47, 6.3, 47.3), Maps.box(0, 13, 53, 13.3, 53.3));
    assertThat(site(folder, "keep_out: f", text).warnings())
        .singleElement()
        .asString()
        .contains("no zone within 100 km");
    assertThatThrownBy(() -> at("", "keep_out: f", text))
        .hasMessageContaining("origin: {latitude:");
  }

  @Test
  void localMetresStayMetresThoughTheyCoverTheOriginsNumbers() throws IOException {
    String yard = collection(Maps.box(20, 0, 0, 60, 60));
    assertThat(topAt(site(folder, "buildings: f", yard), 59, 59)).isEqualTo(20);
    assertThat(site(folder, "buildings: f").warnings()).isEmpty();
    Site site = site(folder, "keep_out: f");
    assertThat(site.world().keepOuts().get(0).shape().getArea()).isEqualTo(3600);
    assertThat(site.warnings()).singleElement().asString().contains("world.units");
    assertThat(site(folder, "keep_out: {file: f, units: metres}").warnings()).isEmpty();

    Site mislabelled = at("", "buildings: f", declared(yard));
    assertThat(topAt(mislabelled, 59, 59)).isEqualTo(20);
    assertThat(mislabelled.warnings())
        .singleElement()
        .asString()
        .contains("says that it is in degrees");
    assertThat(
            topAt(
                at("", "units: metres, buildings: f", collection(Maps.box(5, 0, 0, 0.1, 0.1))),
                0.05,
                0.05))
        .isEqualTo(5);
  }

  @Test
  void metresForOneFileDoNotShrinkAnothersZones() throws IOException {
    Site site =
        site(folder, "units: metres, keep_out: f", collection(polygon("", square(0, 0, 50))));
    assertThat(keepsOut(site, 49, -49)).isTrue();
    assertThat(site.warnings()).singleElement().asString().contains("although units is metres");
  }

  @Test
  void namesWhatIsSwappedOrMissing() {
    String munich = collection(Maps.box(5, 11.5, 48.1, 11.502, 48.102));
    assertThatThrownBy(
            () -> at("origin: {latitude: 11.5, longitude: 48.1}, ", "buildings: f", munich))
        .hasMessageContaining("swapped");
    assertThatThrownBy(() -> at("", "buildings: f", munich))
        .hasMessageContaining("origin: {latitude: 48.101, longitude: 11.501}");
    String backward = collection(Maps.box(5, 37, -122, 37.001, -121.999));
    assertThatThrownBy(
            () -> at("origin: {latitude: 37, longitude: -122}, ", "buildings: f", backward))
        .hasMessageContaining("longitude first");
    String spread = collection(Maps.box(0, 48.5001, 9.5, 48.6, 9.6), Maps.box(0, 5, 50, 5.1, 50.1));
    assertThatThrownBy(() -> site(folder, "keep_out: f", spread)).hasMessageContaining("swapped");
    assertThatThrownBy(
            () -> site(folder, "buildings: f", collection(Maps.box(5, 500_000, 0, 500_100, 100))))
        .hasMessageContaining("world.crs");
  }
}

package org.rsense.world.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rsense.input.TextFile;
import org.rsense.world.earth.Declared;
import org.rsense.world.earth.Systems;

/**
 * What a terrain file says that its numbers mean.
 *
 * @param feet whether it says that its coordinates are feet
 * @param unnamedOldDatum whether it is on an old datum that {@code declared} does not tell of
 * @param statesHeightUnit whether it says what its heights are measured in
 */
record GridUnits(
    Declared declared, boolean feet, boolean unnamedOldDatum, boolean statesHeightUnit) {
  /** The equatorial radius of WGS 84 and of the modern datums that agree with it, in metres. */
  static final int MODERN_RADIUS = 6_378_137;

  private static final Pattern EPSG =
      Pattern.compile("(?s).*(?:AUTHORITY|ID)\\[\"EPSG\", ?\"?(\\d{4,6})\"?]\\s*]");
  private static final Pattern UTM =
      Pattern.compile(
          "(?is)PROJCS\\[\"[^\"]*(?:1984|1983|1989)_UTM_Zone_(\\d\\d?)([NS])\".*\"Meter\".*");

  /** The file that names a grid's system. */
  static Path prjOf(Path grid) {
    return grid.resolveSibling(
        String.valueOf(grid.getFileName()).replaceFirst("(\\.[^.]*)?(\\.gz)?$", "") + ".prj");
  }

  /** By the .prj file that is packed with a grid, or else one of its name beside it. */
  static GridUnits of(Path grid, Optional<byte[]> packed) {
    Path beside = prjOf(grid);
    String wkt =
        packed
            .or(
                () ->
                    Optional.of(beside)
                        .filter(Files::isRegularFile)
                        .map(it -> TextFile.bytes(it, 1)))
            .map(bytes -> TextFile.decode(packed.isPresent() ? grid : beside, bytes).strip())
            .orElse("");
    return new GridUnits(
        systemIn(wkt), wkt.matches("(?is)PROJCS.*UNIT\\[\"[^\"]*foot.*"), false, false);
  }

  private static Declared systemIn(String wkt) {
    Matcher epsg = EPSG.matcher(wkt);
    Matcher utm = UTM.matcher(wkt);
    if (!wkt.matches("(?s)(PROJ|GEOG|COMP)\\w*\\[.*")) {
      return Declared.NOTHING;
    }
    if (epsg.matches()) {
      return Declared.epsg(Integer.parseInt(epsg.group(1)));
    }
    if (utm.matches()) {
      return Declared.utm(Integer.parseInt(utm.group(1)), utm.group(2).equalsIgnoreCase("S"));
    }
    return wkt.matches("(?is)GEOG.*(WGS.?(19)?84|ETRS|NAD.?(19)?83|American.1983).*")
            && !wkt.contains("TOWGS84")
        ? Declared.DEGREES
        : Declared.system(wkt);
  }

  /** Where the file may mean something else than it is taken to. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (feet && declared.system().isEmpty()) {
      doubts.add(
          "its coordinates are feet in a system with no EPSG code; unless world.crs names that, they are taken as metres");
    }
    if (!statesHeightUnit && (feet || Systems.isInFeet(declared))) {
      doubts.add(
          "its heights are taken as metres, although its coordinates are feet; say which they are, as with terrain: {file: ..., height_unit: feet}");
    }
    if (unnamedOldDatum) {
      doubts.add(
          "its datum is not WGS 84 and has no EPSG code, so it may lie hundreds of metres from where it is taken to; convert it with gdalwarp -t_srs EPSG:4326 -ot Float32 -dstnodata -9999");
    }
    return doubts;
  }
}

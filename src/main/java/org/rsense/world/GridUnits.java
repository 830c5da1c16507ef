package org.rsense.world;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rsense.input.TextFile;

/**
 * What a terrain file says that its numbers mean.
 *
 * @param crs as in {@link Coverage}
 * @param feet whether it says that its coordinates are feet
 * @param unnamedOldDatum whether it is on an old datum that {@code crs} does not tell of
 * @param statesHeightUnit whether it says what its heights are measured in
 */
record GridUnits(
    Optional<String> crs, boolean feet, boolean unnamedOldDatum, boolean statesHeightUnit) {
  private static final Pattern EPSG =
      Pattern.compile("(?s)PROJCS.*AUTHORITY\\[\"EPSG\", ?\"(\\d+)\"]\\s*]\\s*");
  private static final Pattern UTM =
      Pattern.compile(
          "(?is)PROJCS\\[\"[^\"]*(?:1984|1983|1989)_UTM_Zone_(\\d\\d?)([NS])\".*\"Meter\".*");

  /** Reads the .prj file of the same name as a grid, if there is one. */
  static GridUnits beside(Path grid) {
    Path prj =
        grid.resolveSibling(
            String.valueOf(grid.getFileName()).replaceFirst("\\.[^.]*$", "") + ".prj");
    String wkt = Files.isRegularFile(prj) ? TextFile.read(prj, 1) : "";
    return new GridUnits(
        systemIn(wkt),
        wkt.matches("(?is)PROJCS.*UNIT\\[\"[^\"]*foot.*"),
        wkt.startsWith("GEOGCS") && !wkt.contains(Long.toString((long) GridSystem.MODERN_RADIUS)),
        false);
  }

  private static Optional<String> systemIn(String wkt) {
    Matcher epsg = EPSG.matcher(wkt);
    Matcher utm = UTM.matcher(wkt);
    if (epsg.matches()) {
      return Optional.of("EPSG:" + epsg.group(1));
    }
    return utm.matches()
        ? Optional.of(
            GridSystem.utm(Integer.parseInt(utm.group(1)), utm.group(2).equalsIgnoreCase("S")))
        : Optional.empty();
  }

  /** Where the file may mean something else than it is taken to. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (feet && crs.isEmpty()) {
      doubts.add(
          "its coordinates are feet in a system with no EPSG code; unless world.crs names that, they are taken as metres");
    }
    if (!statesHeightUnit && (feet || crs.filter(GridSystem::isInFeet).isPresent())) {
      doubts.add(
          "its heights are taken as metres, although its coordinates are feet; if they are feet too, give a GeoTIFF that says so, as after gdal_edit -units ft");
    }
    if (unnamedOldDatum) {
      doubts.add(
          "its datum is not WGS 84 and has no code that RSENSE reads" + GridSystem.UNSHIFTED);
    }
    return doubts;
  }
}

package org.rsense.world.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** Names the formats that RSENSE does not read, with the command that converts each. */
final class OtherFormats {
  private static final String VECTOR = "convert it: ogr2ogr -t_srs EPSG:4326 converted.geojson %s";

  /** For a format that names no system to convert from. */
  private static final String AS_IT_IS = "convert it: ogr2ogr converted.geojson %s";

  private static final String TABLE =
      "convert it: ogr2ogr -oo X_POSSIBLE_NAMES='lon*,lng,x' -oo Y_POSSIBLE_NAMES='lat*,y' converted.geojson ";
  private static final String RASTER =
      "convert it: gdal_translate -co COMPRESS=DEFLATE %s terrain.tif";

  /** A format, told by the ending of a file's name or by the start of its content. */
  private record Format(String title, String endings, String start, String wayOut) {
    boolean endsThe(String name) {
      return !endings.isEmpty() && name.matches("(?is).*\\.(" + endings + ")");
    }

    boolean startsThe(String content) {
      return !start.isEmpty()
          && Pattern.compile(start, Pattern.DOTALL).matcher(content).lookingAt();
    }

    InputException refusal(Path file, String source) {
      return new InputException(file, "this is " + title + "; " + wayOut.replace("%s", source));
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format("a shapefile", "shp", "\\x00\\x00'\\n", VECTOR),
          new Format("a part of a shapefile", "shx|dbf", "", "convert its .shp file with ogr2ogr"),
          new Format(
              "a GeoPackage or SQLite file",
              "gpkg",
              "SQLite format",
              VECTOR + " LAYER, or for terrain gdal_translate %s terrain.tif"),
          new Format("a file geodatabase", "gdb|gdbtable", "", VECTOR + " LAYER"),
          new Format(
              "OpenStreetMap's PBF or O5M",
              "pbf|o5m",
              ".{6}OSMHeader",
              "convert it: osmium cat %s -o converted.osm"),
          new Format("FlatGeobuf", "fgb", "fgb\\x03", VECTOR),
          new Format("GeoParquet", "parquet|geoparquet", "PAR1", VECTOR),
          new Format("a MapInfo file", "tab|mif", "", VECTOR),
          new Format("a DXF drawing", "dxf", "\\s*0\\s+SECTION|AutoCAD Binary", AS_IT_IS),
          new Format(
              "a DWG drawing",
              "dwg",
              "AC10\\d\\d",
              "save it as DXF, then: ogr2ogr converted.geojson drawing.dxf"),
          new Format(
              "GPX", "gpx", "(<\\?.*?)?<gpx\\b", VECTOR + " tracks (or routes, or waypoints)"),
          new Format(
              "CityGML or CityJSON",
              "",
              "[<{].*(<(\\w+:)?CityModel\\b|\"CityJSON\")",
              "convert its footprints: ogr2ogr -t_srs EPSG:4326 -dim XY converted.geojson %s"),
          new Format("GML or AIXM", "gml|aixm", "<.*opengis.net/gml", VECTOR),
          new Format(
              "AIXM 4 or OFMX",
              "ofmx",
              "<.*<(AIXM|OFMX)-Snapshot",
              "download the same zones as GeoJSON or KML"),
          new Format(
              "well-known text",
              "wkt",
              "(SRID=\\d+;)?(MULTI)?(POLYGON|LINESTRING|POINT)[ ZM]*\\(",
              "put it in quotes into table.csv, under the header id,WKT, and convert that: ogr2ogr converted.geojson table.csv"),
          new Format("TopoJSON", "topojson", "\\{.*\"type\"\\s*:\\s*\"Topology\"", AS_IT_IS),
          new Format(
              "Esri JSON",
              "",
              "\\{(?!.*\"coordinates\").*\"(esriGeometry\\w+\"|(rings|paths)\"\\s*:\\s*\\[)",
              VECTOR),
          new Format(
              "an OpenAir airspace file",
              "",
              "(\\*[^\\n]*+\\s++)*+AC [A-Z]",
              "download the same zones as GeoJSON or KML"),
          new Format(
              "a waypoint or fence list of Mission Planner",
              "waypoints|fen",
              "QGC WPL|#saved by",
              "load the fence into QGroundControl, and save it as a .plan file"),
          new Format(
              "a plan or a game of RSENSE",
              "",
              "\\{\\s*\"format\"\\s*:\\s*\"rsense-",
              "give a map"),
          new Format("a table", "csv|tsv", "", TABLE + "%s"),
          new Format(
              "a table in a spreadsheet",
              "xlsx?|ods",
              "",
              "save it as table.csv, and " + TABLE + "table.csv"),
          new Format("a list of points with heights", "xyz", "", RASTER),
          new Format(
              "a LAS point cloud",
              "las|laz",
              "LASF",
              "make a terrain of it: pdal translate %s terrain.tif --writers.gdal.resolution=1 --writers.gdal.output_type=max"),
          new Format(
              "a point cloud or a mesh",
              "pcd|ply|e57|obj|stl|dae|glb|bt",
              "ply\\s|# \\.PCD",
              "export a Nav2 map, a GeoTIFF or outlines from the program that made it"),
          new Format("DTED terrain", "dt[012]", "UHL1", RASTER),
          new Format("netCDF or HDF", "nc|h5|hdf", "CDF[\\x01\\x02]|\\x89HDF", RASTER),
          new Format(
              "a raster of ERDAS, Surfer, ENVI or USGS",
              "img|grd|dem|bil|flt|adf|jp2|ecw|sid",
              "EHFA_HEADER|DS[AB][AB]|DSRB",
              RASTER),
          new Format("a GDAL virtual raster", "vrt", "<VRTDataset", RASTER),
          new Format(
              "a SLAM session or a recording",
              "posegraph|pbstream|mcap|bag|db3",
              "",
              "save its map: ros2 run nav2_map_server map_saver_cli -f map"),
          new Format(
              "a picture or a document",
              "jpe?g|svg|pdf",
              "\\xff\\xd8\\xff|%PDF",
              "trace its hazards in QGIS or Google Earth, and save them as GeoJSON or KML"),
          new Format(
              "a web page",
              "html?",
              "(?i)(<\\?.*?\\?>\\s*)?<(!doctype html|html)",
              "the download may have failed, so fetch the map again"),
          new Format("a bzip2 archive", "bz2", "BZh\\d", "unpack it: bunzip2 -k %s"),
          new Format("an xz archive", "xz", "\\xfd7zXZ", "unpack it: unxz -k %s"),
          new Format(
              "a tar, 7z, RAR or Zstandard archive",
              "tar|tgz|7z|rar|zst",
              "7z\\xbc|Rar!",
              "unpack it: 7z x %s"));

  private OtherFormats() {}

  /** Throws if the start of a file, as Latin-1, shows another format. */
  static void refuseByContent(Path file, String start) {
    refuse(file, format -> format.startsThe(start), Words.forShell(file));
  }

  /** Throws if a name shows another format. */
  static void refuseByName(Path file, String name) {
    refuse(file, format -> format.endsThe(name), Words.forShell(file));
  }

  /** Throws if an entry of a zip file shows that the whole is in another format. */
  static void refuseInArchive(Path file, String entry) {
    if (entry.matches("(?i).*\\.(shp|gdbtable|gpkg)")) {
      refuse(
          file, format -> format.endsThe(entry), Words.forShell(Path.of("/vsizip/{" + file + "}")));
    } else if (entry.equals("xl/workbook.xml") || entry.equals("content.xml")) {
      refuseByName(file, ".xlsx");
    }
  }

  private static void refuse(Path file, Predicate<Format> test, String source) {
    for (Format format : FORMATS) {
      if (test.test(format)) {
        throw format.refusal(file, source);
      }
    }
  }
}

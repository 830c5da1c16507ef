package org.rsense.world.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.earth.Declared;

/** Reads the heights in a GeoTIFF with north up. Key numbers are those of OGC GeoTIFF 1.1. */
final class GeoTiff {
  private static final int MOST_BYTES_PER_CELL = 16;
  private static final List<Integer> DEFLATE = List.of(8, 32946);
  private static final String NUMBER = "[-+]?[\\d.]+(?:[eE][-+]?\\d+)?";
  private static final int FLOAT_PREDICTOR = 3;

  private static final int MODEL_TYPE = 1024;
  private static final int GEOGRAPHIC = 2;
  private static final int RASTER_TYPE = 1025;
  private static final int PIXEL_IS_POINT = 2;
  private static final int GEOGRAPHIC_SYSTEM = 2048;
  private static final int EQUATORIAL_RADIUS = 2057;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int PROJECTION = 3074;
  private static final int LINEAR_UNITS = 3076;
  private static final int VERTICAL_SYSTEM = 4096;
  private static final int VERTICAL_UNITS = 4099;
  private static final int USER_DEFINED = 32767;

  private static final double FOOT = 0.3048;
  private static final double SURVEY_FOOT = 1200.0 / 3937;
  private static final Map<Integer, Double> METERS_PER_UNIT =
      Map.of(9001, 1.0, 9002, FOOT, 9003, SURVEY_FOOT);

  /** EPSG's systems of heights in feet; a file that names one need not name the unit too. */
  private static final Map<Integer, Double> METERS_PER_SYSTEM =
      Map.of(
          5702,
          SURVEY_FOOT,
          6360,
          SURVEY_FOOT,
          8052,
          SURVEY_FOOT,
          5754,
          FOOT,
          6130,
          FOOT,
          6131,
          FOOT,
          6132,
          FOOT,
          8050,
          FOOT,
          8228,
          FOOT);

  private final Path file;
  private final FileDirectory image;
  private final Map<Integer, Double> keys = new HashMap<>();

  private GeoTiff(Path file, FileDirectory image) {
    this.file = file;
    this.image = image;
    double[] directory = numbers(FieldTagType.GeoKeyDirectory);
    double[] fractions = numbers(FieldTagType.GeoDoubleParams);
    // After the header, each key is its id, the tag that holds its value (0: none, it is here), a
    // count, and the value or its index in that tag.
    for (int at = 4; at + 3 < directory.length; at += 4) {
      double value = directory[at + 3];
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], value);
      } else if (directory[at + 1] == FieldTagType.GeoDoubleParams.getId()
          && value < fractions.length) {
        keys.put((int) directory[at], fractions[(int) value]);
      }
    }
  }

  static HeightGrid read(Path file, byte[] stored) {
    byte[] bytes = TiffLayout.firstImage(file, stored);
    try {
      return new GeoTiff(file, TiffReader.readTiff(bytes).getFileDirectory()).grid(bytes);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library meets damaged data with all kinds of unchecked exceptions.
      throw TiffLayout.unreadable(file, Words.cut(String.valueOf(e.getMessage())));
    }
  }

  private HeightGrid grid(byte[] bytes) {
    int columns = image.getImageWidth().intValue();
    int rows = image.getImageHeight().intValue();
    HeightGrid.checkSize(file, columns, rows);
    requireReadable(bytes, columns, rows);
    Envelope bounds = bounds(columns, rows);
    Rasters rasters = image.readRasters(new int[] {0});
    Optional<Double> heightUnit = heightUnit();
    double meters = heightUnit.orElse(1.0);
    double scale = packing("scale", 1);
    double offset = packing("offset", 0);
    float gap = gap();
    float[] heights = new float[columns * rows];
    for (int k = 0; k < heights.length; k++) {
      float height = rasters.getFirstPixelSample(k % columns, k / columns).floatValue();
      heights[k] = height == gap ? Float.NaN : (float) ((height * scale + offset) * meters);
    }
    return new HeightGrid(file, columns, rows, bounds, heights, units(heightUnit.isPresent()));
  }

  private void requireReadable(byte[] bytes, int columns, int rows) {
    double blockCells =
        image.isTiled()
            ? image.getTileWidth().doubleValue() * image.getTileHeight().doubleValue()
            : (double) columns * Math.min(image.getTileHeight().doubleValue(), 2.0 * rows + 4096);
    if (blockCells > 4.0 * columns * rows + 4096.0 * Math.max(columns, 4096)) {
      throw TiffLayout.unreadable(file, "its tiles are far larger than the image");
    }
    if (image.getSamplesPerPixel() > 2) {
      throw new InputException(
          file,
          "it has "
              + image.getSamplesPerPixel()
              + " bands, as a picture does; give a file with one band of heights");
    }
    if (DEFLATE.contains(Objects.requireNonNullElse(image.getCompression(), 1))) {
      TiffLayout.checkDeflated(
          file,
          bytes,
          numbers(image.isTiled() ? FieldTagType.TileOffsets : FieldTagType.StripOffsets),
          numbers(image.isTiled() ? FieldTagType.TileByteCounts : FieldTagType.StripByteCounts),
          (long) (MOST_BYTES_PER_CELL * blockCells));
    }
    if (bytes[0] == 'M' && Objects.equals(image.getPredictor(), FLOAT_PREDICTOR)) {
      // The library returns such heights with their bytes in the wrong order.
      throw TiffLayout.unreadable(file, "it is big-endian with a floating-point predictor");
    }
  }

  private Envelope bounds(int columns, int rows) {
    double[] scale = numbers(FieldTagType.ModelPixelScale);
    double[] tie = numbers(FieldTagType.ModelTiepoint);
    double[] matrix = numbers(FieldTagType.ModelTransformation);
    if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
      scale = new double[] {matrix[0], -matrix[5]};
      tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
    }
    if (scale.length < 2 || tie.length != 6 || !(scale[0] > 0 && scale[1] > 0)) {
      throw new InputException(
          file,
          "it does not say where it lies, or north is not up in it; convert it: gdalwarp -ot Float32 -dstnodata -9999 "
              + Words.forShell(file)
              + " converted.tif");
    }
    double toCorner = code(RASTER_TYPE) == PIXEL_IS_POINT ? 0.5 : 0;
    double west = tie[3] - (tie[0] + toCorner) * scale[0];
    double north = tie[4] + (tie[1] + toCorner) * scale[1];
    return new Envelope(west, west + columns * scale[0], north - rows * scale[1], north);
  }

  /** A file with a datum of its own still names its UTM zone: 160zz in the north, 161zz south. */
  private GridUnits units(boolean statesHeightUnit) {
    boolean feet = METERS_PER_UNIT.getOrDefault(code(LINEAR_UNITS), 1.0) != 1;
    boolean old =
        keys.containsKey(EQUATORIAL_RADIUS) && code(EQUATORIAL_RADIUS) != GridUnits.MODERN_RADIUS;
    if (isNamed(PROJECTED_SYSTEM)) {
      return new GridUnits(Declared.epsg(code(PROJECTED_SYSTEM)), feet, false, statesHeightUnit);
    }
    int projection = code(PROJECTION);
    if (projection / 200 == 80 && projection % 100 <= 60) {
      Declared zone = Declared.utm(projection % 100, projection > 16100);
      return new GridUnits(zone, feet, old, statesHeightUnit);
    }
    boolean degrees = code(MODEL_TYPE) == GEOGRAPHIC;
    if (degrees && isNamed(GEOGRAPHIC_SYSTEM)) {
      return new GridUnits(Declared.epsg(code(GEOGRAPHIC_SYSTEM)), feet, false, statesHeightUnit);
    }
    return new GridUnits(
        degrees ? Declared.DEGREES : Declared.NOTHING, feet, degrees && old, statesHeightUnit);
  }

  /** The metres in a unit of height, if a key or GDAL's metadata says. */
  private Optional<Double> heightUnit() {
    String word = metadata("unittype", "[^<]*").orElse("").toLowerCase(Locale.ROOT);
    return Optional.ofNullable(METERS_PER_UNIT.get(code(VERTICAL_UNITS)))
        .or(() -> Optional.ofNullable(METERS_PER_SYSTEM.get(code(VERTICAL_SYSTEM))))
        .or(() -> Optional.of(FOOT).filter(unit -> word.matches("(us-?)?ft(us)?|.*f(oo|ee)t.*")))
        .or(
            () ->
                Optional.of(1.0)
                    .filter(unit -> isNamed(VERTICAL_SYSTEM) || word.matches("m|met.*")));
  }

  /** A key's value; 0 if it is absent. */
  private int code(int key) {
    return keys.getOrDefault(key, 0.0).intValue();
  }

  private boolean isNamed(int key) {
    return code(key) > 0 && code(key) < USER_DEFINED;
  }

  private float gap() {
    String text = text(FieldTagType.GDAL_NODATA);
    return text.matches(NUMBER) ? Float.parseFloat(text) : Float.NaN;
  }

  /** GDAL may store heights as whole numbers, with a scale and an offset in its metadata. */
  private double packing(String role, double absent) {
    return metadata(role, NUMBER).map(Double::parseDouble).orElse(absent);
  }

  private Optional<String> metadata(String role, String pattern) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\">(" + pattern + ")<")
            .matcher(text(FieldTagType.GDAL_METADATA));
    return item.find() ? Optional.of(item.group(1)) : Optional.empty();
  }

  private String text(FieldTagType tag) {
    return values(tag).stream().findFirst().map(Object::toString).orElse("").strip();
  }

  private double[] numbers(FieldTagType tag) {
    return values(tag).stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  private List<?> values(FieldTagType tag) {
    FileDirectoryEntry entry = image.get(tag);
    if (entry == null) {
      return List.of();
    }
    return entry.getValues() instanceof List<?> values ? values : List.of(entry.getValues());
  }
}

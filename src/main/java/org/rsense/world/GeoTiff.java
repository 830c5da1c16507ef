package org.rsense.world;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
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

/** Reads the heights in a GeoTIFF with north up. Key numbers are those of OGC GeoTIFF 1.1. */
final class GeoTiff {
  private static final long MOST_BYTES = 512L << 20;
  private static final int MOST_BYTES_PER_CELL = 16;
  private static final List<Integer> DEFLATE = List.of(8, 32946);
  private static final String NUMBER = "[-+]?[\\d.]+(?:[eE][-+]?\\d+)?";
  private static final int RASTER_TYPE = 1025;
  private static final int PIXEL_IS_POINT = 2;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int PROJECTION = 3074;
  private static final int VERTICAL_UNITS = 4099;
  private static final int USER_DEFINED = 32767;
  private static final Map<Integer, Double> METERS_PER_UNIT =
      Map.of(9002, 0.3048, 9003, 1200.0 / 3937);

  private final Path file;
  private final FileDirectory image;
  private final Map<Integer, Integer> keys = new HashMap<>();

  private GeoTiff(Path file, FileDirectory image) {
    this.file = file;
    this.image = image;
    double[] directory = numbers(FieldTagType.GeoKeyDirectory);
    // After the header, each key is its id, where its value is (0: here), a count and the value.
    for (int at = 4; at + 3 < directory.length; at += 4) {
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], (int) directory[at + 3]);
      }
    }
  }

  static HeightGrid read(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new InputException(file, "it is larger than the limit of 512 MB; crop it to the site");
    }
    byte[] bytes = Files.readAllBytes(file);
    TiffLayout.check(file, bytes);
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
    Envelope bounds = bounds(columns, rows);
    Rasters rasters = image.readRasters(new int[] {0});
    double meters = METERS_PER_UNIT.getOrDefault(keys.getOrDefault(VERTICAL_UNITS, 0), 1.0);
    double scale = packing("scale", 1);
    double offset = packing("offset", 0);
    float gap = gap();
    float[] heights = new float[columns * rows];
    for (int k = 0; k < heights.length; k++) {
      float height = rasters.getFirstPixelSample(k % columns, k / columns).floatValue();
      heights[k] = height == gap ? Float.NaN : (float) ((height * scale + offset) * meters);
    }
    return new HeightGrid(file, columns, rows, bounds, heights, system());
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
          "it does not say where it lies, or north is not up in it; convert it, as with gdalwarp");
    }
    double toCorner = keys.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT ? 0.5 : 0;
    double west = tie[3] - (tie[0] + toCorner) * scale[0];
    double north = tie[4] + (tie[1] + toCorner) * scale[1];
    return new Envelope(west, west + columns * scale[0], north - rows * scale[1], north);
  }

  /** A file with a datum of its own still names its UTM zone: 160zz in the north, 161zz south. */
  private Optional<String> system() {
    int code = keys.getOrDefault(PROJECTED_SYSTEM, USER_DEFINED);
    if (code > 0 && code < USER_DEFINED) {
      return Optional.of("EPSG:" + code);
    }
    int projection = keys.getOrDefault(PROJECTION, 0);
    return projection / 200 == 80 && projection % 100 <= 60
        ? Optional.of(GridSystem.utm(projection % 100, projection > 16100))
        : Optional.empty();
  }

  private float gap() {
    String text = text(FieldTagType.GDAL_NODATA);
    return text.matches(NUMBER) ? Float.parseFloat(text) : Float.NaN;
  }

  /** GDAL may store heights as whole numbers, with a scale and an offset in its metadata. */
  private double packing(String role, double absent) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\">(" + NUMBER + ")<")
            .matcher(text(FieldTagType.GDAL_METADATA));
    return item.find() ? Double.parseDouble(item.group(1)) : absent;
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

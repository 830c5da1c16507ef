package org.rsense.world;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;

/** Writes small map files for tests. */
public final class Maps {
  public static final String MAP_KEYS =
      "resolution: 1\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";

  private Maps() {}

  /** A GeoJSON feature with one ring, of x and y in turn. */
  public static String feature(String properties, double... corners) {
    StringBuilder ring = new StringBuilder();
    for (int k = 0; k <= corners.length; k += 2) {
      ring.append(k == 0 ? "[" : ",[")
          .append(corners[k % corners.length])
          .append(',')
          .append(corners[(k + 1) % corners.length])
          .append(']');
    }
    return """
        {"type":"Feature","properties":{%s},"geometry":{"type":"Polygon","coordinates":[[%s]]}}\
        """
        .formatted(properties, ring);
  }

  public static String box(double height, double west, double south, double east, double north) {
    return feature("\"height\":" + height, west, south, east, south, east, north, west, north);
  }

  public static String collection(String... features) {
    return Arrays.stream(features)
        .collect(
            Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}"));
  }

  /** A binary PGM whose shade is a function of a pixel's column and its row from the bottom. */
  public static byte[] pgm(int columns, int rows, DoubleBinaryOperator shade) {
    byte[] head = ("P5\n" + columns + " " + rows + "\n255\n").getBytes(StandardCharsets.US_ASCII);
    byte[] bytes = Arrays.copyOf(head, head.length + columns * rows);
    for (int k = 0; k < columns * rows; k++) {
      int row = rows - 1 - k / columns;
      bytes[head.length + k] = (byte) (int) shade.applyAsDouble(k % columns, row);
    }
    return bytes;
  }

  /** Writes NAME.pgm and NAME.yaml, and returns the latter. */
  public static Path nav2(Path folder, String name, byte[] pgm, String keys) throws IOException {
    Files.write(folder.resolve(name + ".pgm"), pgm);
    return Files.writeString(folder.resolve(name + ".yaml"), "image: " + name + ".pgm\n" + keys);
  }

  /** A PNG of one row, from each pixel's samples in turn. */
  public static Path png(Path file, BufferedImage row, int... samples) throws IOException {
    row.getRaster().setPixels(0, 0, row.getWidth(), 1, samples);
    ImageIO.write(row, "png", file.toFile());
    return file;
  }

  /** An ESRI ASCII grid whose heights are a function of a cell's centre. */
  public static String esri(
      int columns, int rows, double west, double south, double cell, DoubleBinaryOperator height) {
    StringBuilder text = new StringBuilder();
    text.append("ncols " + columns + "\nnrows " + rows + "\nxllcorner " + west + "\nyllcorner ");
    text.append(south + "\ncellsize " + cell + "\nNODATA_value -9999\n");
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = 0; column < columns; column++) {
        text.append(height.applyAsDouble(west + (column + 0.5) * cell, south + (row + 0.5) * cell));
        text.append(column + 1 < columns ? ' ' : '\n');
      }
    }
    return text.toString();
  }

  /**
   * A deflated GeoTIFF of 20 x 20 cells, with GeoKeys as id and value in turn. Heights are stored
   * with an offset of 100, and one of 177 is a gap.
   */
  public static byte[] geoTiff(
      double west, double north, double cell, DoubleBinaryOperator height, int... keys)
      throws IOException {
    return TiffWriter.writeTiffToBytes(new TIFFImage(geoImage(west, north, cell, height, keys)));
  }

  /** The image of {@link #geoTiff}, for more tags to be set. */
  public static FileDirectory geoImage(
      double west, double north, double cell, DoubleBinaryOperator height, int... keys) {
    int size = 20;
    Rasters rasters = new Rasters(size, size, 1, FieldType.FLOAT);
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double z = height.applyAsDouble(west + (column + 0.5) * cell, north - (row + 0.5) * cell);
        rasters.setFirstPixelSample(column, row, (float) z - 100);
      }
    }
    FileDirectory image = new FileDirectory();
    image.setImageWidth(size);
    image.setImageHeight(size);
    image.setBitsPerSample(32);
    image.setCompression(TiffConstants.COMPRESSION_DEFLATE);
    image.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
    image.setSamplesPerPixel(1);
    image.setRowsPerStrip(5);
    image.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_CHUNKY);
    image.setSampleFormat(TiffConstants.SAMPLE_FORMAT_FLOAT);
    image.setModelPixelScale(List.of(cell, cell, 0.0));
    image.setModelTiepoint(List.of(0.0, 0.0, 0.0, west, north, 0.0));
    List<Integer> directory = new ArrayList<>(List.of(1, 1, 0, keys.length / 2));
    for (int k = 0; k < keys.length; k += 2) {
      directory.addAll(List.of(keys[k], 0, 1, keys[k + 1]));
    }
    image.setUnsignedIntegerListEntryValue(FieldTagType.GeoKeyDirectory, directory);
    image.addEntry(
        new FileDirectoryEntry(FieldTagType.GDAL_NODATA, FieldType.ASCII, 3, List.of("77")));
    String metadata = "<Item name=\"OFFSET\" sample=\"0\" role=\"offset\">100</Item>";
    image.addEntry(
        new FileDirectoryEntry(
            FieldTagType.GDAL_METADATA, FieldType.ASCII, metadata.length() + 1, List.of(metadata)));
    image.setWriteRasters(rasters);
    return image;
  }
}

package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;

/** A map or a terrain in a plan file: its layout, and its values as base64 of zlib data. */
final class RasterJson {
  private static final long MOST_BYTES = 100_000_000;

  private double[] layout = new double[6];
  private byte[] packed = {};

  private RasterJson() {}

  static void write(JsonGenerator out, String key, OccupancyMap map) throws IOException {
    OccupancyMap.Origin at = map.origin();
    double[] layout = {map.columns(), map.rows(), map.resolution(), at.x(), at.y(), at.yaw()};
    write(out, key, layout, map.cells());
  }

  static void write(JsonGenerator out, String key, Terrain terrain) throws IOException {
    ByteBuffer samples = ByteBuffer.allocate(Float.BYTES * terrain.columns() * terrain.rows());
    for (int row = 0; row < terrain.rows(); row++) {
      for (int column = 0; column < terrain.columns(); column++) {
        samples.putFloat(
            terrain.isGap(column, row) ? Float.NaN : (float) terrain.sample(column, row));
      }
    }
    double[] layout = {
      terrain.columns(), terrain.rows(), terrain.cell(), terrain.x(0), terrain.y(0), 0
    };
    write(out, key, layout, samples.array());
  }

  static OccupancyMap readMap(JsonInput in) throws IOException {
    RasterJson raster = read(in);
    double[] layout = raster.layout;
    return new OccupancyMap(
        in.whole(layout[0]),
        in.whole(layout[1]),
        layout[2],
        new OccupancyMap.Origin(layout[3], layout[4], layout[5]),
        raster.unpacked(in, 1));
  }

  static Terrain readTerrain(JsonInput in) throws IOException {
    RasterJson raster = read(in);
    double[] layout = raster.layout;
    byte[] bytes = raster.unpacked(in, Float.BYTES);
    float[] samples = new float[bytes.length / Float.BYTES];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(samples);
    return new Terrain(
        in.whole(layout[0]), in.whole(layout[1]), layout[3], layout[4], layout[2], samples);
  }

  private static void write(JsonGenerator out, String key, double[] layout, byte[] values)
      throws IOException {
    out.writeObjectFieldStart(key);
    out.writeFieldName("layout");
    JsonOutput.numbers(out, layout);
    try (InputStream packed = new DeflaterInputStream(new ByteArrayInputStream(values))) {
      out.writeStringField("values", Base64.getEncoder().encodeToString(packed.readAllBytes()));
    }
    out.writeEndObject();
  }

  private static RasterJson read(JsonInput in) throws IOException {
    RasterJson raster = new RasterJson();
    in.object(
        key -> {
          switch (key) {
            case "layout" -> raster.layout = in.numbers(6, "[columns, rows, cell, x, y, yaw]");
            case "values" -> raster.packed = Base64.getDecoder().decode(in.text());
            default -> in.skip();
          }
        });
    return raster;
  }

  private byte[] unpacked(JsonInput in, int bytesPerValue) {
    double expected = layout[0] * layout[1] * bytesPerValue;
    if (expected < 1 || expected > MOST_BYTES) {
      throw in.error("a raster of " + layout[0] + " x " + layout[1] + " is not ours; plan again");
    }
    try (InputStream values = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      // One byte more reaches the checksum at the end, or shows that there are too many.
      return values.readNBytes((int) expected + 1);
    } catch (IOException e) {
      throw in.error("its values are damaged; plan again");
    }
  }
}

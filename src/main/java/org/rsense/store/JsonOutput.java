package org.rsense.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.rsense.game.Point;

/** Writes a JSON file atomically, gzipped if its name ends in {@code .gz}. */
final class JsonOutput {
  /** Writes a value, or some keys of the object that is open. */
  @FunctionalInterface
  interface Writer {
    Writer NOTHING = out -> {};

    void write(JsonGenerator out) throws IOException;
  }

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private JsonOutput() {}

  static void write(Path file, Writer value) {
    AtomicFile.write(
        file,
        bytes -> {
          if (file.toString().endsWith(".gz")) {
            GZIPOutputStream packed = new GZIPOutputStream(bytes, 1 << 16);
            write(packed, value);
            packed.finish();
          } else {
            write(bytes, value);
          }
        });
  }

  static void numbers(JsonGenerator out, double... numbers) throws IOException {
    out.writeArray(numbers, 0, numbers.length);
  }

  static void integers(JsonGenerator out, int[] integers) throws IOException {
    out.writeArray(integers, 0, integers.length);
  }

  static void points(JsonGenerator out, String key, List<Point> points) throws IOException {
    out.writeArrayFieldStart(key);
    for (Point point : points) {
      numbers(out, point.x(), point.y(), point.z());
    }
    out.writeEndArray();
  }

  static void texts(JsonGenerator out, String key, List<String> texts) throws IOException {
    out.writeFieldName(key);
    out.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void write(OutputStream bytes, Writer value) throws IOException {
    try (JsonGenerator out = JSON.createGenerator(bytes)) {
      value.write(out);
      out.writeRaw('\n');
    }
  }
}

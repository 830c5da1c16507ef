package org.rsense.patrol.storm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.rsense.patrol.port.IssuedOrder;

/** Reads and tears the journal's file by its documented format, with none of the product's code. */
final class JournalOnDisk implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String CHECKPOINT = "{\"format\"";

  private final Path path;
  private RandomAccessFile file;
  private long readUpTo;
  private long checkpointEnd;
  private String checkpoint = "{}";
  private JsonNode parsed;

  /** Starts with an empty file. */
  JournalOnDisk(Path path) throws IOException {
    this.path = path;
    Files.deleteIfExists(Path.of(path + ".1"));
    file = new RandomAccessFile(path.toFile(), "rw");
    file.setLength(0);
  }

  /** Whether a restart would find this order: the last checkpoint has it, look for look. */
  boolean holds(IssuedOrder issued) {
    for (JsonNode order : orders()) {
      if (order.path("sensor").asText().equals(issued.order().sensor())) {
        JsonNode steps = order.has("waypoints") ? order.path("waypoints") : order.path("presets");
        boolean same =
            order.path("cycle").asLong() == issued.cycle()
                && order.path("stamp").asDouble() == issued.stamp()
                && steps.size() == issued.steps();
        for (int step = 0; same && step < steps.size(); step++) {
          JsonNode row = steps.get(step);
          same = row.get(row.size() - 1).asInt() == issued.order().location(step);
        }
        return same;
      }
    }
    return false;
  }

  /** Those of the last checkpoint. */
  JsonNode orders() {
    try {
      catchUp();
      parsed = parsed == null ? JSON.readTree(checkpoint) : parsed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parsed.path("orders");
  }

  /**
   * Loses some of what was never flushed, or leaves a part of a checkpoint that was being written.
   */
  void tear(SplittableRandom random) throws IOException {
    catchUp();
    if (random.nextBoolean()) {
      file.setLength(random.nextLong(checkpointEnd, file.length() + 1));
    } else if (checkpointEnd > 0 && readUpTo == file.length()) {
      file.seek(file.length());
      file.writeBytes(checkpoint.substring(0, random.nextInt(checkpoint.length())));
    }
    readUpTo = checkpointEnd;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void catchUp() throws IOException {
    boolean rotated = Files.size(path) < readUpTo;
    if (rotated) {
      file.close();
      file = new RandomAccessFile(path.toFile(), "rw");
      readUpTo = 0;
    }
    byte[] bytes = new byte[(int) (file.length() - readUpTo)];
    if (bytes.length == 0) {
      return;
    }
    file.seek(readUpTo);
    file.readFully(bytes);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int whole = text.lastIndexOf('\n') + 1;
    int start = text.lastIndexOf(CHECKPOINT, whole - 1);
    if (start >= 0) {
      checkpoint = text.substring(start, text.indexOf('\n', start));
      checkpointEnd = readUpTo + start + checkpoint.length() + 1;
      parsed = null;
    }
    readUpTo += whole;
  }
}
